import type { JSX } from "preact";
import { DataTable } from "../../../charts/data-table";
import { DistributionChart } from "../../../charts/distribution-chart";
import type { HubResult, HubValue, ScenariosResult } from "../../../engine/types";
import { formatPercent } from "../../../locales";
import { Card } from "../../../ui";
import { Calibration } from "../calibration/calibration";
import { SeriesTool } from "../calibration/series-tool";
import { colorOf, nameOf } from "../shared/names";
import { type Compared, Comparison, Published } from "../shared/published";
import { StudyFrame } from "../shared/study-frame";
import { percentColumn, terms } from "../shared/terms";
import { moneyIn } from "../shared/units";
import { Verdicts } from "../shared/verdicts";
import { scenariosOver } from "../what-ifs/requests";
import { WhatIfs } from "../what-ifs/what-ifs";
import { Operation } from "./operation";
import { settings, study } from "./study";
import { text } from "./text";
import { investmentMarkers, WHAT_IFS } from "./what-ifs";

interface Props {
  result: HubResult;
}

const money = moneyIn(study.currency);

function Summary({ result }: Props): JSX.Element {
  const t = text();
  const verdicts = Object.entries(result.hubs).map(([name, hub]) => {
    const { value, extra_investment } = hub.flexibility;
    const sentences = [
      t.worth(money.about(hub.mean)),
      hub.investment > 0 && t.against(money.exact(hub.investment), formatPercent(hub.shortfall_probability)),
      hub.break_even_rate !== null && t.breakEven(formatPercent(hub.break_even_rate, 1)),
      name !== result.baseline &&
        t.flexibility(money.about(value), nameOf(result.baseline), money.exact(extra_investment)),
    ];
    return { name, reason: sentences.filter(Boolean).join(" ") };
  });
  return (
    <>
      <Verdicts verdicts={verdicts} />
      <p class="muted small">{t.basis}</p>
    </>
  );
}

function Details({ result }: Props): JSX.Element {
  const [t, words] = [text(), terms()];
  const hubs = Object.entries(result.hubs);
  const name = study.subject.value;
  const { p05 = 0, p95 = 0 } = result.hubs[name] ?? {};
  const table = {
    columns: [
      { label: t.hub },
      ...[words.mean, words.stderr, words.std, words.npv].map(money.axis),
      percentColumn(t.breakEvenRate, 2),
    ],
    rows: hubs.map(([key, hub]) => [nameOf(key), hub.mean, hub.mean_stderr, hub.std, hub.npv, hub.break_even_rate]),
  };
  return (
    <>
      <Card title={t.presentValue}>
        <DistributionChart
          title={t.distribution(nameOf(name), money.about(p05), money.about(p95))}
          name="present-values"
          testId="chart-npv"
          x={money.axis(t.presentValue)}
          markers={investmentMarkers(result, "x")}
          series={hubs.map(([key, distribution], index) => ({
            label: nameOf(key),
            color: colorOf(key, index),
            distribution,
          }))}
          height={300}
        />
        <DataTable name="hubs" label={words.allFigures} table={table} />
      </Card>
      <Operation result={result} />
    </>
  );
}

const BOTH_DISCOUNTINGS = scenariosOver(study.paper, ["/hubs/basic", "/hubs/flexible"], {
  yearly: { "/continuous_discount_rate": null, "/discount_rate": 0.07 },
});

function compare({ base, scenarios }: ScenariosResult<HubValue>): Compared[] {
  const [t, words] = [text(), terms()];
  const ours = (name: string, read: (hub: HubValue) => number | null): (number | null)[] =>
    [base, ...scenarios].map(({ results: { [`/hubs/${name}`]: hub } }) => (hub ? read(hub) : null));
  const moments = (name: string, mean: number, std: number): Compared[] => [
    [`${nameOf(name)}: ${words.mean}`, money.exact, mean, ...ours(name, (hub) => hub.mean)],
    [`${nameOf(name)}: ${words.std}`, money.exact, std, ...ours(name, (hub) => hub.std)],
  ];
  return [
    ...moments("basic", 97_540, 16_117),
    ...moments("flexible", 103_080, 17_042),
    [t.addedValue, money.exact, 5540, ...ours("flexible", (hub) => hub.flexibility.value)],
    [
      `${nameOf("basic")}: ${t.breakEvenRate}`,
      (rate) => formatPercent(rate, 1),
      null,
      ...ours("basic", (hub) => hub.break_even_rate),
    ],
  ];
}

export function HubPage(): JSX.Element {
  const t = text();
  return (
    <StudyFrame study={study} Summary={Summary} Details={Details}>
      <Published<ScenariosResult<HubValue>> request={BOTH_DISCOUNTINGS} reasons={t.reasons}>
        {(result) => <Comparison name="kienzle-andersson" ours={[t.continuous, t.yearly]} rows={compare(result)} />}
      </Published>
      <WhatIfs fromPaper={WHAT_IFS} settings={settings} />
      <Calibration tools={{ series: SeriesTool }} />
    </StudyFrame>
  );
}
