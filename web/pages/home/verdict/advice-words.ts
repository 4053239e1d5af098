import type { Deadline, HomeAdvice, HomeResult, PurchaseAdvice, Technology } from "../../../engine/types";
import { formatDate, formatMoney, formatMonth, formatNumber, formatShortDate, roundEstimate } from "../../../locales";
import { text } from "./advice-text";
import { assumptionAt, estimate, isPurchase, usedNumber } from "./reading";

export interface AdviceWords {
  /** Two or three words, such as "Wait". */
  tag: string;
  tone: "now" | "wait" | "neutral";
  /** What to do, and when. */
  sentence: string;
  /** Why, and at what price: whole sentences. */
  details: string[];
}

const TONES: Partial<Record<HomeAdvice["kind"], AdviceWords["tone"]>> = { now: "now", by_date: "now", later: "wait" };

/** Beyond this the model knows the year at best. */
const MONTH_KNOWN_FOR_MS = 1.5 * 365 * 86_400_000;

function when({ today }: HomeResult, date: string | null): string {
  if (date === null || date <= today) return text().inAYear;
  const isNear = Date.parse(date) - Date.parse(today) < MONTH_KNOWN_FOR_MS;
  return isNear ? text().inMonth(formatMonth(date)) : text().aroundYear(date.slice(0, 4));
}

function sentenceFor(result: HomeResult, technology: Technology, advice: HomeAdvice): string {
  const t = text();
  switch (advice.kind) {
    case "owned":
      return t.owned[technology];
    case "not_possible":
      return advice.reason === "no_battery" ? t.noBattery : technology === "pv" ? t.noRoof : t.noSolar;
    case "now":
      return t.now(formatMonth(result.today));
    case "by_date":
      return (technology === "heat_pump" ? t.applyBy : t.orderBy)(formatDate(advice.deadline.last_day));
    case "later":
      return (advice.reason === "boiler_wears_out" ? t.waitForBoiler : t.waitForPrices)(when(result, advice.date));
    case "never":
      return t.never((result.calendar_dates.at(-1) ?? result.today).slice(0, 4));
    case "about_equal":
      if (!advice.between.includes("later")) return t.nowOrNever(formatMonth(result.today));
      return (advice.between.includes("now") ? t.nowOrLater : t.laterOrNever)(when(result, advice.date));
  }
}

function sizeOf(result: HomeResult, technology: Technology): string {
  if (technology === "heat_pump") return "";
  if (technology === "battery") return `${formatNumber(usedNumber(result, "/home/battery_kwh") ?? 0, 1)}\u00a0kWh`;
  const roofs = result.assumptions.filter(({ path }) => /^\/home\/roofs\/\d+\/kwp$/.test(path));
  return `${formatNumber(
    roofs.reduce((kwp, { value }) => kwp + Number(value), 0),
    1,
  )}\u00a0kWp`;
}

function priceOf(result: HomeResult, technology: Technology, { cost, aid }: PurchaseAdvice): string {
  const quoted = assumptionAt(result, `/quotes/${technology}`)?.set_by_user ?? false;
  const shown = quoted ? formatMoney(cost, { currency: result.currency }) : estimate(result, cost);
  const lessAid = roundEstimate(aid) > 0 ? text().lessAid(estimate(result, aid)) : "";
  return `${text().price(sizeOf(result, technology), shown, quoted)}${lessAid}.`;
}

/** What missing a deadline costs, as a sentence that follows its date. */
export function deadlineLoss(result: HomeResult, { rule, loss }: Deadline): string {
  return text().afterThat(estimate(result, loss))[rule];
}

function worthOf(result: HomeResult, technology: Technology, advice: PurchaseAdvice): string | null {
  const t = text();
  if (advice.kind === "now" || advice.kind === "by_date") {
    const { battery } = result.advice;
    const withBattery = technology === "pv" && isPurchase(battery) && battery.gain > 0.1 * advice.gain;
    return roundEstimate(advice.gain) > 0 ? t.adds(estimate(result, advice.gain), withBattery) : null;
  }
  if (advice.kind === "about_equal" && advice.between.includes("now")) {
    return advice.between.includes("later") ? t.adds(estimate(result, advice.gain), false) : t.yourChoice;
  }
  if (roundEstimate(advice.now_or_never) < 0) return t.nowWouldLose(estimate(result, -advice.now_or_never));
  return roundEstimate(advice.now_or_later) < 0 ? t.waitingGains(estimate(result, -advice.now_or_later)) : null;
}

export function adviceWords(result: HomeResult, technology: Technology): AdviceWords {
  const advice = result.advice[technology];
  const details = isPurchase(advice)
    ? [
        advice.kind === "by_date" ? deadlineLoss(result, advice.deadline) : null,
        priceOf(result, technology, advice),
        worthOf(result, technology, advice),
      ]
    : [];
  return {
    tag: advice.kind === "by_date" ? text().tagBy(formatShortDate(advice.deadline.last_day)) : text().tags[advice.kind],
    tone: TONES[advice.kind] ?? "neutral",
    sentence: sentenceFor(result, technology, advice),
    details: details.filter((detail) => detail !== null),
  };
}
