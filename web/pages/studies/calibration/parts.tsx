/** What the calibration tools share. */
import type { JSX } from "preact";
import { DataTable } from "../../../charts/data-table";
import type { CalibrationResult, Estimate, Json, JsonObject } from "../../../engine/types";
import type { PriceColumn } from "../../../imports/reading";
import { currencySymbol, formatSignificant } from "../../../locales";
import { getAt } from "../../../state/pointer";
import { Button, ChoiceField } from "../../../ui";
import { useFollowUp } from "../shared/follow-up";
import { nameOf } from "../shared/names";
import { useStudy } from "../shared/study";
import { type Unit, unitsIn } from "../shared/units";
import { text } from "./text";

export function useCalibration(sections: JsonObject | null): ReturnType<typeof useFollowUp<CalibrationResult>> {
  return useFollowUp<CalibrationResult>(sections && { format: 1, analysis: "calibration", ...sections });
}

/** Puts values into the study's inputs, and shows whether they are there. */
export function UseButton({ label, changes }: { label: string; changes: Record<string, Json> }): JSX.Element {
  const { store } = useStudy();
  const inUse = Object.entries(changes).every(
    ([pointer, value]) => JSON.stringify(getAt(store.request.value, pointer)) === JSON.stringify(value),
  );
  return (
    <span class="row">
      <Button onClick={() => store.change(changes)}>{label}</Button>
      <span role="status" class="gain small">
        {inUse && `✓ ${text().used}`}
      </span>
    </span>
  );
}

interface TargetProps {
  names: readonly string[];
  /** Empty for none. */
  value: string;
  onChange(name: string): void;
}

export function TargetChoice({ names, value, onChange }: TargetProps): JSX.Element {
  const t = text();
  if (names.length === 0) return <p class="muted">{t.noTarget}</p>;
  const options = [...names.map((name) => ({ value: name, label: nameOf(name) })), { value: "", label: t.nothing }];
  return <ChoiceField label={t.useFor} value={value} options={options} onChange={onChange} />;
}

/** An interval that the data hardly bounds would otherwise run to twenty digits. */
function formatEstimate(value: number): string {
  const most = 1e6;
  return value > most ? `>\u00a0${formatSignificant(most)}` : formatSignificant(Math.round(value * most) / most);
}

interface EstimatesProps {
  label: string;
  rows: readonly (readonly [string, Unit, Estimate])[];
  /** For an interval that is not one of 95 %. */
  ends?: readonly [string, string];
}

export function Estimates({ label, rows, ends }: EstimatesProps): JSX.Element {
  const t = text();

  const table = {
    columns: [t.quantity, t.estimate, ...(ends ?? [t.low, t.high])].map((heading) => ({
      label: heading,
      format: formatEstimate,
    })),
    rows: rows.map(([name, { symbol, scale }, { value, low, high }]) => [
      symbol ? `${name} (${symbol})` : name,
      ...[value, low, high].map((number) => (number === null ? null : number * scale)),
    ]),
  };
  return <DataTable name="estimates" label={label} table={table} testId="estimates" />;
}

export type PriceUnit = NonNullable<PriceColumn["unit"]>;

const PER_KWH: Record<PriceUnit, number> = { per_kwh: 1, cents_per_kwh: 100, per_mwh: 1000 };

/** Household prices above 2 a kWh can only be cents. Wholesale prices are quoted by the MWh. */
export function likelyUnit({ unit, values }: PriceColumn, large: PriceUnit): PriceUnit {
  return unit ?? (values.some((value) => value !== null && value > 2) ? large : "per_kwh");
}

export function perKwh({ values }: PriceColumn, unit: PriceUnit): (number | null)[] {
  return values.map((value) => (value === null ? null : value / PER_KWH[unit]));
}

interface UnitProps {
  column: PriceColumn;
  value: PriceUnit;
  onChange(unit: PriceUnit): void;
}

export function UnitChoice({ column, value, onChange }: UnitProps): JSX.Element {
  const t = text();
  const { currency } = useStudy();
  const { price, wholesalePrice } = unitsIn(currency);
  const options = [
    { value: "per_kwh", label: `${currencySymbol(currency)}/kWh` },
    { value: "cents_per_kwh", label: price.symbol },
    { value: "per_mwh", label: wholesalePrice.symbol },
  ] as const;
  return (
    <ChoiceField
      label={t.unit}
      hint={column.unit === null && t.unitGuessed}
      value={value}
      options={options}
      onChange={onChange}
    />
  );
}

export function ColumnChoice(props: {
  label: string;
  columns: readonly PriceColumn[];
  value: number;
  onChange(index: number): void;
}): JSX.Element {
  const options = props.columns.map(({ label }, index) => ({
    value: String(index),
    label: label || String(index + 1),
  }));
  return (
    <ChoiceField
      label={props.label}
      value={String(props.value)}
      options={options}
      onChange={(index) => props.onChange(Number(index))}
    />
  );
}
