import type { JSX } from "preact";
import { BarChart, type Bars } from "../../../charts/bar-chart";
import { DataTable } from "../../../charts/data-table";
import { LineChart } from "../../../charts/line-chart";
import type { LsmcResult } from "../../../engine/types";
import { Card, Fold } from "../../../ui";
import { Calibration, TIMING_TOOLS } from "../calibration/calibration";
import { colorOf, nameOf } from "../shared/names";
import { StudyFrame, SubjectChoice } from "../shared/study-frame";
import { greatest, numberColumn, percentColumn, terms, yearsAxis } from "../shared/terms";
import { InvestmentTiming, NowOrLater, PriceFans } from "../shared/timing-charts";
import { moneyIn } from "../shared/units";
import { Verdicts, verdictOn } from "../shared/verdicts";
import { WhatIfs } from "../what-ifs/what-ifs";
import { Findings } from "./findings";
import { settings, study } from "./study";
import { text } from "./text";
import { WHAT_IFS } from "./what-ifs";

interface Props {
  result: LsmcResult;
}

const money = moneyIn(study.currency);

function Summary({ result }: Props): JSX.Element {
  return (
    <>
      <Verdicts verdicts={Object.entries(result.systems).map(([name, system]) => verdictOn(name, system, money))} />
      <p class="muted small">{text().basis}</p>
    </>
  );
}

function Values({ result }: Props): JSX.Element {
  const [t, words] = [text(), terms()];
  const systems = Object.entries(result.systems);
  const best = greatest(systems, ([, { enpv }]) => enpv);
  const bars = (key: "now" | "option" | "policy", label: string, color: string): Bars => ({
    label,
    color,
    values: systems.map(([, system]) => system[key].mean),
    low: systems.map(([, system]) => system[key].p25),
    high: systems.map(([, system]) => system[key].p75),
  });
  return (
    <BarChart
      title={best && best[1].enpv > 0 ? t.best(nameOf(best[0]), money.about(best[1].enpv)) : t.nonePays}
      caption={t.quartiles}
      name="npv-option-enpv"
      horizontal
      categoryLabel={words.system}
      categories={systems.map(([name]) => nameOf(name))}
      value={money.axis(words.npv)}
      series={[
        bars("now", words.npvNow, "var(--now)"),
        bars("option", words.optionValue, "var(--neutral)"),
        bars("policy", words.enpv, "var(--wait)"),
      ]}
    />
  );
}

function WaitCurves({ result }: Props): JSX.Element | null {
  const t = text();
  const series = Object.entries(result.systems).flatMap(([name, { wait_curve: curve }], index) =>
    curve ? [{ label: nameOf(name), color: colorOf(name, index), x: curve.max_wait_years, y: curve.enpv }] : [],
  );
  const gainOf = ({ y }: { y: number[] }): number => (y.at(-1) ?? 0) - (y[0] ?? 0);
  const most = greatest(series, gainOf);
  if (!most) return null;
  return (
    <LineChart
      title={gainOf(most) > 0 ? t.waitFinding(most.label, money.about(gainOf(most))) : t.waitUseless}
      caption={t.waitCaption}
      name="enpv-by-longest-wait"
      testId="chart-wait-curve"
      x={yearsAxis(t.longestWait)}
      y={money.axis(terms().enpv)}
      series={series}
      height={300}
    />
  );
}

function AllFigures({ result }: Props): JSX.Element {
  const words = terms();
  const systems = Object.entries(result.systems);
  const bounded = systems.some(([, { upper_bound }]) => upper_bound !== undefined);
  const amounts = [words.npvNow, words.optionValue, words.enpv, words.stderr, ...(bounded ? [text().upperBound] : [])];
  const table = {
    columns: [
      { label: words.system },
      ...amounts.map(money.axis),
      percentColumn(words.never),
      numberColumn(words.meanWait, 1),
    ],
    rows: systems.map(([name, system]) => [
      nameOf(name),
      system.now.mean,
      system.option_value,
      system.enpv,
      system.enpv_stderr,
      ...(bounded ? [system.upper_bound ?? null] : []),
      system.never_probability,
      system.mean_wait,
    ]),
  };
  return (
    <Fold title={words.allFigures} open={bounded}>
      <DataTable name="family-house" label={words.allFigures} table={table} />
    </Fold>
  );
}

function Details({ result }: Props): JSX.Element {
  const t = text();
  const name = study.subject.value;
  const system = result.systems[name];
  return (
    <>
      {system && (
        <Card title={terms().inDetail}>
          <SubjectChoice />
          <div class="study-charts">
            <InvestmentTiming
              dates={result.dates}
              name={name}
              shares={system.timing}
              never={system.never_probability}
            />
            <NowOrLater now={system.now} later={system.policy} label={t.policy} phrase={t.byPolicy} />
          </div>
        </Card>
      )}
      <Card title={t.compared}>
        <Values result={result} />
        <WaitCurves result={result} />
        <AllFigures result={result} />
      </Card>
      <PriceFans result={result} />
    </>
  );
}

export function LsmcPage(): JSX.Element {
  return (
    <StudyFrame study={study} Summary={Summary} Details={Details}>
      <Findings />
      <WhatIfs fromPaper={WHAT_IFS} settings={settings} />
      <Calibration tools={TIMING_TOOLS} />
    </StudyFrame>
  );
}
