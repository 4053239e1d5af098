import type { JSX } from "preact";
import type { ThresholdsResult } from "../../../engine/types";
import { formatPercent } from "../../../locales";
import { Card } from "../../../ui";
import { Calibration, TIMING_TOOLS } from "../calibration/calibration";
import { StudyFrame, SubjectChoice } from "../shared/study-frame";
import { terms } from "../shared/terms";
import { InvestmentTiming, NowOrLater, PriceFans } from "../shared/timing-charts";
import { moneyIn } from "../shared/units";
import { boughtToday, Verdicts, verdictOn } from "../shared/verdicts";
import { WhatIfs } from "../what-ifs/what-ifs";
import { conditionsOf } from "./grid";
import { GridCharts } from "./grid-charts";
import { PublishedResults } from "./published-results";
import { Simplicity } from "./simplicity";
import { fittedPolicy, settings, study } from "./study";
import { text } from "./text";
import { WHAT_IFS } from "./what-ifs";

interface Props {
  result: ThresholdsResult;
}

function Summary({ result }: Props): JSX.Element {
  const [t, money] = [text(), moneyIn(study.currency)];
  const policies = fittedPolicy.error.value ? undefined : fittedPolicy.result.value?.systems;
  const verdicts = Object.entries(result.systems).map(([name, system]) => {
    const { advice, now, best } = system;
    const rule = t.rule(conditionsOf(system), money.about(best.mean), formatPercent(best.probability));
    const aside = { now: t.noBetterRule, never: t.noRulePays, wait: rule }[advice];
    const policy = policies?.[name];
    return { ...(policy ? verdictOn(name, policy, money) : { name, reason: boughtToday(now.mean, money) }), aside };
  });
  return (
    <>
      <Verdicts verdicts={verdicts} />
      <p class="muted small">{t.basis}</p>
    </>
  );
}

function Details({ result }: Props): JSX.Element {
  const t = text();
  const name = study.subject.value;
  const system = result.systems[name];
  return (
    <>
      <Simplicity result={result} />
      {system && (
        <Card title={terms().inDetail}>
          <SubjectChoice />
          <div class="study-charts">
            <GridCharts system={system} />
            <InvestmentTiming
              dates={result.dates}
              name={name}
              shares={system.best.timing}
              never={1 - system.best.probability}
            />
            <NowOrLater now={system.now} later={system.best} label={t.bestRule} phrase={t.byRule} />
          </div>
        </Card>
      )}
      <PriceFans result={result} />
    </>
  );
}

export function ThresholdsPage(): JSX.Element {
  return (
    <StudyFrame study={study} Summary={Summary} Details={Details}>
      <PublishedResults />
      <WhatIfs fromPaper={WHAT_IFS} settings={settings} />
      <Calibration tools={TIMING_TOOLS} />
    </StudyFrame>
  );
}
