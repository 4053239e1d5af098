import type { JSX } from "preact";
import { isWithin } from "../../../state/pointer";
import { Button, ChoiceField, NumberField } from "../../../ui";
import { withUnitInLabel } from "../editor/controls";
import { numberOf } from "../shared/drafts";
import { AddButton, Row, replaced, without } from "../shared/rows";
import type { Stored } from "../shared/stored";
import { text } from "./text";
import type { WhatIf } from "./use-what-if";
import { findVariable, type Range, rangeAround, type Variable } from "./variables";

interface ChoiceProps {
  variables: readonly Variable[];
  id: string;
  error?: string;
  onChange(variable: Variable): void;
}

export function VariableChoice({ variables, id, error, onChange }: ChoiceProps): JSX.Element {
  const listed = new Set([...variables, findVariable(variables, id)]);
  return (
    <ChoiceField
      label={text().input}
      value={id}
      error={error}
      options={[...listed].map((variable) => ({ value: variable.id, label: variable.label }))}
      onChange={(chosen) => onChange(findVariable(variables, chosen))}
    />
  );
}

interface RangeProps {
  variables: readonly Variable[];
  range: Range;
  errors: Partial<Record<keyof Range, string>>;
  onChange(range: Range): void;
}

export function RangeFields({ variables, range, errors, onChange }: RangeProps): JSX.Element {
  const { unit } = findVariable(variables, range.id);
  return (
    <>
      <VariableChoice
        variables={variables}
        id={range.id}
        error={errors.id}
        onChange={(chosen) => onChange(rangeAround(chosen))}
      />
      {(["low", "high"] as const).map((end) => (
        <NumberField
          key={range.id + end}
          {...withUnitInLabel(text()[end], unit)}
          {...numberOf(range, end, onChange)}
          error={errors[end]}
          negative
        />
      ))}
    </>
  );
}

export function RangeList({ ranges, whatIf }: { ranges: Stored<Range[]>; whatIf: WhatIf<unknown> }): JSX.Element {
  const t = text();
  const { variables, errorAt } = whatIf;
  const list = ranges.current.value;
  const unused = variables.find(
    (variable) => !list.some(({ id }) => isWithin(id, variable.id) || isWithin(variable.id, id)),
  );
  return (
    <div class="study-group">
      {list.map((range, index) => (
        <Row
          key={index}
          label={findVariable(variables, range.id).label}
          onRemove={list.length > 1 ? () => ranges.set(without(list, index)) : undefined}
        >
          <RangeFields
            variables={variables}
            range={range}
            errors={{
              id: errorAt(`/inputs/${index}/path`),
              low: errorAt(`/inputs/${index}/low`),
              high: errorAt(`/inputs/${index}/high`),
            }}
            onChange={(changed) => ranges.set(replaced(list, index, changed))}
          />
        </Row>
      ))}
      <div class="row">
        {unused && <AddButton label={t.addInput} onClick={() => ranges.set([...list, rangeAround(unused)])} />}
        <Button kind="quiet" onClick={ranges.reset}>
          {t.restore}
        </Button>
      </div>
    </div>
  );
}
