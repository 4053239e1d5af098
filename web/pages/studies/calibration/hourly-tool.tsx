import type { JSX } from "preact";
import { DataTable } from "../../../charts/data-table";
import type { Json, JsonObject, MonthlyPrices, Problem } from "../../../engine/types";
import type { PriceColumn } from "../../../imports/reading";
import { monthName } from "../../../locales";
import { tokensOf } from "../../../state/pointer";
import { Notice } from "../../../ui";
import { FollowUp } from "../shared/follow-up";
import { explain } from "../shared/problems";
import { useStudy } from "../shared/study";
import { numberColumn, terms } from "../shared/terms";
import { axisIn, unitsIn } from "../shared/units";
import { type PriceData, useChoices, WithData } from "./kept";
import { ColumnChoice, likelyUnit, type PriceUnit, perKwh, UnitChoice, UseButton, useCalibration } from "./parts";
import { text } from "./text";

const HOURS_PER_YEAR = 8760;

interface Props {
  /** How the study takes the months' prices in. */
  changesFor(request: JsonObject, prices: MonthlyPrices): Record<string, Json>;
}

function byMonth(monthOfRow: readonly number[], column: PriceColumn, unit: PriceUnit): number[][] {
  const months = Array.from({ length: 12 }, (): number[] => []);
  perKwh(column, unit).forEach((price, row) => {
    if (price !== null) months[monthOfRow[row] ?? -1]?.push(price);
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
  function Months({ data: { columns, months, stepsPerYear } }: { data: PriceData }): JSX.Element {
    const t = text();
    const [chosen, choose] = useChoices<{ index: number; unit?: PriceUnit }>("hourly", { index: 0 });
    const column = columns[chosen.index];
    const usable = column && months && (stepsPerYear ?? 0) >= HOURS_PER_YEAR;
    const unit = chosen.unit ?? (column ? likelyUnit(column, "per_mwh") : "per_mwh");
    const answer = useCalibration(usable ? { prices_by_month: byMonth(months, column, unit) } : null);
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
            onChange={(index) => choose({ index, unit: undefined })}
          />
          <UnitChoice column={column} value={unit} onChange={(picked) => choose({ unit: picked })} />
        </div>
        <FollowUp answer={answer} describe={describe}>
          {({ prices_by_month: prices }) => prices && <MonthTable prices={prices} changesFor={changesFor} />}
        </FollowUp>
      </>
    );
  }
  return () => <WithData tool="hourly" label={text().pasteHourly} Tool={Months} />;
}
