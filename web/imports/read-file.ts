// The one way in, for the page's worker and for scripts/inspect.
import { type Content, open } from "./bytes/open";
import { checkChoices } from "./choices";
import { meaningOf } from "./meter/columns";
import { readMeter } from "./meter/read-meter";
import { readPrices } from "./read-prices";
import type { Choices, Outcome, Purpose, Reading } from "./reading";
import { ask, outcomeOf, refuse } from "./stop";
import { parseDelimited } from "./table/delimited";
import { findLayout, type Layout } from "./table/layout";
import { reshape } from "./table/reshape";
import type { Table } from "./table/table";
import { dwdFromText } from "./weather/dwd";
import { epwFromTable } from "./weather/epw";
import type { WeatherFile } from "./weather/hours";
import { weatherFromLayout } from "./weather/plain-table";
import { pvgisFromJson, pvgisFromTable } from "./weather/pvgis";
import { readWeather } from "./weather/read-weather";

export interface Upload {
  name: string;
  bytes: Uint8Array;
  purpose?: Purpose;
  choices?: Choices;
}

/** Of several sheets, the only one that is more than a cover page. */
function pickSheet(sheets: Table[], choices: Choices): Table {
  if (choices.sheet !== undefined) {
    return (
      sheets.find(({ sheet }) => sheet === choices.sheet) ??
      refuse("bad_choice", { choice: "sheet", value: choices.sheet })
    );
  }
  const size = ({ rows }: Table): number => rows.filter(({ cells }) => cells.some((cell) => /^-?\d/.test(cell))).length;
  const largest = Math.max(...sheets.map(size));
  const full = sheets.filter((sheet) => size(sheet) > 0 && (size(sheet) === largest || size(sheet) >= 12));
  const usable = full.filter(({ sheet = "" }) => meaningOf(sheet) !== "feed_in");
  if (full[0] && usable.length === 0) refuse("feed_in_not_consumption", { column: full[0].sheet ?? "" });
  if (usable.length > 1) ask("which_sheet", "sheet", sheetOptions(usable));
  return usable[0] ?? refuse(sheets.some(({ rows }) => rows.length > 0) ? "no_values" : "empty_file");
}

const sheetOptions = (sheets: Table[]) => sheets.map(({ sheet = "" }) => ({ value: sheet, label: sheet }));

function holdsPrices({ numeric, titles }: Layout): boolean {
  const meanings = numeric.map((index) => meaningOf(titles[index] ?? ""));
  return meanings.includes("price") && meanings.every((meaning) => meaning === "price" || meaning === "other");
}

function readContent(content: Content, { name, purpose = "any", choices = {} }: Upload): Reading {
  const weather = (file: WeatherFile): Reading =>
    purpose === "prices" ? refuse("weather_not_prices") : readWeather(name, file, choices);
  if ("text" in content) {
    const file = /^(?:\{|\[\s*[{["\d\]])/.test(content.text.trimStart())
      ? pvgisFromJson(content.text)
      : dwdFromText(content.text);
    if (file) return weather(file);
  }
  const table = "text" in content ? parseDelimited(content.text) : pickSheet(content.sheets, choices);
  const known = epwFromTable(table) ?? pvgisFromTable(table);
  if (known) return weather(known);
  const layout = findLayout(reshape(table));
  const hasUse = layout.numeric.some((index) => meaningOf(layout.titles[index] ?? "") === "consumption");
  const plain = hasUse ? null : weatherFromLayout(layout, choices);
  if (plain) return weather(plain);
  const reading =
    purpose === "prices" || (purpose === "any" && holdsPrices(layout))
      ? readPrices(name, layout, choices)
      : readMeter(name, layout, choices);
  if ("sheets" in content) {
    reading.used.sheet = table.sheet;
    reading.options.sheet = sheetOptions(content.sheets);
  }
  return reading;
}

/** Never throws for what a file holds: it is read, or there is a question, or it is refused with the cause. */
export async function readFile(upload: Upload): Promise<Outcome> {
  try {
    checkChoices(upload.choices ?? {});
    return { status: "read", reading: readContent(await open(upload.bytes), upload) };
  } catch (error) {
    return outcomeOf(error);
  }
}
