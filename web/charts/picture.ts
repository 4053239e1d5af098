import { chartsDrawn } from "./drawing";

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
const PADDING_PX = 16;
const TITLE_LINE_PX = 20;
const PNG_SCALE = 3;

type Attributes = Record<string, string | number>;

function add(parent: Element, tag: string, attributes: Attributes, content = ""): Element {
  const element = parent.appendChild(document.createElementNS(SVG_NAMESPACE, tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.textContent = content;
  return element;
}

/** A saved file has no style sheet, so the colours that the theme gave are written out. */
function copyWithColors(chart: SVGSVGElement): SVGSVGElement {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll("*")];
  [chart, ...chart.querySelectorAll("*")].forEach((original, index) => {
    for (const paint of ["fill", "stroke"] as const) {
      if (original.hasAttribute(paint)) copies[index]?.setAttribute(paint, getComputedStyle(original)[paint]);
    }
  });
  copy.querySelector('[aria-label="tip"]')?.remove();
  return copy;
}

function backgroundBehind(element: Element | null): string {
  if (!element) return "white";
  const color = getComputedStyle(element).backgroundColor;
  return color === "rgba(0, 0, 0, 0)" ? backgroundBehind(element.parentElement) : color;
}

function wrap(sentence: string, font: string, width: number): string[] {
  const ruler = document.createElement("canvas").getContext("2d");
  if (!ruler) return [sentence];
  ruler.font = font;
  const lines: string[] = [];
  for (const word of sentence.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && ruler.measureText(longer).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Lays the entries out as they stand on the screen, and returns the height that they take. */
function addLegend(page: Element, legend: Element, top: number): number {
  const frame = legend.getBoundingClientRect();
  for (const swatch of legend.querySelectorAll<HTMLElement>(".chart-swatch")) {
    const box = swatch.getBoundingClientRect();
    const { color, opacity } = getComputedStyle(swatch);
    const x = box.left - frame.left;
    const y = top + box.top - frame.top + box.height / 2;
    const dashes = swatch.matches('[data-shape="dashed"]') ? "5 3" : "none";
    const stroke = { stroke: color, opacity, "stroke-width": box.height, "stroke-dasharray": dashes };
    add(page, "line", { x1: x, x2: x + box.width, y1: y, y2: y, ...stroke });
    add(page, "text", { x: x + box.width + 6, y: y + 4 }, swatch.parentElement?.textContent ?? "");
  }
  return frame.height;
}

function standaloneSvg(figure: HTMLElement): { source: string; width: number; height: number } {
  const chart = figure.querySelector<SVGSVGElement>(".chart-canvas svg");
  if (!chart) throw new Error("The chart is not drawn.");
  const title = figure.querySelector(".chart-title")?.textContent ?? "";
  const { color, fontFamily } = getComputedStyle(figure);

  const svg = document.createElementNS(SVG_NAMESPACE, "svg");
  add(svg, "title", {}, title);
  add(svg, "rect", { width: "100%", height: "100%", fill: backgroundBehind(figure) });
  const page = add(svg, "g", {
    transform: `translate(${PADDING_PX} ${PADDING_PX})`,
    fill: color,
    "font-family": fontFamily,
    "font-size": 12,
  });
  let top = 0;
  for (const line of wrap(title, `600 15px ${fontFamily}`, chart.width.baseVal.value)) {
    add(page, "text", { y: top + 14, "font-size": 15, "font-weight": 600 }, line);
    top += TITLE_LINE_PX;
  }
  const legend = figure.querySelector(".chart-legend");
  top += 8 + (legend ? addLegend(page, legend, top + 6) : 0);
  const copy = page.appendChild(copyWithColors(chart));
  copy.setAttribute("y", String(top));
  copy.setAttribute("overflow", "visible");

  const width = Math.ceil(chart.width.baseVal.value + 2 * PADDING_PX);
  const height = Math.ceil(top + chart.height.baseVal.value + 2 * PADDING_PX);
  svg.setAttribute("width", String(width));
  svg.setAttribute("height", String(height));
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  return { source: new XMLSerializer().serializeToString(svg), width, height };
}

async function rasterize(svg: Blob, width: number, height: number): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  try {
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), {
      width: width * PNG_SCALE,
      height: height * PNG_SCALE,
    });
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
    if (!png) throw new Error("The browser made no PNG.");
    return png;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** The figure as a file that stands alone: title, legend and chart, in the colours on the screen. */
export async function pictureOf(figure: HTMLElement, kind: "svg" | "png"): Promise<Blob> {
  await chartsDrawn();
  const { source, width, height } = standaloneSvg(figure);
  const svg = new Blob([source], { type: "image/svg+xml" });
  return kind === "svg" ? svg : rasterize(svg, width, height);
}
