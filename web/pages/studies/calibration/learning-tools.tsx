import type { JSX } from "preact";
import { LineChart } from "../../../charts/line-chart";
import type { JsonObject } from "../../../engine/types";
import { formatNumber, formatPercent } from "../../../locales";
import { getAt, pointerTo } from "../../../state/pointer";
import { Notice, NumberField } from "../../../ui";
import { inUnit } from "../editor/controls";
import { factorsOf } from "../editor/correlations";
import { numberOf } from "../shared/drafts";
import { FollowUp } from "../shared/follow-up";
import { seriesColor } from "../shared/names";
import { explain } from "../shared/problems";
import { useStudy } from "../shared/study";
import { axisIn, unitsIn } from "../shared/units";
import { type PriceData, useChoices, WithData } from "./kept";
import { ColumnChoice, Estimates, TargetChoice, UseButton, useCalibration } from "./parts";
import { text } from "./text";

function learningFactorsOf(request: JsonObject): string[] {
  return factorsOf(request).flatMap(([name, factor]) =>
    getAt(factor, "/trend/learning_rate") === undefined ? [] : [name],
  );
}

function Experience({ data: { columns } }: { data: PriceData }): JSX.Element {
  const t = text();
  const { store, currency } = useStudy();
  const units = unitsIn(currency);
  const factors = learningFactorsOf(store.request.value);
  // Production is the column that grows.
  const grows = columns.findIndex(({ values }) => (values.at(-1) ?? 0) > (values[0] ?? 0));
  const [{ production, costs, target }, choose] = useChoices("experience", {
    production: Math.max(grows, 0),
    costs: grows > 0 ? 0 : 1,
    target: factors[0] ?? "",
  });
  const pairs = (columns[production]?.values ?? [])
    .flatMap((amount, row) => {
      const cost = columns[costs]?.values[row];
      return amount === null || typeof cost !== "number" ? [] : [{ amount, cost }];
    })
    .sort((a, b) => a.amount - b.amount);
  const data = { cumulative: pairs.map(({ amount }) => amount), cost: pairs.map(({ cost }) => cost) };
  const answer = useCalibration(columns.length < 2 ? null : { experience: { data } });
  if (columns.length < 2) return <Notice kind="error">{t.twoColumns}</Notice>;
  return (
    <>
      <div class="study-row-fields">
        <ColumnChoice
          label={t.cumulative}
          columns={columns}
          value={production}
          onChange={(index) => choose({ production: index })}
        />
        <ColumnChoice label={t.cost} columns={columns} value={costs} onChange={(index) => choose({ costs: index })} />
        <TargetChoice names={factors} value={target} onChange={(name) => choose({ target: name })} />
      </div>
      <FollowUp answer={answer}>
        {({ experience: { data: fit } = {} }) =>
          fit && (
            <>
              <LineChart
                title={t.learningFinding(formatPercent(fit.learning_rate.value, 1), formatNumber(fit.r_squared, 2))}
                name="experience-curve"
                x={axisIn(t.cumulative, units.number)}
                y={axisIn(t.cost, units.number)}
                series={[
                  {
                    label: t.observed,
                    color: "var(--neutral)",
                    x: data.cumulative,
                    y: data.cost,
                    dots: true,
                    dashed: true,
                  },
                  { label: t.curve, color: seriesColor(0), x: data.cumulative, y: fit.fitted },
                ]}
              />
              <Estimates label={t.learningRate} rows={[[t.learningRate, units.percent, fit.learning_rate]]} />
              {target && (
                <UseButton
                  label={t.useLearningRate}
                  changes={{
                    [pointerTo("market", "factors", target, "trend", "learning_rate")]: fit.learning_rate.value,
                  }}
                />
              )}
            </>
          )
        }
      </FollowUp>
    </>
  );
}

/** A learning rate from costs and cumulative production. */
export function ExperienceTool(): JSX.Element {
  return <WithData tool="experience" label={text().pasteExperience} Tool={Experience} />;
}

/** A cost's volatility from a range of learning rates. It opens on Glombik and Fromme's range for solar. */
export function LearningRangeTool(): JSX.Element {
  const t = text();
  const { store, currency } = useStudy();
  const units = unitsIn(currency);
  const factors = learningFactorsOf(store.request.value);
  const [chosen, choose] = useChoices("learning-range", {
    low: 0.11,
    high: 0.26,
    production_multiple: 4.2,
    years: 22,
    target: factors[0] ?? "",
  });
  const { target, drafts: _drafts, ...range } = chosen;
  const answer = useCalibration({ learning_ranges: { range } });
  const error = answer.error.value;
  const fields = [
    ["low", t.lowRate, units.percent],
    ["high", t.highRate, units.percent],
    ["production_multiple", t.multiple, units.number],
    ["years", t.years, units.years],
  ] as const;
  const factor = pointerTo("market", "factors", target);
  return (
    <>
      <p>{t.rangeNote}</p>
      <div class="columns">
        {fields.map(([key, label, unit]) => (
          <NumberField
            key={key}
            {...inUnit(unit)}
            label={label}
            {...numberOf(chosen, key, choose)}
            error={error?.path.endsWith(`/${key}`) ? explain(error, unit) : undefined}
          />
        ))}
        <TargetChoice names={factors} value={target} onChange={(name) => choose({ target: name })} />
      </div>
      <FollowUp
        answer={answer}
        describe={(problem) => explain(problem, fields.find(([key]) => problem.path.endsWith(`/${key}`))?.[2])}
      >
        {({ learning_ranges: { range: fit } = {} }) =>
          fit && (
            <>
              <Estimates
                label={t.volatility}
                rows={[[t.volatility, units.percent, fit.volatility]]}
                ends={[t.rangeLow, t.rangeHigh]}
              />
              {target && (
                <UseButton
                  label={t.useVolatility}
                  changes={{ [`${factor}/process`]: "gbm", [`${factor}/volatility`]: fit.volatility.value }}
                />
              )}
            </>
          )
        }
      </FollowUp>
    </>
  );
}
