import type { Marker } from "../../../charts/types";
import type { HubResult, JsonObject, SweepResult } from "../../../engine/types";
import type { Bilingual } from "../../../locales";
import { correlationChange, correlationEntry, correlationOf } from "../editor/correlations";
import { nameOf } from "../shared/names";
import { withChanges } from "../shared/request-store";
import { type ReadyMade, readyMade } from "../what-ifs/ready-made";
import { type Basis, sweepRequest } from "../what-ifs/requests";
import { SweepChart } from "../what-ifs/sweep";
import { study } from "./study";
import { text } from "./text";

/** One rule if all hubs cost the same, and otherwise one for each. */
export function investmentMarkers(result: HubResult | null, axis: "x" | "y"): Marker[] {
  const hubs = Object.entries(result?.hubs ?? {}).filter(([, { investment }]) => investment > 0);
  const alike = new Set(hubs.map(([, { investment }]) => investment)).size === 1;
  return (alike ? hubs.slice(0, 1) : hubs).map(([name, { investment }]) => ({
    [axis]: investment,
    label: alike ? text().investment : `${text().investment}: ${nameOf(name)}`,
  }));
}

function sweeping(label: Bilingual, note: Bilingual, request: (basis: Basis) => JsonObject): ReadyMade {
  return readyMade<SweepResult>({
    label,
    note,
    request,
    show: (result, { variables }) => (
      <SweepChart result={result} variables={variables} markers={investmentMarkers(study.answer.result.peek(), "y")} />
    ),
  });
}

export const WHAT_IFS: ReadyMade[] = [
  sweeping(
    { en: "Discount rate", de: "Kalkulationszins" },
    {
      en: "From 4 to 10 %, as in the paper. It finds that 10 % instead of 7 % costs the basic hub about 20,000 francs.",
      de: "Von 4 bis 10 %, wie in der Studie. Befund der Studie: 10 % statt 7 % kosten den einfachen Hub etwa 20.000 Franken.",
    },
    (basis) =>
      sweepRequest(basis, {
        id: "discount_rate" in basis.base ? "/discount_rate" : "/continuous_discount_rate",
        low: 0.04,
        high: 0.1,
        count: 7,
      }),
  ),
  sweeping(
    { en: "Volatility", de: "Volatilität" },
    {
      en: "A hub gains from high electricity prices and stands idle at low ones, so the paper finds that volatility adds value. The range is assumed.",
      de: "Ein Hub verdient an hohen Strompreisen und steht bei niedrigen still. Laut der Studie steigert Volatilität daher den Wert. Die Spanne ist angenommen.",
    },
    (basis) => sweepRequest(basis, { id: "/market/factors/electricity/volatility", low: 0.3, high: 0.7, count: 5 }),
  ),
  sweeping(
    { en: "Correlation", de: "Korrelation" },
    {
      en: "The more gas and electricity move together, the rarer is dear electricity with cheap gas, so the paper finds that the value falls. The range is assumed; above about 0.75 it would contradict the paper’s other two correlations.",
      de: "Je mehr sich Gas und Strom gemeinsam bewegen, desto seltener trifft teurer Strom auf billiges Gas. Laut der Studie sinkt daher der Wert. Die Spanne ist angenommen; über etwa 0,75 widerspräche sie den beiden anderen Korrelationen der Studie.",
    },
    (basis) => {
      const pair = ["gas", "electricity"] as const;
      const base = withChanges(basis.base, correlationChange(basis.base, pair, correlationOf(basis.base, pair)));
      return sweepRequest(
        { ...basis, base },
        { id: `${correlationEntry(base, pair)}/2`, low: -0.1, high: 0.7, count: 5 },
      );
    },
  ),
];
