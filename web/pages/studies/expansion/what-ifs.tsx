import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { DataTable } from "../../../charts/data-table";
import type { ExpansionStage, Json, JsonObject, ScenariosResult } from "../../../engine/types";
import { type Bilingual, inLanguage, messages } from "../../../locales";
import { getAt, tokensOf } from "../../../state/pointer";
import { ChoiceField } from "../../../ui";
import { numberColumn, terms } from "../shared/terms";
import { moneyIn } from "../shared/units";
import { type ReadyMade, readyMade } from "../what-ifs/ready-made";
import { outputOf, scenariosOver } from "../what-ifs/requests";
import { UNCHANGED } from "../what-ifs/settings";
import { isSimulated } from "./revenue-source";
import { study } from "./study";
import { text as pageText } from "./text";
import { RegionMap } from "./tree-charts";

type Changes = Record<string, Json>;

interface Variant {
  label: Bilingual;
  changes(base: JsonObject): Changes;
  /** The earliest quarter and the most down-moves of the paper's section 4.3, by stage. */
  published: Record<string, [number, number]>;
}

/** The electrolyser and the methanation: the paper's 7.0 million of its plant's 7.285. */
const DECLINING_INVESTMENT = 7_000_000;

const text = messages({
  en: { inPaper: (label: string) => `${label}, published`, drawn: "Scenario drawn" },
  de: { inPaper: (label) => `${label}, veröffentlicht`, drawn: "Gezeichnetes Szenario" },
});

function stagesOf(base: JsonObject): JsonObject[] {
  return (base.stages ?? []) as JsonObject[];
}

/** Typed revenue moves in the proportion in which the paper's own tree does, to `start` and `step`. */
function revenueOf(
  base: JsonObject,
  simulated: Record<string, number>,
  typed: { start: number; step: number },
): Changes {
  const entries = isSimulated(base)
    ? Object.entries(simulated).map(([key, value]) => [`/revenue/simulated/${key}`, value])
    : Object.entries(typed).map(([key, value]) => {
        const pointer = `/revenue/${key}`;
        return [pointer, (value * Number(getAt(base, pointer))) / Number(getAt(study.paper, pointer))];
      });
  return Object.fromEntries(entries);
}

function fallingCosts(base: JsonObject): Changes {
  const falling = (stage: JsonObject): JsonObject => ({
    ...stage,
    cost_decline: 0.01,
    declining_investment: Math.min(DECLINING_INVESTMENT, Number(stage.investment)),
  });
  return { "/stages": stagesOf(base).map(falling) };
}

const VARIANTS: Variant[] = [
  { label: UNCHANGED, changes: () => ({}), published: { plant: [7, 17], extension: [7, 17] } },
  {
    label: { en: "A weaker extension, 75 %", de: "Schwächere Erweiterung, 75 %" },
    changes: (base) => ({
      "/stages": stagesOf(base).map((stage, index) => (index > 0 ? { ...stage, revenue_share: 0.75 } : stage)),
    }),
    published: { plant: [7, 17], extension: [11, 12] },
  },
  {
    label: { en: "Price spread grows 1 % a year", de: "Preisstreuung wächst 1 % pro Jahr" },
    changes: (base) => revenueOf(base, { electricity_std_growth: 0.01 }, { start: 129_686, step: 22_409 }),
    published: { plant: [6, 18] },
  },
  {
    label: { en: "Gas subsidy of 2.5 ct/kWh", de: "Gasförderung von 2,5 ct/kWh" },
    changes: (base) => revenueOf(base, { gas_subsidy: 0.025 }, { start: 152_743, step: 20_851 }),
    published: { plant: [5, 19] },
  },
  {
    label: { en: "Costs fall 1 % a year", de: "Kosten sinken 1 % pro Jahr" },
    changes: fallingCosts,
    published: { plant: [7, 19] },
  },
  {
    label: { en: "The last three together", de: "Die letzten drei zusammen" },
    changes: (base) => ({
      ...revenueOf(base, { electricity_std_growth: 0.01, gas_subsidy: 0.025 }, { start: 167_043, step: 23_075 }),
      ...fallingCosts(base),
    }),
    published: { plant: [5, 23] },
  },
];

function Scenarios({ result }: { result: ScenariosResult<ExpansionStage> }): JSX.Element {
  const [t, page, words, money] = [text(), pageText(), terms(), moneyIn(study.currency)];
  const [drawn, setDrawn] = useState(VARIANTS.length - 1);
  const [output = ""] = result.outputs;
  const stages = result.scenarios.map(({ results }) => results[output]);
  const labels = VARIANTS.map(({ label }) => inLanguage(label));
  const counts = [
    page.earliestQuarter,
    t.inPaper(page.earliestQuarter),
    page.mostDownMoves,
    t.inPaper(page.mostDownMoves),
  ];
  const table = {
    columns: [{ label: words.scenario }, money.axis(words.optionValue), ...counts.map((label) => numberColumn(label))],
    rows: VARIANTS.map(({ published }, index) => {
      const { option_value = null, earliest_quarter = null, max_down_moves = null } = stages[index] ?? {};
      const stage = tokensOf(output)[1] ?? "";
      const [quarter = null, moves = null] = (Object.hasOwn(published, stage) && published[stage]) || [];
      return [labels[index] ?? "", option_value, earliest_quarter, quarter, max_down_moves, moves];
    }),
  };
  const stage = stages[drawn];
  return (
    <>
      <DataTable name="power-to-gas-scenarios" label={words.scenario} table={table} />
      <ChoiceField
        label={t.drawn}
        value={String(drawn)}
        options={labels.map((label, index) => ({ value: String(index), label }))}
        onChange={(index) => setDrawn(Number(index))}
      />
      {stage && <RegionMap stage={stage} heading={labels[drawn]} />}
    </>
  );
}

export const WHAT_IFS: ReadyMade[] = [
  readyMade<ScenariosResult<ExpansionStage>>({
    label: { en: "Scenarios", de: "Szenarien" },
    note: {
      en: "The paper’s four scenarios, and the last three together. It does not print their trees. For typed revenue, their start and step are assumed: solved from the revenues that it reports. Its figures carry the error in equation 13, which you can switch on under the inputs.",
      de: "Die vier Szenarien der Studie und die letzten drei zusammen. Deren Bäume druckt sie nicht ab. Bei eingegebenem Erlös sind Start und Schritt angenommen, nämlich aus den berichteten Erlösen zurückgerechnet. Die veröffentlichten Zahlen tragen den Fehler in Gleichung 13, den Sie bei den Eingaben einschalten können.",
    },
    request: ({ base, subject }) =>
      scenariosOver(
        { ...base, trees: true },
        [outputOf(study, subject, "")],
        Object.fromEntries(VARIANTS.map(({ changes }, index) => [index, changes(base)])),
      ),
    show: (result) => <Scenarios result={result} />,
  }),
];
