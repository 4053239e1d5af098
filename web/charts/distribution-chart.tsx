import type { JSX } from "preact";
import { PAPER, plane, spanOf } from "./axes";
import type { Draw } from "./drawing";
import { Figure } from "./figure";
import { commonEdges, cumulativeShare, type Outcomes, rebin } from "./histogram";
import { LineChart } from "./line-chart";
import { shareAxis, text } from "./messages";
import { rowTips, seriesColumn } from "./tables";
import type { Axis, FigureText, Labelled, Marker, Table } from "./types";

/** A smaller share of outcomes at exactly 0 would read as "0 %". */
const NOTABLE_SHARE = 0.005;

interface Props extends FigureText {
  x: Axis;
  series: readonly (Labelled & { distribution: Outcomes })[];
  /** Draws the chance of at most each value instead of the bins. */
  cumulative?: boolean;
  markers?: readonly Marker[];
  height?: number;
}

function CumulativeCurves({ series, ...props }: Props): JSX.Element {
  const edges = commonEdges(series.map(({ distribution }) => distribution));
  const jumps = series.some(({ distribution }) => distribution.histogram.zero_share > 0);
  // A point just short of 0 makes the jump there upright.
  const justBelowZero = ((edges[0] ?? 0) - (edges[1] ?? 0)) * 1e-6;
  const places = edges.flatMap((edge) => (edge === 0 && jumps ? [justBelowZero, 0] : [edge]));
  const lines = series.map(({ label, color, distribution }) => ({
    label,
    color,
    x: places,
    y: places.map((place) => cumulativeShare(distribution, place)),
  }));
  return <LineChart {...props} y={{ ...shareAxis(text().chanceOfAtMost), domain: [0, 1] }} series={lines} />;
}

function Bins(props: Props): JSX.Element {
  const { x, series, markers = [] } = props;
  const t = text();
  const y = shareAxis(t.shareOfOutcomes);
  const edges = commonEdges(series.map(({ distribution }) => distribution));
  const binned = series.map(({ label, color, distribution }) => ({
    label,
    color,
    shares: rebin(distribution, edges),
    atZero: distribution.histogram.zero_share,
  }));
  const spikes = binned.filter(({ atZero }) => atZero >= NOTABLE_SHARE);
  const [, tallest] = spanOf([0, ...binned.flatMap(({ shares }) => shares)]);
  const span = spanOf(edges);

  const table = (): Table => ({
    columns: [seriesColumn(t.binFrom, x), ...binned.map(({ label }) => seriesColumn(label, y))],
    rows: [
      ...edges.slice(0, -1).map((edge, bin) => [edge, ...binned.map(({ shares }) => shares[bin] ?? 0)]),
      ...(spikes.length > 0 ? [[t.exactlyZero, ...binned.map(({ atZero }) => atZero)]] : []),
    ],
  });
  const draw: Draw = (plot, width) =>
    plane(plot, width, {
      x,
      y,
      xSpan: span,
      ySpan: [0, tallest * (1 + 0.12 * spikes.length)],
      marks: [
        ...binned.flatMap(({ color, shares }) => {
          const outline = { x: edges, y: [...shares, shares.at(-1)], curve: "step-after" } as const;
          return [
            plot.areaY(edges, { ...outline, fill: color, fillOpacity: 0.25 }),
            plot.lineY(edges, { ...outline, stroke: color, strokeWidth: 1.75 }),
          ];
        }),
        span[0] <= 0 && span[1] >= 0 ? plot.ruleX([0], { strokeOpacity: 0.7 }) : null,
        // The share at exactly 0 would dwarf the bins, so it is written out instead.
        ...spikes.flatMap(({ color, atZero }, index) => {
          const place = { x: 0, frameAnchor: "top", dy: 4 + 15 * index } as const;
          const leftward = -span[0] > span[1];
          const side = { textAnchor: leftward ? "end" : "start", dx: leftward ? -8 : 8 } as const;
          const halo = { fill: "currentColor", stroke: PAPER, strokeWidth: 4, lineAnchor: "middle" } as const;
          return [
            plot.dot([0], { ...place, fill: color, r: 4.5 }),
            plot.text([t.atZero(y.format(atZero))], { ...place, ...side, ...halo }),
          ];
        }),
      ],
      markers,
      tips: rowTips(
        table(),
        binned.map(({ label }) => label),
      ),
    });
  return <Figure {...props} draw={draw} table={table} legend={series.length > 1 ? series : []} />;
}

/** Distributions laid over each other, on common bins. */
export function DistributionChart(props: Props): JSX.Element {
  return props.cumulative ? <CumulativeCurves {...props} /> : <Bins {...props} />;
}
