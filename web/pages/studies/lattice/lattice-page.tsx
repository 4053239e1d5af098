import type { JSX } from "preact";
import type { LatticeResult } from "../../../engine/types";
import { formatPercent } from "../../../locales";
import { getAt } from "../../../state/pointer";
import { Card, ChoiceField, Figures } from "../../../ui";
import { Calibration, TIMING_TOOLS } from "../calibration/calibration";
import { Comparison, Published } from "../shared/published";
import { StudyFrame, SubjectChoice } from "../shared/study-frame";
import { terms } from "../shared/terms";
import { InvestmentTiming, NowOrLater, PriceFans } from "../shared/timing-charts";
import { moneyIn } from "../shared/units";
import { Verdicts, verdictOn } from "../shared/verdicts";
import { WhatIfs } from "../what-ifs/what-ifs";
import { CumulativeCurves, Savings, TreeChart, TriggerPrices } from "./charts";
import { settings, study } from "./study";
import { text } from "./text";
import { WHAT_IFS } from "./what-ifs";

/** Assumed: the paper gives none. */
const RISK_FREE_RATE = 0.04;

interface Props {
  result: LatticeResult;
}

const money = moneyIn(study.currency);

function MeasureChoice(): JSX.Element {
  const t = text();
  const { store } = study;
  const steps_per_year = getAt(store.request.value, "/lattice/steps_per_year") ?? 1;
  const trees = {
    actual: { steps_per_year },
    risk_neutral: { steps_per_year, measure: "risk_neutral", risk_free_rate: RISK_FREE_RATE },
  };
  return (
    <ChoiceField
      label={t.measure}
      segmented
      value={getAt(store.request.value, "/lattice/measure") === "risk_neutral" ? "risk_neutral" : "actual"}
      options={[
        { value: "actual", label: t.actual },
        { value: "risk_neutral", label: t.riskNeutral },
      ]}
      onChange={(measure) => store.change({ "/lattice": trees[measure] })}
    />
  );
}

function Summary({ result }: Props): JSX.Element {
  const t = text();
  const system = result.systems[study.subject.value];
  return (
    <>
      <Verdicts verdicts={Object.entries(result.systems).map(([name, one]) => verdictOn(name, one, money))} />
      <SubjectChoice />
      {system && (
        <Figures
          figures={[
            { label: t.now, value: money.exact(system.now.mean), note: t.expectedNpv },
            { label: t.ready, value: money.exact(system.enpv), note: t.expectedNpv },
            { label: t.flexibility, value: money.exact(system.option_value), note: t.flexibilityNote },
            { label: t.mostToPay, value: money.exact(system.max_readiness_cost), note: t.mostToPayNote },
          ]}
        />
      )}
      <p class="muted small">{t.basis}</p>
    </>
  );
}

function Details({ result }: Props): JSX.Element | null {
  const t = text();
  const name = study.subject.value;
  const system = result.systems[name];
  if (!system) return null;
  return (
    <>
      <Card title={terms().inDetail}>
        <div class="study-charts">
          <TriggerPrices result={result} system={system} />
          <InvestmentTiming dates={result.dates} name={name} shares={system.timing} never={system.never_probability} />
          <NowOrLater now={system.now} later={system.policy} label={t.ready} phrase={t.whenReady} />
          <CumulativeCurves system={system} />
        </div>
      </Card>
      <PriceFans result={result}>
        <TreeChart tree={result.tree} />
        <Savings system={system} />
      </PriceFans>
    </>
  );
}

function PublishedResults(): JSX.Element {
  const t = text();
  return (
    <Published<LatticeResult> request={study.paper} reasons={t.reasons}>
      {({ systems: { solar } }) => (
        <Comparison
          name="ashuri-kashani-lu"
          rows={[
            [t.npvOf(t.now), money.exact, -11_772, solar?.now.mean],
            [t.npvOf(t.ready), money.exact, 5480, solar?.enpv],
            [t.flexibility, money.exact, 17_252, solar?.option_value],
            [t.lossOf(t.now), formatPercent, 0.75, solar?.now.loss_probability],
            [t.lossOf(t.ready), formatPercent, 0.35, solar?.policy.loss_probability],
          ]}
        />
      )}
    </Published>
  );
}

export function LatticePage(): JSX.Element {
  return (
    <StudyFrame study={study} Summary={Summary} Details={Details} controls={<MeasureChoice />}>
      <PublishedResults />
      <WhatIfs fromPaper={WHAT_IFS} settings={settings} />
      <Calibration tools={TIMING_TOOLS} />
    </StudyFrame>
  );
}
