// One year of consumption, written in any of the layouts that the reader promises to understand.
import fc from "fast-check";
import { gzipSync } from "fflate";
import { type Cell, xlsx } from "./files";

const minute = 60_000;
const hour = 60 * minute;
// The year 2023 in Berlin, with its two clock changes written out so that no time-zone code is shared with the reader.
const yearStart = Date.UTC(2022, 11, 31, 23);
const offsetAt = (utc: number): number =>
  (utc >= Date.UTC(2023, 2, 26, 1) && utc < Date.UTC(2023, 9, 29, 1) ? 2 : 1) * hour;

/** The meter in Wh at each quarter-hour's start. Evenings use most. */
const meterWh = [12_345_678];
export const whByHourOfDay = new Array<number>(24).fill(0);
for (let i = 0; i < 35_040; i++) {
  const utc = yearStart + i * 15 * minute;
  const hourOfDay = new Date(utc + offsetAt(utc)).getUTCHours();
  const used =
    40 + ((i * i * 7919) % 61) + (hourOfDay === 19 ? 400 : 0) + Math.round(20 * Math.cos((i / 35_040) * 2 * Math.PI));
  meterWh.push((meterWh[i] ?? 0) + used);
  whByHourOfDay[hourOfDay] = (whByHourOfDay[hourOfDay] ?? 0) + used;
}
const meterAt = (utc: number): number => meterWh[(utc - yearStart) / (15 * minute)] ?? Number.NaN;
export const yearKwh = (meterAt(yearStart + 8760 * hour) - meterAt(yearStart)) / 1000;

export const layouts = fc.record({
  step: fc.constantFrom(15, 30, 60, 60, 60, 60, "day", "day", "month"),
  quantity: fc.constantFrom("kWh", "Wh", "kW", "W", "reading"),
  stamps: fc.constantFrom("start", "end", "both"),
  clock: fc.constantFrom("local", "local", "offset", "utc"),
  dates: fc.constantFrom("german", "short", "iso", "slash", "us", "serial"),
  splitTime: fc.boolean(),
  container: fc.constantFrom("utf8", "bom", "latin1", "utf16le", "utf16be", "gzip", "xlsx"),
  separator: fc.constantFrom(";", ",", "\t", "|"),
  quoteAll: fc.boolean(),
  decimal: fc.constantFrom(",", "."),
  thousands: fc.boolean(),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  letters: fc.constantFrom("de", "en", "DE", "lower"),
  extras: fc.subarray(["feedIn", "status", "meter"]),
  valueLast: fc.boolean(),
  title: fc.boolean(),
  total: fc.boolean(),
  emptyRows: fc.boolean(),
  newestFirst: fc.boolean(),
});
export type Layout = typeof layouts extends fc.Arbitrary<infer Value> ? Value : never;

function boundaries({ step }: Layout): number[] {
  if (typeof step === "number")
    return Array.from({ length: 525_600 / step + 1 }, (_, i) => yearStart + i * step * minute);
  const walls = Array.from({ length: step === "day" ? 366 : 13 }, (_, i) =>
    step === "day" ? Date.UTC(2023, 0, 1 + i) : Date.UTC(2023, i),
  );
  return walls.map((wall) => wall - offsetAt(wall - hour));
}

function numberCell(value: number, decimals: number, layout: Layout): Cell {
  if (layout.container === "xlsx") return value;
  const [whole = "", fraction] = value.toFixed(decimals).split(".");
  const grouped = layout.thousands ? whole.replace(/\B(?=(\d{3})+$)/g, layout.decimal === "," ? "." : ",") : whole;
  return fraction ? grouped + layout.decimal + fraction : grouped;
}

function stampCells(utc: number, layout: Layout): Cell[] {
  const hasTime = typeof layout.step === "number";
  const offset = hasTime && layout.clock === "utc" ? 0 : offsetAt(utc);
  const iso = new Date(utc + offset).toISOString();
  if (hasTime && layout.clock === "offset") return [`${iso.slice(0, 19)}+0${offset / hour}:00`];
  if (layout.dates === "serial") {
    const serial = (utc + offset) / (24 * hour) + 25_569;
    return [
      layout.container === "xlsx" ? new Date(utc + offset) : numberCell(serial, 6, { ...layout, thousands: false }),
    ];
  }
  const [y = "", m, d] = iso.slice(0, 10).split("-");
  const spellings = {
    german: `${d}.${m}.${y}`,
    short: `${Number(d)}.${Number(m)}.${y.slice(2)}`,
    iso: iso.slice(0, 10),
    slash: `${d}/${m}/${y}`,
    us: `${Number(m)}/${Number(d)}/${y}`,
  };
  const date = spellings[layout.dates];
  const hours = Number(iso.slice(11, 13));
  const time =
    layout.dates === "us" ? `${hours % 12 || 12}:${iso.slice(14, 16)} ${hours < 12 ? "AM" : "PM"}` : iso.slice(11, 16);
  return !hasTime ? [date] : layout.splitTime ? [date, time] : [`${date} ${time}`];
}

