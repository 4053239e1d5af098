import type { PlotOptions } from "@observablehq/plot";

export type Plot = typeof import("./plot");

/** Describes a chart for the width that it has. */
export type Draw = (plot: Plot, width: number) => PlotOptions;

const drawings = new Set<Promise<unknown>>();

async function render(draw: Draw, width: number, height: number): Promise<Element> {
  const plot = await import("./plot");
  const svg = plot.plot({ ...draw(plot, width), width, height });
  // charts.css stands in for Plot's own style sheet, so the charts need no inline styles.
  svg.querySelector("style")?.remove();
  svg.removeAttribute("font-size");
  svg.removeAttribute("font-family");
  svg.setAttribute("aria-hidden", "true");
  return svg;
}

/** Loads Plot if need be, and gives the finished picture to `show`. */
export function drawChart(draw: Draw, width: number, height: number, show: (svg: Element) => void): Promise<void> {
  const drawing = render(draw, width, height)
    .then(show)
    .finally(() => drawings.delete(drawing));
  drawings.add(drawing);
  return drawing;
}

/** Resolves once every chart in the page is drawn, as printing needs. */
export async function chartsDrawn(): Promise<void> {
  while (drawings.size > 0) await Promise.allSettled(drawings);
}
