import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { formatEditable, parseNumber } from "../locales";
import { Field, type FieldProps } from "./field";
import { text } from "./text";
import { useTyping } from "./use-typing";

export interface NumberFieldProps extends FieldProps {
  /** `undefined` shows `defaultValue`. */
  value: number | undefined;
  defaultValue?: number;
  onChange(value: number): void;
  unit?: string;
  /** Takes the place of `unit`, such as a choice of units. */
  unitControl?: ComponentChildren;
  /** What is shown, over what is stored: 100 for percent and cents. */
  scale?: number;
  integer?: boolean;
  /** False for years and seeds, which have no thousands mark. */
  grouped?: boolean;
  /** Phones' number pads have no minus key. */
  negative?: boolean;
  placeholder?: string;
  /** Text that is not a number yet. Without `onDraft` the field keeps it itself. */
  draft?: string;
  onDraft?(text: string | null): void;
}

/** Drops what binary fractions add: 31.1 / 100 is 0.311. */
const tidy = (value: number): number => Number(value.toPrecision(14));

/** People copy the unit along with the figure. Only the field's own is dropped, so "0.35 €" is never read as cents. */
function withoutUnit(typed: string, unit = ""): string {
  const [, figure = typed, suffix = ""] = /^(.*\d)\s*(\D*)$/.exec(typed.trim()) ?? [];
  return [unit, unit.split("/")[0]].some((own) => own?.toLowerCase() === suffix.toLowerCase()) ? figure : typed;
}

export function NumberField(props: NumberFieldProps) {
  const { value, defaultValue, unit, scale = 1, integer, grouped = true } = props;
  const typing = useTyping();
  const [ownDraft, setOwnDraft] = useState<string | null>(null);
  const draft = props.onDraft ? (props.draft ?? null) : ownDraft;
  const setDraft = props.onDraft ?? setOwnDraft;
  const write = (number?: number): string => (number === undefined ? "" : formatEditable(number * scale, grouped));
  const read = (typed: string): number | null => parseNumber(withoutUnit(typed, unit));

  function onInput(typed: string): void {
    typing.type(typed);
    const number = read(typed);
    const usable = number !== null && (!integer || Number.isInteger(number));
    const cleared = typed.trim() === "" && props.onReset !== undefined;
    setDraft(usable || cleared ? null : typed);
    if (usable) props.onChange(tidy(number / scale));
    else if (cleared) props.onReset?.();
  }

  function reset(): void {
    typing.finish();
    setDraft(null);
    props.onReset?.();
  }

  const draftError = draft === null ? undefined : integer && read(draft) !== null ? text().notWhole : text().notANumber;
  const isDefault = value === undefined && draft === null;
  return (
    <Field
      {...props}
      error={typing.busy ? undefined : (draftError ?? props.error)}
      warning={typing.busy ? undefined : props.warning}
      onReset={props.onReset && reset}
      changed={draft !== null || (value !== undefined && value !== defaultValue)}
      defaultText={defaultValue === undefined ? undefined : `${write(defaultValue)} ${unit ?? ""}`.trim()}
      control={(control) => (
        <div class="input-box">
          <input
            {...control}
            aria-describedby={`${unit ? `${control.id}-unit ` : ""}${control["aria-describedby"]}`}
            type="text"
            inputMode={props.negative ? "text" : integer ? "numeric" : "decimal"}
            autocomplete="off"
            class={isDefault ? "is-default" : undefined}
            placeholder={props.placeholder ?? write(defaultValue)}
            value={typing.typed ?? draft ?? write(value ?? defaultValue)}
            onInput={(event) => onInput(event.currentTarget.value)}
            onFocus={(event) => isDefault && event.currentTarget.select()}
            onBlur={typing.finish}
          />
          {props.unitControl ??
            (unit && (
              <span class="input-unit" id={`${control.id}-unit`}>
                {unit}
              </span>
            ))}
        </div>
      )}
    />
  );
}
