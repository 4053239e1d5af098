import type { JSX } from "preact";
import { DataTable } from "../../../charts/data-table";
import { LineChart } from "../../../charts/line-chart";
import type { Json, ScenariosResult, ThresholdsSystem } from "../../../engine/types";
import { type Bilingual, formatNumber, formatPercent, inLanguage, messages } from "../../../locales";
import { pointerTo, tokensOf } from "../../../state/pointer";
import { seriesColor } from "../shared/names";
import { numberColumn, percentColumn, terms } from "../shared/terms";
import { formatIn, moneyIn, unitsIn } from "../shared/units";
import { type ReadyMade, readyMade } from "../what-ifs/ready-made";
import { onlySubject, outputOf, scenariosOver } from "../what-ifs/requests";
import { UNCHANGED } from "../what-ifs/settings";
import { conditionsOf, profileOf, thresholdAxis } from "./grid";
import { study } from "./study";
import { text as pageText } from "./text";

interface Variant {
  label(): string;
  changes(system: string): Record<string, Json>;
  /** The flexibility values of the thesis's tables 4.6 and 4.8, by system. */
  published?: Record<string, number>;
}

const text = messages({
  en: {
    means: (low: string, high: string) => `The best mean NPV lies between ${low} and ${high}`,
    spreads: (low: string, high: string) => `Its standard deviation lies between ${low} and ${high}`,
    published: "Published flexibility value",
    held: "Each curve holds the second threshold at its own best value.",
  },
  de: {
    means: (low, high) => `Der beste mittlere Kapitalwert liegt zwischen ${low} und ${high}`,
    spreads: (low, high) => `Seine Standardabweichung liegt zwischen ${low} und ${high}`,
    published: "Veröffentlichter Flexibilitätswert",
    held: "Jede Kurve hält die zweite Schwelle auf ihrem eigenen besten Wert.",
  },
});

function Variants({
  result,
  variants,
}: {
  result: ScenariosResult<ThresholdsSystem>;
  variants: Variant[];
}): JSX.Element | null {
  const [t, page, words, money] = [text(), pageText(), terms(), moneyIn(study.currency)];
  const [output = ""] = result.outputs;
  const runs = variants.flatMap(({ label, published }, index) => {
    const system = result.scenarios[index]?.results[output];
    return system ? [{ label: label(), system, published: published?.[tokensOf(output)[1] ?? ""] ?? null }] : [];
  });
  const axis = runs[0]?.system.grid.axes[0];
  if (!axis) return null;
  const compared = runs.some(({ published }) => published !== null);
  const table = {
    columns: [
      { label: words.scenario },
      { label: page.threshold },
      percentColumn(words.chanceOfInvesting),
      numberColumn(words.meanWait, 1),
      ...[page.flexibility, ...(compared ? [t.published] : [])].map(money.axis),
    ],
    rows: runs.map(({ label, system, published }) => [
      label,
      conditionsOf(system),
      system.best.probability,
      system.best.mean_wait,
      system.flexibility_value,
      ...(compared ? [published] : []),
    ]),
  };
  return (
    <>
      <div class="study-charts">
        {(["mean", "std"] as const).map((measure) => {
          const atBest = runs.map(({ system }) => system.best[measure]);
          return (
            <LineChart
              key={measure}
              title={(measure === "mean" ? t.means : t.spreads)(
                money.about(Math.min(...atBest)),
                money.about(Math.max(...atBest)),
              )}
              caption={runs[0]?.system.grid.axes[1] && t.held}
              name={`${measure}-by-threshold`}
              x={thresholdAxis(axis)}
              y={money.axis(words[measure])}
              series={runs.map(({ label, system }, index) => ({
                label,
                color: seriesColor(index),
                ...profileOf(system, measure),
              }))}
            />
          );
        })}
      </div>
      <DataTable name="threshold-scenarios" label={words.scenario} table={table} />
    </>
  );
}

function comparing(label: Bilingual, note: Bilingual, variants: Variant[]): ReadyMade {
  return readyMade<ScenariosResult<ThresholdsSystem>>({
    label,
    note,
    request: (basis) =>
      scenariosOver(
        onlySubject(basis),
        [outputOf(study, basis.subject, "")],
        Object.fromEntries(variants.map(({ changes }, index) => [index, changes(basis.subject)])),
      ),
    show: (result) => <Variants result={result} variants={variants} />,
  });
}

function drifts(electricity: number, gas: number): () => Record<string, Json> {
  return () => ({
    "/market/factors/electricity/trend/growth": [
      [0, -0.05],
      [3, electricity],
    ],
    "/market/factors/gas/trend/growth": [
      [0, -0.05],
      [3, gas],
    ],
  });
}

