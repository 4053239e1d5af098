import type { JSX } from "preact";
import type { Advice, ExpansionResult, ExpansionStage, ScenariosResult } from "../../../engine/types";
import { formatNumber } from "../../../locales";
import { ChoiceField, Figures, Notice } from "../../../ui";
import { Calibration } from "../calibration/calibration";
import { hourlyTool } from "../calibration/hourly-tool";
import { nameOf } from "../shared/names";
import { type Compared, Comparison, Published } from "../shared/published";
import { StudyFrame } from "../shared/study-frame";
import { formatChance, terms } from "../shared/terms";
import { moneyIn } from "../shared/units";
import { type Verdict, Verdicts } from "../shared/verdicts";
import { scenariosOver } from "../what-ifs/requests";
import { WhatIfs } from "../what-ifs/what-ifs";
import { RevenueCharts } from "./revenue-charts";
import { chooseRevenue, isSimulated, withMonthlyPrices } from "./revenue-source";
import { settings, study } from "./study";
import { text } from "./text";
import { Exercise, Trees } from "./tree-charts";
import { WHAT_IFS } from "./what-ifs";

interface Props {
  result: ExpansionResult;
}

const money = moneyIn(study.currency);
const TOOLS = { hourly: hourlyTool({ changesFor: withMonthlyPrices }) };

function RevenueChoice(): JSX.Element {
  const t = text();
  const simulated = isSimulated(study.store.request.value);
  return (
    <ChoiceField
      label={t.source}
      hint={simulated && t.sourceHint}
      segmented
      value={simulated ? "simulated" : "typed"}
      options={(["typed", "simulated"] as const).map((value) => ({ value, label: t[value] }))}
      onChange={(source) => chooseRevenue(source === "simulated")}
    />
  );
}

function verdictOnStage([name, { project_value, option_value, threshold, probability }]: [
  string,
  ExpansionStage,
]): Verdict {
  const t = text();
  const today = t.today(money.about(project_value), money.about(option_value));
  if (!threshold) return { name, advice: "never", reason: `${today} ${t.neverBuilt}` };
  const { quarter, revenue, tree_probability, simulated_share } = threshold;
  const advice: Advice = quarter === 0 ? "now" : "wait";
  const later = [
    t.earliest(formatNumber(quarter), money.about(revenue), formatChance(tree_probability)),
    ...(simulated_share === null ? [] : [t.simulatedShare(formatChance(simulated_share))]),
    t.ever(formatChance(probability)),
  ];
  return { name, advice, reason: [today, ...(advice === "wait" ? later : [])].join(" ") };
}

function Summary({ result }: Props): JSX.Element {
  const t = text();
  const stages = Object.entries(result.stages);
  return (
    <>
      {result.as_published && <Notice kind="warning">{t.asPublished}</Notice>}
      <Verdicts verdicts={stages.map(verdictOnStage)} />
      <Figures
        figures={[
          ...stages.map(([name, { option_value }]) => ({
            label: t.apart(nameOf(name)),
            value: money.exact(option_value),
            note: terms().optionValue,
          })),
          { label: t.compound, value: money.exact(result.compound.option_value), note: t.compoundNote },
        ]}
      />
    </>
  );
}

function Details({ result }: Props): JSX.Element {
  return (
    <>
      <RevenueCharts revenue={result.revenue} />
      <Exercise result={result} />
      <Trees result={result} />
    </>
  );
}

const BOTH_EQUATIONS = scenariosOver({ ...study.paper, trees: false }, ["/stages/plant", "/stages/extension"], {
  published: { "/as_published": true, "/stages/1/revenue_share": 0.75 },
  corrected: { "/stages/1/revenue_share": 0.75 },
});

function compare({ scenarios }: ScenariosResult<ExpansionStage>): Compared[] {
  const t = text();
  const ours = (
    name: string,
    read: (stage: ExpansionStage) => number | null | undefined,
  ): (number | null | undefined)[] =>
    scenarios.map(({ results: { [`/stages/${name}`]: stage } }) => stage && read(stage));
  return [
    [t.maxPresentValue, money.exact, 30_510_000, ...ours("plant", (stage) => stage.max_present_value)],
    [t.maxProjectValue, money.exact, 14_470_000, ...ours("plant", (stage) => stage.max_project_value)],
    [t.mostDownMoves, formatNumber, 17, ...ours("plant", (stage) => stage.max_down_moves)],
    [t.earliestQuarter, formatNumber, 7, ...ours("plant", (stage) => stage.earliest_quarter)],
    [t.thresholdRevenue, money.exact, 253_130, ...ours("plant", (stage) => stage.threshold?.revenue)],
    [terms().optionValue, money.exact, null, ...ours("plant", (stage) => stage.option_value)],
    [t.weakerExtension, formatNumber, 12, ...ours("extension", (stage) => stage.max_down_moves)],
  ];
}

export function ExpansionPage(): JSX.Element {
  const t = text();
  return (
    <StudyFrame study={study} Summary={Summary} Details={Details} controls={<RevenueChoice />}>
      <Published<ScenariosResult<ExpansionStage>> request={BOTH_EQUATIONS} reasons={t.reasons}>
        {(result) => (
          <Comparison name="schultes-madlener" ours={[t.oursAsPublished, t.oursCorrected]} rows={compare(result)} />
        )}
      </Published>
      <WhatIfs fromPaper={WHAT_IFS} settings={settings} />
      <Calibration tools={TOOLS} />
    </StudyFrame>
  );
}
