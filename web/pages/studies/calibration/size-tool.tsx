import type { JSX } from "preact";
import { getAt, pointerTo } from "../../../state/pointer";
import { ChoiceField, Figures, NumberField } from "../../../ui";
import { numberOf } from "../shared/drafts";
import { FollowUp } from "../shared/follow-up";
import { explain } from "../shared/problems";
import { useStudy } from "../shared/study";
import { formatIn, moneyIn, unitsIn } from "../shared/units";
import { useChoices } from "./kept";
import { TargetChoice, UseButton, useCalibration } from "./parts";
import { text } from "./text";

/** Each opens on a size from the thesis, or on a family house's where its range ends below that. */
const FUNCTIONS = {
  pv: { unit: "kWp", size: 20.8, component: "pv" },
  pv_small: { unit: "kWp", size: 10, component: "pv" },
  pv_large: { unit: "kWp", size: 20.8, component: "pv" },
  battery: { unit: "kWh", size: 20.8, component: "battery" },
  heat_pump: { unit: "kW", size: 13, component: "heat_pump" },
  tank: { unit: "l", size: 1788, component: "tank" },
  gas_boiler: { unit: "kW", size: 60, component: "boiler" },
};

type FunctionName = keyof typeof FUNCTIONS;

/** A component's cost from its size. */
export function SizeTool(): JSX.Element {
  const t = text();
  const components = Object.keys(getAt(useStudy().store.request.value, "/components") ?? {});
  const [choice, choose] = useChoices("sizes", { name: "pv" as FunctionName, ...FUNCTIONS.pv });
  const { name, unit, size } = choice;
  const target = components.includes(choice.component) ? choice.component : "";
  const answer = useCalibration({ sizes: { sized: { function: name, size } } });
  const error = answer.error.value;
  const money = moneyIn("EUR");
  const pointer = pointerTo("components", target);
  return (
    <>
      <p>{t.sizeNote}</p>
      <div class="study-row-fields">
        <ChoiceField
          label={t.costFunction}
          value={name}
          options={(Object.keys(FUNCTIONS) as FunctionName[]).map((value) => ({ value, label: t.functions[value] }))}
          onChange={(chosen) => choose({ name: chosen, ...FUNCTIONS[chosen], drafts: {} })}
        />
        <NumberField
          key={name}
          label={t.size}
          unit={unit}
          {...numberOf(choice, "size", choose)}
          error={error ? explain(error, { symbol: unit, scale: 1 }) : undefined}
        />
        <TargetChoice names={components} value={target} onChange={(component) => choose({ component })} />
      </div>
      <FollowUp answer={answer}>
        {({ sizes: { sized } = {} }) =>
          sized && (
            <>
              <Figures
                figures={[
                  {
                    label: t.cost,
                    value: money.exact(sized.cost),
                    note:
                      sized.low === null || sized.high === null
                        ? undefined
                        : t.between(money.exact(sized.low), money.exact(sized.high)),
                  },
                  { label: t.upkeep, value: formatIn(unitsIn("EUR").moneyPerYear, sized.maintenance, 2) },
                ]}
              />
              {target && (
                <UseButton
                  label={t.useCost}
                  changes={{
                    [`${pointer}/cost`]: sized.component.cost,
                    [`${pointer}/maintenance`]: sized.component.maintenance,
                  }}
                />
              )}
              <p class="muted small">{t.energyStays}</p>
            </>
          )
        }
      </FollowUp>
    </>
  );
}
