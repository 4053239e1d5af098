import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { ChoiceField } from "../../../ui";

interface Props {
  label: string;
  tabs: readonly { label: string; content: ComponentChildren }[];
  /** Hides a tab that is left, so that what was typed there stays. Otherwise it goes, and its work stops. */
  keepOpened?: boolean;
}

export function Tabs({ label, tabs, keepOpened }: Props): JSX.Element {
  const [opened, setOpened] = useState([0]);
  const choose = (index: string): void => setOpened([...new Set([Number(index), ...(keepOpened ? opened : [])])]);
  const options = tabs.map((tab, index) => ({ value: String(index), label: tab.label }));
  return (
    <>
      {tabs.length > 1 && (
        <ChoiceField label={label} value={String(opened[0])} options={options} onChange={choose} segmented />
      )}
      {tabs.map(
        ({ content }, index) =>
          opened.includes(index) && (
            <div key={index} hidden={index !== opened[0]}>
              <div class="stack">{content}</div>
            </div>
          ),
      )}
    </>
  );
}
