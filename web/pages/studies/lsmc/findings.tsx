import type { JSX } from "preact";
import { DataTable } from "../../../charts/data-table";
import type { Table } from "../../../charts/types";
import type { LsmcResult, LsmcSystem } from "../../../engine/types";
import { nameOf } from "../shared/names";
import { Published } from "../shared/published";
import { greatest, terms } from "../shared/terms";
import { study } from "./study";
import { text } from "./text";

type Measure = (system: LsmcSystem) => number;

/** Puts each finding of the paper's section 4.1 to our result. */
function findings(result: LsmcResult): Table {
  const [t, words] = [text(), terms()];
  const systems = Object.entries(result.systems);
  const best = (measure: Measure): string => greatest(systems, ([, system]) => measure(system))?.[0] ?? "";
  const among = (heatPump: boolean, measure: Measure): number[] =>
    systems.filter(([name]) => name.startsWith("heat_pump") === heatPump).map(([, system]) => measure(system));
  const heatPumpsLead = (measure: Measure): boolean =>
    Math.min(...among(true, measure)) > Math.max(...among(false, measure));
  const claim = (finding: string, holds: boolean): string[] => [finding, t.yes, holds ? t.yes : t.no];
  return {
    columns: [{ label: t.finding }, { label: words.published }, { label: words.ours }],
    rows: [
      claim(
        t.allNegative,
        systems.every(([, { now }]) => now.mean < 0),
      ),
      claim(
        t.gainMost,
        heatPumpsLead(({ option_value }) => option_value),
      ),
      claim(
        t.earlier,
        heatPumpsLead(({ mean_wait }) => -(mean_wait ?? Infinity)),
      ),
      claim(t.solarLeast, !best(({ enpv }) => -enpv).startsWith("heat_pump")),
      [t.bestToday, nameOf("heat_pump"), nameOf(best(({ now }) => now.mean))],
      [t.bestInTheEnd, nameOf("heat_pump_pv"), nameOf(best(({ enpv }) => enpv))],
    ],
  };
}

export function Findings(): JSX.Element {
  return (
    <Published<LsmcResult> request={{ ...study.paper, wait_curve: false }} reasons={text().reasons}>
      {(result) => <DataTable name="glombik-fromme-findings" label={terms().published} table={findings(result)} />}
    </Published>
  );
}
