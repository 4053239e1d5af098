import { messages } from "../../../locales";

export const text = messages({
  en: {
    basis:
      "The advice comes from a fitted policy that sees every price and cost. The thesis’s best threshold is the simple rule beside it.",
    rule: (conditions: string, value: string, chance: string) =>
      `Simple rule: invest once ${conditions}. It is worth about ${value}, and invests in ${chance} of futures.`,
    noBetterRule: "Simple rule: invest now, since no price threshold does better.",
    noRulePays: "Simple rule: do not invest, since no price threshold makes it pay.",
    byRule: "with the best threshold",
    bestRule: "Best threshold",
    policy: "Fitted policy",
    simplicity: "What the simple rule costs",
    simplicityNote:
      "A price threshold cannot see that equipment gets cheaper, or that time runs out. Here it stands beside a policy that can, fitted to the same case by least-squares Monte Carlo.",
    givesAway: (name: string, amount: string) => `${name}: the threshold gives away about ${amount}`,
    givesNothingAway: "The thresholds do about as well as the fitted policy",
    cost: "Cost of simplicity",

    threshold: "Threshold",
    thresholdOf: (name: string) => `Threshold: ${name}`,
    peak: (value: string, threshold: string) => `The mean NPV is highest, at ${value}, with ${threshold}`,
    heldAt: (conditions: string) => `With ${conditions}.`,
    best: "Best",
    meanMap: (value: string) => `The best pair of thresholds has a mean NPV of ${value}`,
    stdMap: (value: string) => `At the best pair, the NPV has a standard deviation of ${value}`,
    chanceMap: (chance: string) => `At the best pair, the investment is made in ${chance} of futures`,
    waitMap: (years: string) => `At the best pair, it is made after ${years} years on average`,
    chanceCurve: (chance: string) => `At the best threshold the investment is made in ${chance} of futures`,
    flexibility: "Flexibility value",
    nowMean: "Investing now: mean",
    nowStd: "Investing now: standard deviation",
    bestMean: "Best threshold: mean",
    bestStd: "Best threshold: standard deviation",
    reasons: [
      "The thesis draws 1,000 paths for one threshold and 500 for two. Its means are therefore uncertain by 100 to 450 €; ours rest on 100,000 paths.",
      "Its stated volatilities give a spread about a fifth wider than the one it publishes, and a wider spread makes waiting worth more.",
      "It does not print how production grows or what the heat pump costs. We assume that production grows by today’s total each year, and a cost of 18,000 €, since the upkeep of 180 € is said to be 1 %.",
      "The optimum is flat along the electricity axis, so quite different thresholds are worth almost the same. For solar alone, every threshold up to today’s price means investing now.",
      "We correct a misplaced bracket in equation 3.8, and read the feed-in tariff of “0.08 ct/kWh” as 8.2 ct.",
    ],
  },
  de: {
    basis:
      "Die Empfehlung stammt von einer geschätzten Strategie, die alle Preise und Kosten sieht. Die beste Schwelle nach der Arbeit steht als einfache Regel daneben.",
    rule: (conditions, value, chance) =>
      `Einfache Regel: investieren, sobald ${conditions}. Sie ist etwa ${value} wert und greift in ${chance} der Fälle.`,
    noBetterRule: "Einfache Regel: sofort investieren, denn keine Preisschwelle ist besser.",
    noRulePays: "Einfache Regel: nicht investieren, denn mit keiner Preisschwelle lohnt es sich.",
    byRule: "mit der besten Schwelle",
    bestRule: "Beste Schwelle",
    policy: "Geschätzte Strategie",
    simplicity: "Was die einfache Regel kostet",
    simplicityNote:
      "Eine Preisschwelle sieht weder, dass Anlagen billiger werden, noch dass die Zeit abläuft. Hier steht sie neben einer Strategie, die das kann: für denselben Fall mit Least-Squares-Monte-Carlo geschätzt.",
    givesAway: (name, amount) => `${name}: Die Schwelle verschenkt etwa ${amount}`,
    givesNothingAway: "Die Schwellen sind etwa so gut wie die geschätzte Strategie",
    cost: "Preis der Einfachheit",

    threshold: "Schwelle",
    thresholdOf: (name) => `Schwelle: ${name}`,
    peak: (value, threshold) => `Der mittlere Kapitalwert ist mit ${value} am höchsten bei ${threshold}`,
    heldAt: (conditions) => `Bei ${conditions}.`,
    best: "Optimum",
    meanMap: (value) => `Das beste Schwellenpaar hat einen mittleren Kapitalwert von ${value}`,
    stdMap: (value) => `Beim besten Paar hat der Kapitalwert eine Standardabweichung von ${value}`,
    chanceMap: (chance) => `Beim besten Paar wird in ${chance} der Fälle investiert`,
    waitMap: (years) => `Beim besten Paar wird im Mittel nach ${years} Jahren investiert`,
    chanceCurve: (chance) => `Bei der besten Schwelle wird in ${chance} der Fälle investiert`,
    flexibility: "Flexibilitätswert",
    nowMean: "Sofort: Mittelwert",
    nowStd: "Sofort: Streuung",
    bestMean: "Beste Schwelle: Mittelwert",
    bestStd: "Beste Schwelle: Streuung",
    reasons: [
      "Die Arbeit zieht 1.000 Pfade für eine Schwelle und 500 für zwei. Deren Mittelwerte sind daher um 100 bis 450 € unsicher; unsere beruhen auf 100.000 Pfaden.",
      "Die dort angegebenen Volatilitäten ergeben eine etwa ein Fünftel breitere Streuung als die veröffentlichte, und mehr Streuung macht Warten wertvoller.",
      "Sie nennt weder das Wachstum der Produktion noch den Preis der Wärmepumpe. Wir nehmen an, dass die Produktion jedes Jahr um die heutige Gesamtmenge wächst, und setzen 18.000 € an, da die Wartung von 180 € 1 % sein soll.",
      "Entlang des Strompreises ist das Optimum flach, sodass recht verschiedene Schwellen fast gleich viel wert sind. Bei Solar allein heißt jede Schwelle bis zum heutigen Preis: sofort investieren.",
      "Wir korrigieren eine verrutschte Klammer in Gleichung 3.8 und lesen die Einspeisevergütung von „0,08 ct/kWh“ als 8,2 ct.",
    ],
  },
});
