// What titles mean. These are word stems in German and English, not the headers of any one portal.
// An umlaut is matched loosely, since it may be spelled out or garbled by a code page.
import type { Unit } from "../reading";

const word = (stems: string): string => `(?<![a-zäöü])(?:${stems})(?![a-zäöü])`;
/** An OBIS code such as 1-1:1.8.0 names a register: 1 is drawn from the grid, 2 is fed in. */
const obis = (direction: number): string => String.raw`(?<![\d.])${direction}\.(?:8|9|29)\.\d`;
const pattern = (...parts: string[]): RegExp => new RegExp(parts.join("|"), "i");

export const words = {
  consumption: pattern(
    "verbrauch|bezug|bezogen|entnahme|consum|usage|import|demand|from.grid",
    word("load|last|used"),
    obis(1),
  ),
  feedIn: pattern(
    "einspeis|eingespeist|feed.?in|fed.in|export|erzeug|produ[ck]|generat|ertrag|yield|r.{1,2}cklief|berschuss|surplus|to.grid|inject",
    word("pv|solar|photovoltaik"),
    obis(2),
  ),
  /** For text around the table, where "export" and "solar" may mean anything. */
  surelyFeedIn: pattern(
    "einspeis|feed.?in|erzeugung|r.{1,2}cklief|(?:direction|type|flow)\\W+(?:export|generation)",
    obis(2),
  ),
  partOfUse: pattern(
    "eigen(?:verbrauch|deckung)|direktverbrauch|self.?consum|batter|speicher|wallbox|rmepumpe|heat.?pump",
  ),
  reading: pattern("hlerst|register|kumul|cumul|counter|meter.?reading", word("stand|readings?|index")),
  power: pattern("leistung", word("power|last|load|demand")),
  energy: pattern("verbrauch|energ|arbeit|menge|consum|usage"),
  tariff: pattern(
    "hochtarif|niedertarif|nebentarif|haupttarif|off.?peak|tarif+ ?[12]|1\\.8\\.[12]",
    word("ht|nt|peak|day|night|tag|nacht"),
  ),
  price: pattern("preis|price|kosten|cost|betrag|entgelt|[€$£]", word("eur|euro|ct|cents?|usd|chf|gbp")),
  notElectricity: pattern(
    "erdgas|gasverbrauch|gasz.{1,2}hler|wasser(?!kraft)|fernw.{1,2}rme",
    word("gas|water|m3|liter|litres?"),
  ),
  /** Numbers that are not amounts of energy. */
  other: pattern(
    "status|qualit|nummer|number|hlpunkt|konto|account|serial|obis|temp|spannung|volt|blind|reactive|schein|frequen|faktor|factor|co2|%|°",
    word("nr|no|id|k?varh?|k?vah?|code|flag|jahr|year|monat|month|woche|week|dauer|duration|min|max|minimum|maximum"),
  ),
  total: pattern("summe|gesamt|total|durchschnitt|mittelwert|average", word("sum")),
  sum: pattern("summe|gesamt|total", word("sum")),
  time: pattern("zeit|time|datum|date|stamp|period|epoch|beginn|start|ende", word("von|bis|from|to|end|tag|day|ts")),
  hourOfDay: pattern(word("stunde|hour|hh")),
  start: pattern("beginn|begin|start|anfang", word("von|ab|from")),
  end: pattern("ende(?!r)|endzeit|ending|endtime|enddat", word("bis|end|to|until")),
  utc: pattern(`${word("utc|gmt")}(?! ?[+-] ?0?[1-9])`),
};

const unitPatterns: [Unit, RegExp][] = [
  ["kwh", pattern("kwh(?![a-z])", "kilowatt.?(?:stund|hour)")],
  ["mwh", pattern(word("mwh"), "megawatt.?(?:stund|hour)")],
  ["wh", pattern(word("wh"), "(?<!kilo|mega)watt.?(?:stund|hour)")],
  // "KW 12" is a calendar week.
  ["kw", pattern(`${word("kw|kilowatts?")}(?!.?hour| \\d\\d?\\b(?! ?min))`)],
  ["w", pattern(`${word("watts?")}(?!.?hour)`, "(?:^|[[(_ ])w(?:$|[\\])])")],
];

export function unitsIn(text: string): Unit[] {
  const even = text
    // "energyWh" is two words, but "k Wh", "kW h" and "kilo watt" are one.
    .replace(/([a-z]{2})([Kk]?Wh?)$/, (all, before, unit) => (/^.[km]$/.test(before) ? all : `${before} ${unit}`))
    .replace(/(?<![a-z])(k|m|kilo|mega)[ _.-](?=w(?:att|h|\b))/gi, "$1")
    .replace(/(?<![a-z])([km]?w)[ _./*·-]h(?![a-z])/gi, "$1h");
  return unitPatterns.filter(([, test]) => test.test(even)).map(([unit]) => unit);
}
