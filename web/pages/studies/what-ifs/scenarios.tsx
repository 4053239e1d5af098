import type { JSX } from "preact";
import { BarChart } from "../../../charts/bar-chart";
import type { ScenariosResult } from "../../../engine/types";
import { formatPercent, inLanguage } from "../../../locales";
import { pointerTo, tokensOf } from "../../../state/pointer";
import { Button, Fold, NumberField, TextField } from "../../../ui";
import { withUnitInLabel } from "../editor/controls";
import { numberOf } from "../shared/drafts";
import { FollowUp } from "../shared/follow-up";
import { colorOf, nameOf } from "../shared/names";
import { AddButton, Row, replaced, without } from "../shared/rows";
import type { Stored } from "../shared/stored";
import { useStudy } from "../shared/study";
import { terms } from "../shared/terms";
import { moneyIn } from "../shared/units";
import { VariableChoice } from "./range-fields";
import { outputOf, type Scenario, scenarioName, weightedRequest } from "./requests";
import { text } from "./text";
import { useWhatIf, type WhatIf } from "./use-what-if";
import { findVariable } from "./variables";

function ScenarioChart({ result }: { result: ScenariosResult }): JSX.Element {
  const t = text();
  const study = useStudy();
  const money = moneyIn(study.currency);
  const weighted = result.weighted?.results ?? {};
  const subject = study.subject.value;
  return (
    <BarChart
      title={t.weightedFinding(nameOf(subject), money.about(weighted[outputOf(study, subject)] ?? 0))}
      caption={t.scenariosCaption}
      name="scenarios"
      testId="chart-scenarios"
      horizontal
      categoryLabel={terms().scenario}
      categories={[
        ...result.scenarios.map(({ name, likelihood }) => `${name} (${formatPercent(likelihood ?? 0, 1)})`),
        t.weighted,
      ]}
      value={money.axis(inLanguage(study.measure.label))}
      series={result.outputs.map((output, index) => {
        const name = tokensOf(output)[1] ?? "";
        const values = [...result.scenarios.map(({ results }) => results), weighted].map(
          (results) => results[output] ?? 0,
        );
        return { label: nameOf(name), color: colorOf(name, index), values };
      })}
    />
  );
}

interface FieldsProps {
  scenario: Scenario;
  index: number;
  whatIf: WhatIf<unknown>;
  onChange(scenario: Scenario): void;
  onRemove?(): void;
}

function ScenarioFields({ scenario, index, whatIf, onChange, onRemove }: FieldsProps): JSX.Element {
  const t = text();
  const { changes } = scenario;
  // A scenario sets numbers; it cannot scale a whole path.
  const variables = whatIf.variables.filter(({ input }) => "path" in input);
  const unused = variables.find((variable) => !changes.some(({ id }) => id === variable.id));
  const errorAt = (...tokens: string[]): string | undefined => whatIf.errorAt(pointerTo("scenarios", index, ...tokens));
  const setChanges = (list: Scenario["changes"]): void => onChange({ ...scenario, changes: list });
  const error = whatIf.answer.error.value;
  return (
    <fieldset class="study-group study-group-boxed" aria-label={t.scenarioNumber(index + 1)}>
      <div class="study-row-fields">
        <TextField
          label={t.name}
          value={scenarioName(scenario)}
          maxLength={60}
          error={errorAt("name")}
          onChange={(name) => onChange({ ...scenario, name })}
        />
        <NumberField
          label={t.likelihood}
          unit="%"
          scale={100}
          {...numberOf(scenario, "likelihood", onChange)}
          error={error?.code === "likelihoods_not_one" ? whatIf.describe(error) : errorAt("likelihood")}
        />
      </div>
      {changes.map(({ id, ...change }, row) => (
        <Row key={row} label={findVariable(variables, id).label} onRemove={() => setChanges(without(changes, row))}>
          <VariableChoice
            variables={variables}
            id={id}
            onChange={(chosen) => setChanges(replaced(changes, row, { id: chosen.id, value: chosen.value }))}
          />
          <NumberField
            key={id}
            {...withUnitInLabel(t.newValue, findVariable(variables, id).unit)}
            {...numberOf({ id, ...change }, "value", (changed) => setChanges(replaced(changes, row, changed)))}
            negative
            error={errorAt("changes", id)}
          />
        </Row>
      ))}
      <div class="row">
        {unused && (
          <AddButton
            label={t.addChange}
            onClick={() => setChanges([...changes, { id: unused.id, value: unused.value }])}
          />
        )}
        {onRemove && (
          <Button kind="quiet" onClick={onRemove}>
            {t.removeScenario}
          </Button>
        )}
      </div>
    </fieldset>
  );
}

export function ScenariosPanel({ scenarios }: { scenarios: Stored<Scenario[]> }): JSX.Element {
  const t = text();
  const list = scenarios.current.value;
  const whatIf = useWhatIf<ScenariosResult>((basis) => weightedRequest(basis, list));
  const add = (): void =>
    scenarios.set([...list, { name: t.scenarioNumber(list.length + 1), likelihood: 0, changes: [] }]);
  return (
    <>
      <FollowUp answer={whatIf.answer} describe={whatIf.describe}>
        {(result) => <ScenarioChart result={result} />}
      </FollowUp>
      <Fold title={t.editScenarios} open={whatIf.answer.error.value !== null}>
        {list.map((scenario, index) => (
          <ScenarioFields
            key={index}
            scenario={scenario}
            index={index}
            whatIf={whatIf}
            onChange={(changed) => scenarios.set(replaced(list, index, changed))}
            onRemove={list.length > 1 ? () => scenarios.set(without(list, index)) : undefined}
          />
        ))}
        <div class="row">
          <AddButton label={t.addScenario} onClick={add} />
          <Button kind="quiet" onClick={scenarios.reset}>
            {t.restore}
          </Button>
        </div>
      </Fold>
    </>
  );
}
