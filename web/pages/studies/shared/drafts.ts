import type { NumberFieldProps } from "../../../ui";

/** Text that is not a number yet is kept beside the number, so it is stored, moved and removed with it. */
export interface Drafted {
  drafts?: Record<string, string>;
}

/** Ties a number field to `item[key]`. */
export function numberOf<Key extends string, Item extends Drafted & Record<Key, number>>(
  item: Item,
  key: Key,
  onChange: (item: Item) => void,
): Pick<NumberFieldProps, "value" | "draft" | "onDraft" | "onChange"> {
  const { [key]: draft, ...others } = item.drafts ?? {};
  return {
    value: item[key],
    draft,
    onDraft(typed) {
      // A draft ends when its text becomes a number, which `onChange` hears of.
      if (typed !== null) onChange({ ...item, drafts: { ...others, [key]: typed } });
    },
    onChange: (value) => onChange({ ...item, [key]: value, drafts: others }),
  };
}
