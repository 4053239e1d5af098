import { maxBytes, maxMegabytes } from "../limits";
import { refuse } from "../stop";
import type { Table } from "../table/table";
import { gunzip, unzip } from "./archive";
import { decodeText, startsWith } from "./decode";

export type Content = { text: string } | { sheets: Table[] };

const ascii = (text: string): number[] => [...text].map((character) => character.charCodeAt(0));

const foreignTypes: [type: string, prefix: number[]][] = [
  ["pdf", ascii("%PDF")],
  ["image", [0x89, ...ascii("PNG")]],
  ["image", [0xff, 0xd8, 0xff]],
  ["image", ascii("GIF8")],
  ["image", ascii("RIFF")],
  ["archive", ascii("Rar!")],
  ["archive", [0x37, 0x7a, 0xbc, 0xaf]],
];

const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b) && (bytes[2] ?? 255) < 8;
const isClutter = (name: string): boolean => /(^|\/)(__MACOSX\/|\.)|\/$/.test(name);

async function openZip(bytes: Uint8Array, depth: number): Promise<Content> {
  const files = unzip(bytes);
  if (files.has("xl/workbook.xml")) return { sheets: await (await import("./workbook")).readSheets(files) };
  if (files.has("content.xml") || files.has("xl/workbook.bin")) refuse("old_spreadsheet");
  if (files.has("[Content_Types].xml")) refuse("wrong_file_type", { type: "document" });
  const contents = [...files].filter(([name]) => !isClutter(name));
  if (contents.length > 1) refuse("several_files", { count: contents.length });
  return open(contents[0]?.[1] ?? new Uint8Array(), depth + 1);
}

/** Tells a file's type from its bytes, never from its name, and unpacks it. */
export async function open(bytes: Uint8Array, depth = 0): Promise<Content> {
  if (bytes.length > maxBytes) refuse("too_large", { megabytes: maxMegabytes });
  if (depth > 2) refuse("wrong_file_type", { type: "archive" });
  if (startsWith(bytes, 0x1f, 0x8b)) return open(gunzip(bytes), depth + 1);
  if (isZip(bytes)) return openZip(bytes, depth);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) refuse("old_spreadsheet");
  for (const [type, prefix] of foreignTypes) if (startsWith(bytes, ...prefix)) refuse("wrong_file_type", { type });
  const text = decodeText(bytes);
  if (text.trim() === "") refuse("empty_file");
  if (/^<[?!a-z]/i.test(text.trimStart())) refuse("wrong_file_type", { type: "markup" });
  return { text };
}
