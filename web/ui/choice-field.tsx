import { Field, type FieldProps } from "./field";

export interface ChoiceFieldProps<Value extends string> extends FieldProps {
  /** `undefined` shows `defaultValue`. */
  value: Value | undefined;
  defaultValue?: Value;
  options: readonly { value: Value; label: string }[];
  onChange(value: Value): void;
  /** A row of buttons, for a few short options, in place of a drop-down list. */
  segmented?: boolean;
}

export function ChoiceField<Value extends string>(props: ChoiceFieldProps<Value>) {
  const { value, defaultValue, options, onChange, segmented } = props;
  const chosen = value ?? defaultValue;
  return (
    <Field
      {...props}
      layout={segmented ? "group" : "stacked"}
      changed={value !== undefined && value !== defaultValue}
      defaultText={options.find((option) => option.value === defaultValue)?.label}
      control={({ name, ...control }, labelId) =>
        segmented ? (
          <div {...control} class="segments" role="radiogroup" aria-labelledby={labelId}>
            {options.map((option) => (
              <label key={option.value}>
                <input
                  type="radio"
                  name={name ?? control.id}
                  value={option.value}
                  checked={option.value === chosen}
                  onChange={() => onChange(option.value)}
                />
                <span>{option.label}</span>
              </label>
            ))}
          </div>
        ) : (
          <div class="input-box">
            <select
              {...control}
              name={name}
              value={chosen}
              onChange={(event) => onChange(event.currentTarget.value as Value)}
            >
              {options.map((option) => (
                <option key={option.value} value={option.value}>
                  {option.label}
                </option>
              ))}
            </select>
          </div>
        )
      }
    />
  );
}
