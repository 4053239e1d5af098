import type { HomeResult } from "../../../engine/types";
import { formatPercent, messages, roundEstimate } from "../../../locales";
import { type Figure, Figures } from "../../../ui";
import { estimate, horizonYears } from "./reading";
import "./verdict.css";

const NOTABLE_COST = 50;

const text = messages({
  en: {
    gain: "Gain over changing nothing",
    gainNote: (years: number) => `over ${years} years, in today’s money`,
    outlay: "Money needed now",
    outlayNote: "after grants, for the next six months’ orders",
    noOutlay: "nothing to order yet",
    wait: "Cost of waiting a year",
    waitNote: "if you put it all off",
    noHurry: "there is no hurry",
    loss: "Chance of a loss",
    lossNote: "from price swings alone",
    todaysPrices: (amount: string, gains: boolean) =>
      `If energy stayed at today’s prices, you would ${gains ? "gain" : "lose"} about ${amount}.`,
    under: (share: string) => `under ${share}`,
  },
  de: {
    gain: "Vorteil gegenüber Nichtstun",
    gainNote: (years) => `über ${years} Jahre, in heutigem Geld`,
    outlay: "Jetzt nötiges Geld",
    outlayNote: "nach Förderung, für das nächste halbe Jahr",
    noOutlay: "noch ist nichts zu bestellen",
    wait: "Ein Jahr Warten kostet",
    waitNote: "wenn Sie alles aufschieben",
    noHurry: "es eilt nicht",
    loss: "Verlustrisiko",
    lossNote: "allein durch Preisschwankungen",
    todaysPrices: (amount, gains) =>
      `Blieben die Energiepreise wie heute, läge Ihr ${gains ? "Vorteil" : "Verlust"} bei rund ${amount}.`,
    under: (share) => `unter ${share}`,
  },
});

/** Never "0 %": a model that has seen no loss has not ruled one out. */
export function formatChance(share: number): string {
  if (share < 0.01) return text().under(formatPercent(0.01));
  return formatPercent(share < 0.1 || share > 0.9 ? share : Math.round(share * 20) / 20);
}

export function gainFigure(result: HomeResult): Figure {
  const gain = roundEstimate(result.plan.value);
  return {
    label: text().gain,
    value: estimate(result, gain, true),
    note: text().gainNote(horizonYears(result)),
    tone: gain > 0 ? "gain" : gain < 0 ? "loss" : undefined,
    testId: "gain",
  };
}

export function keyFigures(result: HomeResult): Figure[] {
  const t = text();
  const { outlay_soon } = result;
  const { wait_a_year, distribution } = result.plan;
  // Where the plan waits anyway, what is left of this is chance.
  const costOfWaiting = wait_a_year.cost < NOTABLE_COST ? 0 : roundEstimate(wait_a_year.cost);
  return [
    gainFigure(result),
    { label: t.outlay, value: estimate(result, outlay_soon), note: outlay_soon > 0 ? t.outlayNote : t.noOutlay },
    { label: t.wait, value: estimate(result, costOfWaiting), note: costOfWaiting > 0 ? t.waitNote : t.noHurry },
    { label: t.loss, value: formatChance(distribution.loss_probability), note: t.lossNote },
  ];
}

/** How much of the gain rests on rising prices, where that is a good part of it. */
function todaysPricesSentence(result: HomeResult): string | null {
  const { plan, value_at_todays_prices: value } = result;
  if (roundEstimate(value) === 0 || plan.value - value < 0.2 * Math.abs(plan.value)) return null;
  return text().todaysPrices(estimate(result, Math.abs(value)), value > 0);
}

export function KeyFigures({ result }: { result: HomeResult }) {
  const caution = todaysPricesSentence(result);
  return (
    <>
      <Figures figures={keyFigures(result)} />
      {caution && <p class="figures-caution">{caution}</p>}
    </>
  );
}
