import { Field, type FieldProps } from "./field";
import { useTyping } from "./use-typing";

export interface TextFieldProps extends FieldProps {
  /** `undefined` shows `defaultValue`. */
  value: string | undefined;
  defaultValue?: string;
  onChange(value: string): void;
  placeholder?: string;
  /** More than 1 makes a text area. */
  rows?: number;
  maxLength?: number;
  inputMode?: "text" | "numeric";
  autocomplete?: string;
}

export function TextField(props: TextFieldProps) {
  const { value, defaultValue, rows = 1 } = props;
  const typing = useTyping();
  const shared = {
    value: typing.typed ?? value ?? defaultValue ?? "",
    class: value === undefined ? "is-default" : undefined,
    placeholder: props.placeholder ?? defaultValue,
    maxLength: props.maxLength,
    inputMode: props.inputMode,
    autocomplete: props.autocomplete ?? "off",
    spellcheck: false,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }): void => {
      typing.type(currentTarget.value);
      props.onChange(currentTarget.value);
    },
    onFocus: ({ currentTarget }: { currentTarget: { select(): void } }): void => {
      if (value === undefined) currentTarget.select();
    },
    onBlur: typing.finish,
  };
  return (
    <Field
      {...props}
      error={typing.busy ? undefined : props.error}
      warning={typing.busy ? undefined : props.warning}
      changed={value !== undefined && value !== defaultValue}
      defaultText={defaultValue}
      control={(control) => (
        <div class="input-box">
          {rows > 1 ? (
            <textarea {...control} {...shared} rows={rows} />
          ) : (
            <input {...control} {...shared} type="text" />
          )}
        </div>
      )}
    />
  );
}
