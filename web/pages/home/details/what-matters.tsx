import { TornadoChart } from "../../../charts/tornado-chart";
import type { HomeResult } from "../../../engine/types";
import { messages, roundEstimate } from "../../../locales";
import { inputLabel, inputValueText } from "../form/describe-input";
import { estimate } from "../verdict/reading";
import { moneyAxis } from "./money-charts";
import { GAIN } from "./tornado-request";

type Results = { results: Record<string, number> };
type End = Results & { value: number };

/** What the page reads of a `tornado` result. */
export interface HomeTornado {
  base: Results;
  bars: { name: string; low: End; high: End }[];
}

const BARS_SHOWN = 6;

const text = messages({
  en: {
    first: (label: string) => `The biggest lever: ${label.toLowerCase()}.`,
    at: (input: string, amount: string, more: boolean) =>
      `At ${input} you gain about ${amount} ${more ? "more" : "less"}.`,
    nothing: "None of the prices and quotes we varied moves your result by much.",
    title: "How far each figure moves your gain",
    caption: "One figure changes at a time, and the plan adapts to it.",
    axis: (symbol: string) => `Change in your gain (${symbol})`,
  },
  de: {
    first: (label) => `Der größte Hebel: ${label}.`,
    at: (input, amount, more) => `Bei ${input} ist Ihr Vorteil rund ${amount} ${more ? "größer" : "kleiner"}.`,
    nothing: "Keiner der geprüften Preise verändert Ihr Ergebnis nennenswert.",
    title: "So stark bewegt jede Größe Ihren Vorteil",
    caption: "Es ändert sich jeweils eine Größe, und der Plan passt sich ihr an.",
    axis: (symbol) => `Änderung Ihres Vorteils (${symbol})`,
  },
});

export function WhatMatters({ result, tornado }: { result: HomeResult; tornado: HomeTornado }) {
  const t = text();
  const change = ({ results }: End): number => (results[GAIN] ?? 0) - (tornado.base.results[GAIN] ?? 0);
  const bars = tornado.bars
    .map(({ name, low, high }) => ({
      label: inputLabel(name),
      low: change(low),
      high: change(high),
      lowText: inputValueText(name, low.value, result.currency, 3),
      highText: inputValueText(name, high.value, result.currency, 3),
    }))
    .filter(({ low, high }) => roundEstimate(high - low) !== 0)
    .slice(0, BARS_SHOWN);
  const [first] = bars;
  if (!first) return <p>{t.nothing}</p>;
  const at = (input: string, amount: number): string =>
    roundEstimate(amount) === 0 ? "" : t.at(input, estimate(result, Math.abs(amount)), amount > 0);
  return (
    <>
      <p>
        <b>{t.first(first.label)}</b> {at(first.lowText, first.low)} {at(first.highText, first.high)}
      </p>
      <TornadoChart
        name="what-matters"
        title={t.title}
        caption={t.caption}
        value={moneyAxis(result, t.axis)}
        base={0}
        bars={bars}
      />
    </>
  );
}
