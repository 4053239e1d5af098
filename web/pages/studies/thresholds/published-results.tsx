import type { JSX } from "preact";
import type { ThresholdsResult, ThresholdsSystem } from "../../../engine/types";
import { formatNumber, formatPercent } from "../../../locales";
import { nameOf } from "../shared/names";
import { type Compared, Comparison, Published } from "../shared/published";
import { SubjectChoice } from "../shared/study-frame";
import { terms } from "../shared/terms";
import { formatIn, moneyIn, unitsIn } from "../shared/units";
import { study } from "./study";
import { text } from "./text";

interface Row {
  now: [mean: number, std: number];
  best: [mean: number, std: number];
  threshold: Record<string, number>;
  probability: number;
  wait: number;
  flexibility: number;
}

/** Tchorz (2023), table 4.5. */
const PUBLISHED: Record<string, Row> = {
  pv: {
    now: [8270, 3366],
    best: [8270, 3366],
    threshold: { electricity: 0.2 },
    probability: 1,
    wait: 0,
    flexibility: 0,
  },
  pv_battery: {
    now: [-1530, 4458],
    best: [5280, 6392],
    threshold: { electricity: 0.355 },
    probability: 0.5,
    wait: 6,
    flexibility: 6810,
  },
  heat_pump: {
    now: [-18_875, 10_083],
    best: [1661, 4722],
    threshold: { electricity: 0.29, gas: 0.125 },
    probability: 0.2,
    wait: 10,
    flexibility: 20_535,
  },
  heat_pump_pv: {
    now: [-8800, 7200],
    best: [5207, 7594],
    threshold: { electricity: 0.455, gas: 0.125 },
    probability: 0.5,
    wait: 9,
    flexibility: 14_007,
  },
  heat_pump_pv_battery: {
    now: [-18_365, 6585],
    best: [3897, 6385],
    threshold: { electricity: 0.595, gas: 0.135 },
    probability: 0.4,
    wait: 10,
    flexibility: 22_262,
  },
};

function compare(published: Row, { now, best, flexibility_value }: ThresholdsSystem): Compared[] {
  const [t, words, { exact }] = [text(), terms(), moneyIn(study.currency)];
  const price = (value: number): string => formatIn(unitsIn(study.currency).price, value);
  return [
    [t.nowMean, exact, published.now[0], now.mean],
    [t.nowStd, exact, published.now[1], now.std],
    [t.bestMean, exact, published.best[0], best.mean],
    [t.bestStd, exact, published.best[1], best.std],
    ...Object.entries(published.threshold).map(
      ([factor, value]): Compared => [t.thresholdOf(nameOf(factor)), price, value, best.threshold[factor]],
    ),
    [words.chanceOfInvesting, formatPercent, published.probability, best.probability],
    [words.meanWait, (years) => formatNumber(years, 1), published.wait, best.mean_wait],
    [t.flexibility, exact, published.flexibility, flexibility_value],
  ];
}

export function PublishedResults(): JSX.Element {
  const chosen = study.subject.value;
  const name = Object.hasOwn(PUBLISHED, chosen) ? chosen : study.subjects.first;
  return (
    <Published<ThresholdsResult> request={study.paper} reasons={text().reasons}>
      {({ systems: { [name]: ours } }) => (
        <>
          <SubjectChoice />
          {ours && PUBLISHED[name] && (
            <Comparison name={`tchorz-${name}`} heading={nameOf(name)} rows={compare(PUBLISHED[name], ours)} />
          )}
        </>
      )}
    </Published>
  );
}
