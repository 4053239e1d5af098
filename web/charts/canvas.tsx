import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Draw, drawChart } from "./drawing";
import { text } from "./messages";

/** For a chart that is laid out only when printed. */
const HIDDEN_WIDTH_PX = 640;

interface Props {
  draw: Draw;
  height: number;
  description: string;
}

/** Holds the chart's space from the start, and redraws it to fit. */
export function Canvas({ draw, height, description }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [failed, setFailed] = useState(false);

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const observer = new ResizeObserver(() => element.clientWidth > 0 && setWidth(element.clientWidth));
    observer.observe(element);
    setWidth(element.clientWidth || HIDDEN_WIDTH_PX);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (width === 0) return;
    let current = true;
    drawChart(draw, width, height, (svg) => current && box.current?.replaceChildren(svg)).then(
      () => setFailed(false),
      (error: unknown) => {
        console.error(error);
        if (!current) return;
        box.current?.replaceChildren();
        setFailed(true);
      },
    );
    return () => {
      current = false;
    };
  }, [draw, width, height]);

  return (
    <>
      <div ref={box} class="chart-canvas" role="img" aria-label={description} style={{ height: `${height}px` }} />
      {failed && <p role="status">{text().notDrawn}</p>}
    </>
  );
}
