import { refuse } from "../stop";

export const startsWith = (bytes: Uint8Array, ...prefix: number[]): boolean => prefix.every((b, i) => bytes[i] === b);

/** Latin text in UTF-16 has a zero in every other byte, with or without a byte-order mark. */
function utf16Order(bytes: Uint8Array): string | null {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const head = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > 0.35 * head.length) return "utf-16le";
  return zeros(0) > 0.35 * head.length ? "utf-16be" : null;
}

/** Characters beyond the first plane are of no use to a reader of numbers, so UTF-32 is narrowed to UTF-16. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const narrow = bytes.filter((_, i) => i % 4 < 2 === littleEndian);
  return new TextDecoder(littleEndian ? "utf-16le" : "utf-16be").decode(narrow);
}

function decodeAny(bytes: Uint8Array): string {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true);
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false);
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Code pages agree on digits and marks, so a wrong guess can only garble a title.
    // Some versions of Node decode this one as Latin-1, which lacks the euro sign.
    const body = startsWith(bytes, 0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes;
    return new TextDecoder("windows-1252").decode(body).replaceAll("\u0080", "€");
  }
}

/** Text with `\n` line ends and no byte-order marks, whatever it was saved as. */
export function tidyText(text: string): string {
  let end = text.length;
  // Old DOS programs end a file with Ctrl+Z, and some pad it with zeros.
  while (end > 0 && [0, 0x1a].includes(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end).replaceAll("\ufeff", "").replaceAll("\r\r\n", "\n").replace(/\r\n?/g, "\n");
}

export function decodeText(bytes: Uint8Array): string {
  const text = tidyText(decodeAny(bytes));
  const head = [...text.slice(0, 4000)];
  const controls = head.filter((character) => character < " " && !"\t\n\f".includes(character)).length;
  if (controls > 0.01 * head.length) refuse("wrong_file_type", { type: "binary" });
  return text;
}
