import type { ComponentChildren, JSX } from "preact";
import { messages } from "../../../locales";
import { Button } from "../../../ui";

const text = messages({
  en: { remove: (what: string) => `Remove: ${what}` },
  de: { remove: (what) => `Entfernen: ${what}` },
});

interface RowProps {
  /** What a screen reader calls the row. */
  label: string;
  onRemove?(): void;
  children: ComponentChildren;
}

/** One item of an editable list. */
export function Row({ label, onRemove, children }: RowProps): JSX.Element {
  return (
    <fieldset class="study-group study-row" aria-label={label}>
      <div class="study-row-fields">{children}</div>
      {onRemove && (
        <Button kind="quiet" aria-label={text().remove(label)} onClick={onRemove}>
          ✕
        </Button>
      )}
    </fieldset>
  );
}

export function AddButton({ label, onClick }: { label: string; onClick(): void }): JSX.Element {
  return (
    <div>
      <Button kind="quiet" onClick={onClick}>
        + {label}
      </Button>
    </div>
  );
}

export function replaced<Item>(items: readonly Item[], index: number, item: Item): Item[] {
  return items.map((old, at) => (at === index ? item : old));
}

export function without<Item>(items: readonly Item[], index: number): Item[] {
  return items.filter((_, at) => at !== index);
}
