import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { DataTable } from "../../../charts/data-table";
import type { Json, JsonObject, MonthlyPrices, Problem } from "../../../engine/types";
import type { PriceColumn, PriceReading } from "../../../imports/reading";
import { monthName } from "../../../locales";
import { tokensOf } from "../../../state/pointer";
import { Notice } from "../../../ui";
import { FollowUp } from "../shared/follow-up";
import { explain } from "../shared/problems";
import { useStudy } from "../shared/study";
import { numberColumn, terms } from "../shared/terms";
import { axisIn, unitsIn } from "../shared/units";
import {
  ColumnChoice,
  likelyUnit,
  type PriceUnit,
  perKwh,
  UnitChoice,
  UseButton,
  useCalibration,
  WithReading,
} from "./parts";
import { text } from "./text";

const HOURS_PER_YEAR = 8760;

interface Props {
  /** How the study takes the months' prices in. */
  changesFor(request: JsonObject, prices: MonthlyPrices): Record<string, Json>;
}

function byMonth(stamps: readonly string[], column: PriceColumn, unit: PriceUnit): number[][] {
  const months = Array.from({ length: 12 }, (): number[] => []);
  perKwh(column, unit).forEach((price, row) => {
    if (price !== null) months[Number(stamps[row]?.slice(5, 7)) - 1]?.push(price);
  });
  return months;
}

function MonthTable({ prices, changesFor }: Props & { prices: MonthlyPrices }): JSX.Element {
  const t = text();
  const { store, currency } = useStudy();
  const lists = [prices.electricity_mean, prices.mean_stderr, prices.electricity_std, prices.std_stderr, prices.hours];
  const headings = [terms().mean, t.meanError, terms().std, t.stdError];
  const table = {
    columns: [
      { label: t.month },
      ...headings.map((label) => axisIn(label, unitsIn(currency).wholesalePrice)),
      numberColumn(t.values),
    ],
    rows: prices.hours.map((_, month) => [monthName(month, "long"), ...lists.map((list) => list[month] ?? null)]),
  };
  return (
    <>
      <DataTable name="prices-by-month" label={t.tools.hourly} table={table} testId="estimates" />
      <p class="muted small">{t.errorsTooSmall}</p>
      <UseButton label={t.useHourly} changes={changesFor(store.request.value, prices)} />
    </>
  );
}

/** Makes the tool that finds each month's mean and spread of hourly prices. */
export function hourlyTool({ changesFor }: Props): () => JSX.Element {
  function Months({ reading: { columns, stamps, stepsPerYear } }: { reading: PriceReading }): JSX.Element {
    const t = text();
    const [chosen, choose] = useState<{ index: number; unit?: PriceUnit }>({ index: 0 });
    const column = columns[chosen.index];
    const usable = column && stamps && (stepsPerYear ?? 0) >= HOURS_PER_YEAR;
    const unit = chosen.unit ?? (column ? likelyUnit(column, "per_mwh") : "per_mwh");
    const answer = useCalibration(usable ? { prices_by_month: byMonth(stamps, column, unit) } : null);
    const describe = (problem: Problem): string => {
      const [, month, hour] = tokensOf(problem.path);
      return month && !hour ? t.monthMissing(monthName(Number(month), "long")) : explain(problem);
    };
    if (!usable) return <Notice kind="error">{t.needsDates}</Notice>;
    return (
      <>
        <div class="study-row-fields">
          <ColumnChoice
            label={t.column}
            columns={columns}
            value={chosen.index}
            onChange={(index) => choose({ index })}
          />
          <UnitChoice column={column} value={unit} onChange={(picked) => choose({ ...chosen, unit: picked })} />
        </div>
        <FollowUp answer={answer} describe={describe}>
          {({ prices_by_month: prices }) => prices && <MonthTable prices={prices} changesFor={changesFor} />}
        </FollowUp>
      </>
    );
  }
  return () => <WithReading label={text().pasteHourly} Tool={Months} />;
}
