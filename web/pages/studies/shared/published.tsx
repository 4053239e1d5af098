import type { ComponentChildren, JSX } from "preact";
import { DataTable } from "../../../charts/data-table";
import { messages } from "../../../locales";
import { Card } from "../../../ui";
import { Part } from "./contents";
import { FollowUp, useFollowUp } from "./follow-up";
import { terms } from "./terms";

const text = messages({
  en: {
    title: "The paper’s figures beside ours",
    basis: "Ours are worked out here, on the paper’s inputs, whatever you have changed.",
    why: "Why they differ",
  },
  de: {
    title: "Die Zahlen der Studie neben unseren",
    basis: "Unsere werden hier mit den Eingaben der Studie berechnet, unabhängig von Ihren Änderungen.",
    why: "Warum sie abweichen",
  },
});

interface Props<Result> {
  /** The paper's own inputs. */
  request: object;
  reasons: readonly string[];
  children(result: Result): ComponentChildren;
}

export function Published<Result>({ request, reasons, children }: Props<Result>): JSX.Element {
  const t = text();
  const answer = useFollowUp<Result>(request);
  return (
    <Part name="published">
      <Card title={t.title} testId="published">
        <p class="muted small">{t.basis}</p>
        <FollowUp answer={answer}>{children}</FollowUp>
        <h3>{t.why}</h3>
        <ul class="study-notes">
          {reasons.map((reason) => (
            <li key={reason}>{reason}</li>
          ))}
        </ul>
      </Card>
    </Part>
  );
}

/** A figure's name and format, then its published value, then ours. */
export type Compared = [label: string, format: (value: number) => string, ...values: (number | null | undefined)[]];

interface ComparisonProps {
  name: string;
  heading?: string;
  /** The names of our columns, where there are several. */
  ours?: readonly string[];
  rows: readonly Compared[];
}

export function Comparison({
  name,
  heading = terms().figure,
  ours = [terms().ours],
  rows,
}: ComparisonProps): JSX.Element {
  const table = {
    columns: [heading, terms().published, ...ours].map((label) => ({ label })),
    rows: rows.map(([label, , ...values]) => [label, ...values.map((value) => value ?? null)]),
  };
  return <DataTable name={name} label={text().title} table={table} rowFormats={rows.map(([, format]) => format)} />;
}
