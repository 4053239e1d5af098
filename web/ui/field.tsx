import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { text } from "./text";

/** What every kind of field takes. */
export interface FieldProps {
  label: string;
  hint?: ComponentChildren;
  error?: string;
  warning?: string;
  /** Where the default comes from, with its date. */
  source?: ComponentChildren;
  /** Goes back to the default. Its button shows while the field holds something else. */
  onReset?: () => void;
  /** The control's `name`; by custom the JSON Pointer of its value. */
  name?: string;
  /** Shown under the message, such as a button that mends the slip. */
  children?: ComponentChildren;
}

/** To spread on the control, which ties it to its label and messages. */
export interface ControlProps {
  id: string;
  name?: string;
  "aria-describedby": string;
  "aria-invalid"?: true;
}

interface FrameProps extends FieldProps {
  control: (props: ControlProps, labelId: string) => ComponentChildren;
  changed: boolean;
  defaultText?: string;
  layout?: "stacked" | "group" | "inline";
}

/** The label, messages, default and source around a control. */
export function Field(props: FrameProps) {
  const { label, hint, error, warning, source, onReset, changed, defaultText, layout = "stacked" } = props;
  const id = useId();
  const message = error ?? warning;
  const Label = layout === "group" ? "span" : "label";
  const reset = (): void => {
    onReset?.();
    // The button is about to vanish, and must not take the keyboard's place on the page with it.
    document.getElementById(`${id}-field`)?.focus({ preventScroll: true });
  };
  return (
    <div class={`field field-${layout}`} id={`${id}-field`} tabIndex={-1}>
      <Label class="field-label" id={`${id}-label`} for={layout === "group" ? undefined : id}>
        {label}
      </Label>
      {props.control(
        { id, name: props.name, "aria-describedby": `${id}-notes`, "aria-invalid": error ? true : undefined },
        `${id}-label`,
      )}
      {changed && onReset && (
        <button type="button" class="field-reset" aria-label={text().resetField(label)} onClick={reset}>
          {text().reset}
        </button>
      )}
      <div class="field-notes" id={`${id}-notes`}>
        <div aria-live="polite">
          {message && (
            <p class={error ? "field-error" : "field-warning"}>
              <span class="visually-hidden">{error ? text().error : text().warning}: </span>
              {message}
            </p>
          )}
        </div>
        {hint && <p>{hint}</p>}
        {(source || (changed && defaultText)) && (
          <p class="field-source">
            {changed && defaultText && `${text().defaultIs(defaultText)}${source ? " · " : ""}`}
            {source}
          </p>
        )}
      </div>
      {props.children}
    </div>
  );
}
