import { Field, type FieldProps } from "./field";
import { text } from "./text";

export interface SwitchFieldProps extends FieldProps {
  /** `undefined` shows `defaultValue`. */
  value: boolean | undefined;
  defaultValue?: boolean;
  onChange(value: boolean): void;
}

export function SwitchField(props: SwitchFieldProps) {
  const { value, defaultValue } = props;
  const checked = value ?? defaultValue ?? false;
  return (
    <Field
      {...props}
      layout="inline"
      changed={value !== undefined && value !== defaultValue}
      defaultText={defaultValue === undefined ? undefined : defaultValue ? text().yes : text().no}
      control={(control) => (
        <input
          {...control}
          type="checkbox"
          role="switch"
          class="switch"
          checked={checked}
          aria-checked={checked}
          onChange={(event) => props.onChange(event.currentTarget.checked)}
        />
      )}
    />
  );
}
