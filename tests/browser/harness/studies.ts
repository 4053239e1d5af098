import type { Locator, Page } from "playwright-core";

/** Waits until a study page shows the full answer to its inputs, and gives the answer's text. */
export async function settledAnswer(page: Page): Promise<string> {
  await page.locator('[data-testid="study-status"][data-settled="true"]').waitFor();
  return page.getByTestId("study-answer").innerText();
}

/** Waits until the published figures, what-ifs and charts below the answer are there too. */
export async function everythingDrawn(page: Page): Promise<void> {
  await settledAnswer(page);
  await page.waitForFunction(() => !document.querySelector('[aria-busy="true"], .chart-canvas:empty'));
}

/** Opens folds by their titles, each inside the one before. */
export async function unfold(within: Locator, ...titles: string[]): Promise<void> {
  let scope = within;
  for (const title of titles) {
    scope = scope.locator(`details:has(> summary > :text-is("${title}"))`);
    if ((await scope.getAttribute("open")) === null) await scope.locator("> summary").click();
  }
}
