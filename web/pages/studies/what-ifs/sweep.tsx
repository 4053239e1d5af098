import type { JSX } from "preact";
import { LineChart } from "../../../charts/line-chart";
import type { Marker } from "../../../charts/types";
import type { SweepResult } from "../../../engine/types";
import { inLanguage } from "../../../locales";
import { tokensOf } from "../../../state/pointer";
import { NumberField } from "../../../ui";
import { numberOf } from "../shared/drafts";
import { FollowUp } from "../shared/follow-up";
import { colorOf, nameOf } from "../shared/names";
import type { Stored } from "../shared/stored";
import { useStudy } from "../shared/study";
import { axisIn, moneyIn } from "../shared/units";
import { RangeFields } from "./range-fields";
import { outputOf, type Sweep, sweepRequest } from "./requests";
import { text } from "./text";
import { useWhatIf } from "./use-what-if";
import { findVariable, type Variable } from "./variables";

interface ChartProps {
  result: SweepResult;
  variables: readonly Variable[];
  markers?: readonly Marker[];
}

/** A line for each system, stage or hub. */
export function SweepChart({ result, variables, markers = [] }: ChartProps): JSX.Element {
  const t = text();
  const study = useStudy();
  const money = moneyIn(study.currency);
  const measure = inLanguage(study.measure.label);
  const { label, unit, value } = findVariable(variables, result.input.name);
  const x = result.points.map((point) => point.value);
  const along = (output: string): (number | null)[] => result.points.map(({ results }) => results[output] ?? null);
  const chosen = along(outputOf(study, study.subject.value));
  const inside = value >= Math.min(...x) && value <= Math.max(...x);
  return (
    <LineChart
      title={t.swept(
        nameOf(study.subject.value),
        measure,
        money.about(chosen[0] ?? 0),
        money.about(chosen.at(-1) ?? 0),
      )}
      name="sweep"
      testId="chart-sweep"
      x={axisIn(label, unit)}
      y={money.axis(measure)}
      markers={[...(inside ? [{ x: value, label: t.asItIs }] : []), ...markers]}
      series={result.outputs.map((output, index) => {
        const name = tokensOf(output)[1] ?? "";
        return { label: nameOf(name), color: colorOf(name, index), x, y: along(output), dots: true };
      })}
    />
  );
}

export function SweepPanel({ sweep }: { sweep: Stored<Sweep> }): JSX.Element {
  const settings = sweep.current.value;
  const { answer, variables, describe, errorAt } = useWhatIf<SweepResult>((basis) => sweepRequest(basis, settings));
  return (
    <>
      <div class="study-row-fields">
        <RangeFields
          variables={variables}
          range={settings}
          errors={{ id: errorAt("/input"), low: errorAt("/from"), high: errorAt("/to") }}
          onChange={(range) => sweep.set({ count: settings.count, ...range })}
        />
        <NumberField
          label={text().count}
          {...numberOf(settings, "count", sweep.set)}
          integer
          error={errorAt("/count")}
        />
      </div>
      <FollowUp answer={answer} describe={describe}>
        {(result) => <SweepChart result={result} variables={variables} />}
      </FollowUp>
    </>
  );
}
