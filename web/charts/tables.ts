import type { Axis, Column, Table } from "./types";

/** A column for one series of a measured thing, as in "Solar: Net present value (€)". */
export function seriesColumn(label: string, axis: Axis): Column {
  return { ...axis, label: label && label !== axis.label ? `${label}: ${axis.label}` : axis.label };
}

/** One tooltip for each row whose first cell is a number: the place, then each series' value there. */
export function rowTips(table: Table, labels: readonly string[]): { x: number; text: string }[] {
  const [head, ...columns] = table.columns;
  return table.rows.flatMap(([x, ...cells]) => {
    if (typeof x !== "number") return [];
    const lines = cells.flatMap((cell, index) =>
      typeof cell === "number" ? [`${labels[index]}: ${columns[index]?.format?.(cell)}`] : [],
    );
    return [{ x, text: [`${head?.label}: ${head?.format?.(x)}`, ...lines].join("\n") }];
  });
}
