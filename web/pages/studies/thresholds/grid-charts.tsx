import type { JSX } from "preact";
import { HeatMap } from "../../../charts/heat-map";
import { LineChart } from "../../../charts/line-chart";
import { shareAxis } from "../../../charts/messages";
import type { Axis } from "../../../charts/types";
import type { ThresholdsSystem } from "../../../engine/types";
import { formatNumber, formatPercent } from "../../../locales";
import { terms, yearsAxis } from "../shared/terms";
import { moneyIn } from "../shared/units";
import { conditionsOf, type Measure, profileOf, thresholdAxis } from "./grid";
import { study } from "./study";
import { text } from "./text";

/** Mean and spread against the first threshold; with a second, a map of each measure. */
export function GridCharts({ system }: { system: ThresholdsSystem }): JSX.Element | null {
  const [t, words, money] = [text(), terms(), moneyIn(study.currency)];
  const { grid, best } = system;
  const [first, second] = grid.axes;
  if (!first) return null;
  const x = thresholdAxis(first);
  const bestX = best.threshold[first.factor] ?? 0;
  const markers = [{ x: bestX, label: t.best }];
  const chance = formatPercent(best.probability);
  const maps: [Measure, string, Axis][] = [
    ["mean", t.meanMap(money.about(best.mean)), money.axis(words.mean)],
    ["std", t.stdMap(money.about(best.std)), money.axis(words.std)],
    [
      "probability",
      t.chanceMap(chance),
      { ...shareAxis(words.chanceOfInvesting), tick: (share) => formatPercent(share), domain: [0, 1] },
    ],
    [
      "mean_wait",
      best.mean_wait === null ? t.chanceMap(chance) : t.waitMap(formatNumber(best.mean_wait, 1)),
      yearsAxis(words.meanWait),
    ],
  ];
  return (
    <>
      <LineChart
        title={t.peak(money.about(best.mean), conditionsOf(system, [first]))}
        caption={second && t.heldAt(conditionsOf(system, [second]))}
        name="npv-by-threshold"
        testId="chart-threshold"
        x={x}
        y={money.axis(words.npv)}
        markers={markers}
        series={[
          { label: words.mean, color: "var(--wait)", ...profileOf(system, "mean") },
          { label: words.std, color: "var(--neutral)", dashed: true, ...profileOf(system, "std") },
        ]}
      />
      <LineChart
        title={t.chanceCurve(chance)}
        caption={second && t.heldAt(conditionsOf(system, [second]))}
        name="chance-by-threshold"
        x={x}
        y={{ ...shareAxis(words.chanceOfInvesting), domain: [0, 1.03] }}
        markers={markers}
        series={[{ label: words.chanceOfInvesting, color: "var(--wait)", ...profileOf(system, "probability") }]}
      />
      {second &&
        maps.map(([measure, title, value]) => (
          <HeatMap
            key={measure}
            title={title}
            name={`${measure}-by-thresholds`}
            testId={`chart-map-${measure}`}
            x={x}
            y={thresholdAxis(second)}
            value={value}
            xs={first.values}
            ys={second.values}
            at={(column, row) => grid[measure][column * second.values.length + row]}
            highlight={{ x: bestX, y: best.threshold[second.factor] ?? 0, label: t.best }}
          />
        ))}
    </>
  );
}
