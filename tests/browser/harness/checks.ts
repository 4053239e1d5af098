import axe from "axe-core";
import type { Page } from "playwright-core";

/** What axe-core finds wrong on the page, one line for each element. */
export async function accessibilityFaults(page: Page): Promise<string[]> {
  // Evaluated, because the page's policy forbids an injected script element.
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => (window as unknown as { axe: typeof axe }).axe.run());
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}

/** By how many pixels the page is wider than the window. */
export function sidewaysOverflow(page: Page): Promise<number> {
  return page.evaluate(() => Math.max(0, document.documentElement.scrollWidth - document.documentElement.clientWidth));
}