const unchanged: Variant = { label: () => inLanguage(UNCHANGED), changes: () => ({}) };

export const WHAT_IFS: ReadyMade[] = [
  comparing(
    { en: "Volatility", de: "Volatilität" },
    {
      en: "The volatility of electricity, at the four values of the thesis’s table 4.2: households before and with the crisis of 2022, and two wholesale markets. It finds that waiting is worth more, the more prices move.",
      de: "Die Volatilität des Strompreises, mit den vier Werten aus Tabelle 4.2 der Arbeit: Haushalte vor und mit der Krise von 2022 sowie zwei Großhandelsmärkte. Befund der Arbeit: Je stärker Preise schwanken, desto mehr ist Warten wert.",
    },
    [0.02, 0.06, 0.15, 0.3].map((volatility) => ({
      label: () => formatPercent(volatility),
      changes: () => ({ "/market/factors/electricity/volatility": volatility }),
    })),
  ),
  comparing(
    { en: "Step size", de: "Schrittweite" },
    {
      en: "The step between thresholds, halved three times. The thesis finds that the curves stay as they are, and settles on 0.5 ct.",
      de: "Der Abstand der Schwellen, dreimal halbiert. Die Arbeit stellt fest, dass sich die Kurven nicht ändern, und wählt 0,5 ct.",
    },
    [0.01, 0.005, 0.0025, 0.00125].map((step) => ({
      label: () => formatIn(unitsIn(study.currency).price, step),
      changes: (system) => ({ [pointerTo("systems", system, "trigger", 0, "step")]: step }),
    })),
  ),
  comparing(
    { en: "Path count", de: "Zahl der Pfade" },
    {
      en: "With few paths the curves are rough, and the best threshold is partly luck. The thesis settles on 1,000.",
      de: "Mit wenigen Pfaden sind die Kurven rau, und die beste Schwelle ist zum Teil Zufall. Die Arbeit wählt 1.000.",
    },
    [10, 100, 1000, 10_000].map((paths) => ({
      label: () => formatNumber(paths),
      changes: () => ({ "/simulation/paths": paths }),
    })),
  ),
  comparing(
    { en: "Price drift", de: "Preisdrift" },
    {
      en: "The thesis gives only the prices that its two scenarios reach by 2050, so the drifts after year 3 are assumed. Low: electricity 0 % and gas 0.4 % a year, to 30 and 11.5 ct. High: 1.2 % and 2.75 %, to 40 and 20 ct.",
      de: "Die Arbeit nennt nur die Preise, die ihre zwei Szenarien bis 2050 erreichen. Die Drift ab Jahr 3 ist daher angenommen. Niedrig: Strom 0 % und Gas 0,4 % pro Jahr, auf 30 und 11,5 ct. Hoch: 1,2 % und 2,75 %, auf 40 und 20 ct.",
    },
    [
      {
        label: () => inLanguage({ en: "Low drift", de: "Niedrige Drift" }),
        changes: drifts(0, 0.004),
        published: { pv: 0, pv_battery: 6523, heat_pump: 18_654, heat_pump_pv: 13_027, heat_pump_pv_battery: 21_676 },
      },
      unchanged,
      {
        label: () => inLanguage({ en: "High drift", de: "Hohe Drift" }),
        changes: drifts(0.012, 0.0275),
        published: { pv: 0, pv_battery: 7586, heat_pump: 20_916, heat_pump_pv: 16_997, heat_pump_pv_battery: 24_893 },
      },
    ],
  ),
  comparing(
    { en: "Solar size", de: "Größe der Solaranlage" },
    {
      en: "15 kWp for 19,500 € and 25 kWp for 27,500 €. The thesis says that only the cost changes, and prints no energy flows for these sizes. So the yield stays that of 20.8 kWp here, which flatters the small roof.",
      de: "15 kWp für 19.500 € und 25 kWp für 27.500 €. Laut der Arbeit ändern sich nur die Kosten; Energiemengen nennt sie für diese Größen nicht. Der Ertrag bleibt hier also der von 20,8 kWp, was das kleine Dach begünstigt.",
    },
    [
      {
        label: () => "15 kWp",
        changes: () => ({ "/components/pv/cost": 19_500 }),
        published: { pv: 0, pv_battery: 6880, heat_pump_pv: 14_203, heat_pump_pv_battery: 23_391 },
      },
      unchanged,
      {
        label: () => "25 kWp",
        changes: () => ({ "/components/pv/cost": 27_500 }),
        published: { pv: 0, pv_battery: 8507, heat_pump_pv: 15_266, heat_pump_pv_battery: 23_527 },
      },
    ],
  ),
];
