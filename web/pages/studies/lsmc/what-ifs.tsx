import type { JSX } from "preact";
import { LineChart } from "../../../charts/line-chart";
import { shareAxis } from "../../../charts/messages";
import type { JsonObject, LsmcSystem, ScenariosResult } from "../../../engine/types";
import { inLanguage, messages } from "../../../locales";
import { seriesColor } from "../shared/names";
import { greatest, terms, yearsAxis } from "../shared/terms";
import { axisIn, moneyIn, unitsIn } from "../shared/units";
import { type ReadyMade, readyMade } from "../what-ifs/ready-made";
import { type Basis, onlySubject, outputOf, scenariosOver } from "../what-ifs/requests";
import { CARBON, type Policy, policyChanges, SUBSIDIES } from "./policies";
import { study } from "./study";
import { text as pageText } from "./text";

type Curves = ScenariosResult<LsmcSystem["wait_curve"]>;
type Variant = readonly [carbon: Policy, subsidy: Policy];

const text = messages({
  en: {
    highest: (name: string, value: string) => `“${name}” gives the highest ENPV, ${value}`,
    carbonPaths: "Assumed: what a higher CO₂ price adds to gas",
    surcharge: "Surcharge",
    subsidyPaths: "Assumed: the heat pump’s subsidy",
    share: "Share of the cost",
  },
  de: {
    highest: (name, value) => `„${name}“ ergibt den höchsten ENPV, ${value}`,
    carbonPaths: "Angenommen: Aufschlag eines höheren CO₂-Preises auf Gas",
    surcharge: "Aufschlag",
    subsidyPaths: "Angenommen: Förderung der Wärmepumpe",
    share: "Anteil an den Kosten",
  },
});

const carbonPrices: Policy[] = Object.values(CARBON);
const subsidies: Policy[] = Object.values(SUBSIDIES);
const paidSubsidies = subsidies.filter((subsidy) => subsidy !== SUBSIDIES.none);

function requestFor(variants: readonly Variant[]): (basis: Basis) => JsonObject {
  return (basis) =>
    scenariosOver(
      { ...onlySubject(basis), wait_curve: true },
      [outputOf(study, basis.subject, "/wait_curve")],
      Object.fromEntries(
        variants.map((variant, index) => [
          index,
          policyChanges(basis.base, ...variant, study.answer.result.peek()?.fans.gas),
        ]),
      ),
    );
}

interface CurvesProps {
  result: Curves;
  /** One for each curve, from the scenario at `first` on. */
  policies: readonly Policy[];
  first?: number;
  heading?: string;
}

function EnpvCurves({ result, policies, first = 0, heading }: CurvesProps): JSX.Element {
  const money = moneyIn(study.currency);
  const series = policies.map(({ label }, index) => {
    const curve = result.scenarios[first + index]?.results[result.outputs[0] ?? ""];
    return {
      label: inLanguage(label),
      color: seriesColor(index),
      x: curve?.max_wait_years ?? [],
      y: curve?.enpv ?? [],
    };
  });
  const best = greatest(series, ({ y }) => y.at(-1) ?? 0);
  const finding = text().highest(best?.label ?? "", money.about(best?.y.at(-1) ?? 0));
  return (
    <LineChart
      title={heading ? `${heading}: ${finding}` : finding}
      name="enpv-by-scenario"
      x={yearsAxis(pageText().longestWait)}
      y={money.axis(terms().enpv)}
      series={series}
    />
  );
}

function AssumedPaths({ policies }: { policies: readonly Policy[] }): JSX.Element {
  const t = text();
  const step = policies === subsidies;
  const series = policies.map(({ label, path }, index) => {
    const held = step ? [...path, [22, 0] as const] : path;
    return {
      label: inLanguage(label),
      color: seriesColor(index),
      x: held.map(([year]) => year),
      y: held.map(([, value]) => value),
      step,
    };
  });
  const y = step ? shareAxis(t.share) : axisIn(t.surcharge, unitsIn(study.currency).price);
  return (
    <LineChart
      title={step ? t.subsidyPaths : t.carbonPaths}
      name="assumed-paths"
      x={yearsAxis()}
      y={y}
      series={series}
    />
  );
}

function beside(policies: readonly Policy[]): (result: Curves) => JSX.Element {
  return (result) => (
    <div class="study-charts">
      <EnpvCurves result={result} policies={policies} />
      <AssumedPaths policies={policies} />
    </div>
  );
}

export const WHAT_IFS: ReadyMade[] = [
  readyMade<Curves>({
    label: { en: "CO₂ price", de: "CO₂-Preis" },
    note: {
      en: "Three CO₂ prices, with no subsidy. The paper draws its paths (Prognos, T45 and Agora) but prints no numbers, so ours are assumed in their shape. It finds that an early rise makes early investment worth more.",
      de: "Drei CO₂-Preise, ohne Förderung. Die Studie zeichnet ihre Pfade (Prognos, T45 und Agora), nennt aber keine Zahlen. Unsere sind in deren Form angenommen. Befund der Studie: Ein früher Anstieg macht frühes Investieren wertvoller.",
    },
    request: requestFor(carbonPrices.map((carbon) => [carbon, SUBSIDIES.none])),
    show: beside(carbonPrices),
  }),
  readyMade<Curves>({
    label: { en: "Subsidy", de: "Förderung" },
    note: {
      en: "A low, a base and a high subsidy for the heat pump, at the base CO₂ price. The paths are assumed; the paper states only that the base subsidy falls from 2029. It finds that waiting adds value only while the subsidy lasts.",
      de: "Eine niedrige, eine mittlere und eine hohe Förderung der Wärmepumpe, beim CO₂-Basispreis. Die Pfade sind angenommen; die Studie nennt nur, dass die mittlere ab 2029 sinkt. Befund der Studie: Warten bringt nur etwas, solange gefördert wird.",
    },
    request: requestFor(subsidies.map((subsidy) => [CARBON.base, subsidy])),
    show: beside(subsidies),
  }),
  readyMade<Curves>({
    label: { en: "Both", de: "Beides" },
    note: {
      en: "Each of the three assumed CO₂ prices with each of the three assumed subsidies.",
      de: "Jeder der drei angenommenen CO₂-Preise mit jeder der drei angenommenen Förderungen.",
    },
    request: requestFor(paidSubsidies.flatMap((subsidy) => carbonPrices.map((carbon): Variant => [carbon, subsidy]))),
    show: (result) => (
      <div class="study-charts">
        {paidSubsidies.map(({ label }, index) => (
          <EnpvCurves
            key={label.en}
            result={result}
            policies={carbonPrices}
            first={index * carbonPrices.length}
            heading={inLanguage(label)}
          />
        ))}
      </div>
    ),
  }),
];
