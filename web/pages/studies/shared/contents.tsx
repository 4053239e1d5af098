import type { ComponentChildren, JSX } from "preact";
import { messages } from "../../../locales";
import { Button } from "../../../ui";

const text = messages({
  en: {
    label: "On this page",
    parts: {
      inputs: "Inputs",
      charts: "Charts",
      published: "Published figures",
      whatIfs: "What-ifs",
      data: "Inputs from data",
    },
  },
  de: {
    label: "Auf dieser Seite",
    parts: {
      inputs: "Eingaben",
      charts: "Diagramme",
      published: "Veröffentlichte Zahlen",
      whatIfs: "Was wäre wenn",
      data: "Eingaben aus Daten",
    },
  },
});

type PartName = keyof ReturnType<typeof text>["parts"];

export function Part({ name, children }: { name: PartName; children: ComponentChildren }): JSX.Element {
  return (
    <div id={`study-${name}`} class="stack-large" tabIndex={-1}>
      {children}
    </div>
  );
}

function goTo(name: string): void {
  const part = document.getElementById(`study-${name}`);
  part?.scrollIntoView();
  part?.focus({ preventScroll: true });
}

/** Buttons and not links, since the address's fragment names the page. */
export function Contents(): JSX.Element {
  const { label, parts } = text();
  return (
    <nav class="study-contents no-print" aria-label={label}>
      {Object.entries(parts).map(([name, title]) => (
        <Button key={name} kind="quiet" onClick={() => goTo(name)}>
          {title}
        </Button>
      ))}
    </nav>
  );
}
