import type { JSX } from "preact";
import { BarChart } from "../../../charts/bar-chart";
import { DataTable } from "../../../charts/data-table";
import type { LsmcResult, ThresholdsResult } from "../../../engine/types";
import { Card } from "../../../ui";
import { FollowUp } from "../shared/follow-up";
import { nameOf } from "../shared/names";
import { greatest, terms } from "../shared/terms";
import { moneyIn } from "../shared/units";

import { fittedPolicy, study } from "./study";
import { text } from "./text";

/** A gap within this many standard errors of the policy's value may be chance. */
const TELLING_ERRORS = 3;

function Comparison({ rules, policies }: { rules: ThresholdsResult; policies: LsmcResult }): JSX.Element {
  const [t, words, money] = [text(), terms(), moneyIn(study.currency)];
  const rows = Object.entries(rules.systems).flatMap(([name, rule]) => {
    const policy = policies.systems[name];
    return policy ? [{ name, rule, policy, cost: policy.enpv - rule.best.mean }] : [];
  });
  const worst = greatest(rows, ({ cost }) => cost);
  const telling = worst && worst.cost > TELLING_ERRORS * worst.policy.enpv_stderr;
  const table = {
    columns: [
      { label: words.system },
      ...[words.investNow, t.bestRule, t.flexibility, t.policy, t.cost].map(money.axis),
    ],
    rows: rows.map(({ name, rule, policy, cost }) => [
      nameOf(name),
      rule.now.mean,
      rule.best.mean,
      rule.flexibility_value,
      policy.enpv,
      cost,
    ]),
  };
  return (
    <>
      <BarChart
        title={telling ? t.givesAway(nameOf(worst.name), money.about(worst.cost)) : t.givesNothingAway}
        name="threshold-and-policy"
        horizontal
        categoryLabel={words.system}
        categories={rows.map(({ name }) => nameOf(name))}
        value={money.axis(words.npv)}
        series={[
          { label: words.investNow, color: "var(--now)", values: rows.map(({ rule }) => rule.now.mean) },
          { label: t.bestRule, color: "var(--wait)", values: rows.map(({ rule }) => rule.best.mean) },
          { label: t.policy, color: "var(--series-2)", values: rows.map(({ policy }) => policy.enpv) },
        ]}
      />
      <DataTable name="cost-of-simplicity" label={t.cost} table={table} />
    </>
  );
}

/** The best thresholds beside the policy that least-squares Monte Carlo fits to the same case. */
export function Simplicity({ result }: { result: ThresholdsResult }): JSX.Element {
  const t = text();

  return (
    <Card title={t.simplicity} testId="simplicity">
      <p>{t.simplicityNote}</p>
      <FollowUp answer={fittedPolicy}>{(policies) => <Comparison rules={result} policies={policies} />}</FollowUp>
    </Card>
  );
}
