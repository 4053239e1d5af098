import type { JSX } from "preact";
import { FanChart } from "../../../charts/fan-chart";
import type { Distribution, JsonObject, Quantiles, RangesResult } from "../../../engine/types";
import { FollowUp } from "../shared/follow-up";
import { yearsAxis } from "../shared/terms";
import { NowOrLater } from "../shared/timing-charts";
import { axisIn, formatIn, moneyIn, unitsIn } from "../shared/units";
import { RangeList } from "../what-ifs/range-fields";
import { MorrisPanel } from "../what-ifs/rankings";
import type { ReadyMade } from "../what-ifs/ready-made";
import { type Basis, rangeRequest, weightedRequest } from "../what-ifs/requests";
import { ScenariosPanel } from "../what-ifs/scenarios";
import { useWhatIf } from "../what-ifs/use-what-if";
import { performance, settings, study } from "./study";
import { text } from "./text";

type Band = Quantiles<number[]> & { mean: number[] };
type Spreads = [years: Band, kwh: Band, savings: Band, now: Distribution, policy: Distribution];

const OUTPUTS = ["/savings/years", "/savings/kwh", "/savings/mean", "/now", "/policy"];

function performanceRequest(basis: Basis): JsonObject {
  return rangeRequest("ranges", basis, performance.current.value, OUTPUTS);
}

function PerformanceCharts({ result }: { result: RangesResult<unknown> }): JSX.Element {
  const [t, money, { kwhPerYear }] = [text(), moneyIn(study.currency), unitsIn(study.currency)];
  const [years, kwh, savings, now, policy] = result.outputs.map((output) => result.results[output]) as Partial<Spreads>;
  const ends = (band: Band, format: (value: number) => string): [string, string] => [
    format(band.p05.at(-1) ?? 0),
    format(band.p95.at(-1) ?? 0),
  ];
  const common = { x: yearsAxis(), years: years?.p50 ?? [], color: "var(--solar)" };
  return (
    <div class="study-charts">
      {kwh && (
        <FanChart
          {...common}
          title={t.energyFinding(
            ...ends(kwh, (value) => formatIn({ symbol: "kWh", scale: 1 }, Number(value.toPrecision(3)))),
          )}
          name="energy-saved"
          y={axisIn(t.energy, kwhPerYear)}
          band={kwh}
        />
      )}
      {savings && (
        <FanChart
          {...common}
          title={t.savingsRange(...ends(savings, money.about))}
          name="money-saved"
          y={money.axis(t.savings)}
          band={savings}
        />
      )}
      {now && policy && <NowOrLater now={now} later={policy} label={t.ready} phrase={t.whenReady} />}
    </div>
  );
}

function Performance(): JSX.Element {
  const whatIf = useWhatIf<RangesResult<unknown>>(performanceRequest);
  return (
    <>
      <RangeList ranges={performance} whatIf={whatIf} />
      <FollowUp answer={whatIf.answer} describe={whatIf.describe}>
        {(result) => <PerformanceCharts result={result} />}
      </FollowUp>
    </>
  );
}

export const WHAT_IFS: ReadyMade[] = [
  {
    label: { en: "Uncertain performance", de: "Unsicherer Ertrag" },
    note: {
      en: "Yield, degradation and upkeep are known only as ranges, and Monte Carlo carries them into the savings and the NPV. The yield is the electricity that the house would otherwise buy. The paper gives no ranges, so these are assumed.",
      de: "Ertrag, Degradation und Wartung sind nur als Spannen bekannt, und Monte Carlo trägt sie in Ersparnis und Kapitalwert. Der Ertrag ist der Strom, den das Haus sonst kaufen würde. Die Studie nennt keine Spannen; diese sind angenommen.",
    },
    request: performanceRequest,
    View: Performance,
  },
  {
    label: { en: "Morris’s ranking", de: "Rangfolge nach Morris" },
    note: {
      en: "Which of the same assumed ranges is worth narrowing first?",
      de: "Welche dieser angenommenen Spannen sollte man zuerst eingrenzen?",
    },
    request: (basis) => rangeRequest("morris", basis, performance.current.value),
    View: () => <MorrisPanel ranges={performance} />,
  },
  {
    label: { en: "Policy scenarios", de: "Politikszenarien" },
    note: {
      en: "The paper proposes weighing policies by their likelihood, but gives no example. These scenarios and likelihoods are assumed.",
      de: "Die Studie schlägt vor, politische Entwicklungen nach Wahrscheinlichkeit zu gewichten, gibt aber kein Beispiel. Szenarien und Wahrscheinlichkeiten sind angenommen.",
    },
    request: (basis) => weightedRequest(basis, settings.scenarios.current.value),
    View: () => <ScenariosPanel scenarios={settings.scenarios} />,
  },
];