const titles = {
  de: {
    start: "Beginn",
    end: "Ende",
    time: "Zeit",
    use: "Verbrauch",
    power: "Leistung Bezug",
    reading: "Zählerstand",
    feedIn: "Einspeisung",
    status: "Qualität",
    meter: "Zählernummer",
    total: "Summe",
    title: "Lastgang für Müller",
  },
  en: {
    start: "From",
    end: "To",
    time: "Time",
    use: "Consumption",
    power: "Import power",
    reading: "Meter reading",
    feedIn: "Export",
    status: "Status",
    meter: "Meter ID",
    total: "Total",
    title: "Your smart meter data",
  },
};

function rowsOf(layout: Layout): Cell[][] {
  const t = titles[layout.letters === "en" ? "en" : "de"];
  const isShort = typeof layout.step === "number";
  const quantity = !isShort && ["kW", "W"].includes(layout.quantity) ? "kWh" : layout.quantity;
  const stamps = quantity === "reading" ? "start" : layout.stamps;
  const times = boundaries(layout);
  const arrange = (time: Cell[], value: Cell, extra: Record<string, Cell>): Cell[] => {
    const others = layout.extras.map((name) => extra[name] ?? "");
    return layout.valueLast ? [...time, ...others, value] : [...time, value, ...others];
  };
  const body = (quantity === "reading" ? times : times.slice(0, -1)).map((from, i) => {
    const to = times[i + 1] ?? from;
    const used = meterAt(to) - meterAt(from);
    const watts = (used * hour) / (to - from);
    const value = { kWh: used / 1000, Wh: used, kW: watts / 1000, W: watts, reading: meterAt(from) / 1000 }[quantity];
    const time = (stamps === "both" ? [from, to] : [stamps === "start" ? from : to]).flatMap((utc) =>
      stampCells(utc, layout),
    );
    const extra = {
      feedIn: numberCell((i % 5) / 4, 2, layout),
      status: i % 9 ? "gültig" : "ersetzt",
      meter: "10034567",
    };
    return arrange(time, numberCell(value, quantity.startsWith("W") ? 0 : 3, layout), extra);
  });
  const zone = isShort && layout.clock === "utc" ? " (UTC)" : "";
  const names = stamps === "both" ? [t.start, t.end] : [stamps === "end" && !isShort ? t.end : t.time];
  const timeTitles = names.flatMap((name) => stampCells(yearStart, layout).map(() => name + zone));
  const valueTitle =
    quantity === "reading" ? `${t.reading} [kWh]` : `${quantity.endsWith("W") ? t.power : t.use} (${quantity})`;
  const head = [
    ...(layout.title ? [[t.title], [t.meter, "10034567"], []] : []),
    arrange(timeTitles, valueTitle, { ...t, feedIn: `${t.feedIn} (kWh)` }),
  ];
  const total = arrange(
    timeTitles.map((_, i) => (i ? "" : t.total)),
    numberCell(yearKwh, 3, layout),
    {},
  );
  if (layout.newestFirst) body.reverse();
  const spaced = layout.emptyRows ? body.flatMap((row, i) => (i % 97 === 5 ? [row, row.map(() => "")] : [row])) : body;
  const recase = (cell: Cell): Cell =>
    typeof cell !== "string"
      ? cell
      : layout.letters === "DE"
        ? cell.toUpperCase()
        : layout.letters === "lower"
          ? cell.toLowerCase()
          : cell;
  return [...head.map((row) => row.map(recase)), ...spaced, ...(layout.total ? [total.map(recase)] : [])];
}

export function write(layout: Layout): Uint8Array {
  const rows = rowsOf(layout);
  if (layout.container === "xlsx") return xlsx({ Data: rows });
  const quote = (cell: Cell): string =>
    layout.quoteAll || String(cell).includes(layout.separator) ? `"${cell}"` : String(cell);
  const text = rows.map((row) => row.map(quote).join(layout.separator)).join(layout.lineEnd);
  if (layout.container === "latin1" || layout.container === "utf16le") return Buffer.from(text, layout.container);
  if (layout.container === "utf16be") return Buffer.from(`\ufeff${text}`, "utf16le").swap16();
  return layout.container === "gzip"
    ? gzipSync(Buffer.from(text), { level: 1 })
    : Buffer.from(layout.container === "bom" ? `\ufeff${text}` : text);
}
