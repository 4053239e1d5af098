/** The three what-ifs whose inputs are given as ranges. */
import type { JSX } from "preact";
import { BarChart } from "../../../charts/bar-chart";
import { DistributionChart } from "../../../charts/distribution-chart";
import { TornadoChart } from "../../../charts/tornado-chart";
import type { Distribution, MorrisResult, RangesResult, TornadoResult } from "../../../engine/types";
import { formatNumber, inLanguage } from "../../../locales";
import { tokensOf } from "../../../state/pointer";
import { FollowUp } from "../shared/follow-up";
import { nameOf, seriesColor } from "../shared/names";
import type { Stored } from "../shared/stored";
import { useStudy } from "../shared/study";
import { formatIn, moneyIn } from "../shared/units";
import { RangeList } from "./range-fields";
import { rangeRequest } from "./requests";
import { text } from "./text";
import { useWhatIf } from "./use-what-if";
import { findVariable, type Range, type Variable } from "./variables";

interface ChartProps<Result> {
  result: Result;
  variables: readonly Variable[];
}

/** These what-ifs ask for one output, of one subject. */
function onlyOutput({ outputs: [output = ""] }: { outputs: string[] }): { output: string; subject: string } {
  return { output, subject: nameOf(tokensOf(output)[1] ?? "") };
}

function Tornado({ result, variables }: ChartProps<TornadoResult>): JSX.Element {
  const t = text();
  const { currency, measure } = useStudy();
  const money = moneyIn(currency);
  const { output, subject } = onlyOutput(result);
  const base = result.base.results[output] ?? 0;
  const bars = result.bars.map(({ name, low, high }) => {
    const { label, unit } = findVariable(variables, name);
    const [lowText, highText] = [formatIn(unit, low.value), formatIn(unit, high.value)];
    return { label, low: low.results[output] ?? base, high: high.results[output] ?? base, lowText, highText };
  });
  return (
    <TornadoChart
      title={t.widest(bars[0]?.label ?? "", money.about(result.bars[0]?.swing[output] ?? 0))}
      caption={t.tornadoCaption(subject)}
      name="tornado"
      testId="chart-tornado"
      value={money.axis(inLanguage(measure.label))}
      base={base}
      bars={bars}
    />
  );
}

export function Morris({ result, variables }: ChartProps<MorrisResult>): JSX.Element {
  const t = text();
  const { output, subject } = onlyOutput(result);
  const labels = result.ranking.map(({ name }) => findVariable(variables, name).label);
  const effects = result.ranking.flatMap((input) => input.effects[output] ?? []);
  return (
    <BarChart
      title={t.strongest(labels[0] ?? "")}
      caption={t.morrisCaption(subject, formatNumber(result.runs))}
      name="morris"
      testId="chart-morris"
      horizontal
      categoryLabel={t.input}
      categories={labels}
      value={moneyIn(useStudy().currency).axis(t.effect)}
      series={[
        {
          label: t.muStar,
          color: seriesColor(0),
          values: effects.map(({ mu_star }) => mu_star),
          low: effects.map(({ mu_star, mu_star_stderr }) => Math.max(mu_star - 2 * mu_star_stderr, 0)),
          high: effects.map(({ mu_star, mu_star_stderr }) => mu_star + 2 * mu_star_stderr),
        },
        { label: t.sigma, color: "var(--neutral)", values: effects.map(({ sigma }) => sigma) },
      ]}
    />
  );
}

function Spread({ result }: ChartProps<RangesResult<Distribution>>): JSX.Element | null {
  const t = text();
  const { currency, measure } = useStudy();
  const money = moneyIn(currency);
  const { output, subject } = onlyOutput(result);
  const distribution = result.results[output];
  if (!distribution) return null;
  return (
    <DistributionChart
      title={t.spread(subject, money.about(distribution.p05), money.about(distribution.p95))}
      caption={t.rangesCaption}
      name="ranges"
      testId="chart-ranges"
      x={money.axis(inLanguage(measure.label))}
      series={[{ label: subject, color: "var(--wait)", distribution }]}
    />
  );
}

function panel<Result>(
  analysis: "tornado" | "morris" | "ranges",
  Chart: (props: ChartProps<Result>) => JSX.Element | null,
) {
  return ({ ranges }: { ranges: Stored<Range[]> }): JSX.Element => {
    const whatIf = useWhatIf<Result>((basis) => rangeRequest(analysis, basis, ranges.current.value));
    return (
      <>
        <RangeList ranges={ranges} whatIf={whatIf} />
        <FollowUp answer={whatIf.answer} describe={whatIf.describe}>
          {(result) => <Chart result={result} variables={whatIf.variables} />}
        </FollowUp>
      </>
    );
  };
}

export const TornadoPanel = panel("tornado", Tornado);
export const MorrisPanel = panel("morris", Morris);
export const RangesPanel = panel("ranges", Spread);
