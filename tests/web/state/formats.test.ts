import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LARGEST_FILE_BYTES, readHomeFile, writeHomeFile } from "../../../web/state/formats/home-file";
import { linkedHome, readLink, writeLink } from "../../../web/state/formats/link";
import { emptyHome, withDraft, withValue } from "../../../web/state/home-document";
import { cleanName, freeName } from "../../../web/state/saved-home";
import { answerRecord, meterLoad } from "./fakes";

const typed = withDraft(withValue(emptyHome(), "/home/postcode", "01067"), "/quotes/pv", "12.0oo");
const home = {
  name: '=Müller <b>"1"</b> 🏠',
  inputs: withValue(typed, "/home/load", meterLoad(), { file_name: "meter.csv" }),
  answer: answerRecord(),
};
const text = writeHomeFile(home);
const read = (content: BlobPart) => readHomeFile(new File([content], "Haus.json"));

describe("a home's file", () => {
  test("reads back whole, also after an editor changed its encoding", async () => {
    expect(await read(text)).toEqual(home);
    expect(await read(`\ufeff${text}`)).toEqual(home);
    expect(await read(new Uint8Array(Buffer.from(`\ufeff${text}`, "utf16le")))).toEqual(home);
  });

  test("may be a plain request, whose date is not kept", async () => {
    const { name, inputs } = await read(JSON.stringify({ ...typed.request, today: "2026-01-01" }));
    expect([name, inputs.request]).toEqual(["Haus", typed.request]);
  });

  test.each([
    ["empty", " \n"],
    ["not_a_home", "Datum;kWh\n01.01.2025;3"],
    ["not_a_home", '{"format":1,"analysis":"lsmc"}'],
    ["damaged", text.slice(0, 500)],
    ["damaged", text.replace('"file_name"', '"x"')],
    ["damaged", `{"analysis":"home","format":1,"home":${"[".repeat(5000)}${"]".repeat(5000)}}`],
    ["newer", text.replace('"format":1', '"format":2')],
    ["too_large", new Uint8Array(LARGEST_FILE_BYTES + 1)],
  ])("is refused as %s (%#)", async (cause, content) => {
    await expect(read(content)).rejects.toMatchObject({ cause });
  });

  test("opens without its recorded answer if only that is damaged", async () => {
    expect(await read(text.replace('"EUR"', "7"))).toEqual({ ...home, answer: null });
  });
});

describe("a link", () => {
  test("leaves an upload out, says so, and carries its yearly total", async () => {
    const payload = await writeLink(linkedHome(home));
    const inputs = withValue(typed, "/home/electricity_kwh", 3285);
    expect(await readLink(`${payload}).`)).toEqual({ name: home.name, inputs, leftOut: ["/home/load"] });
    expect(inflateSync(Buffer.from(payload.slice(2), "base64url")).toString()).not.toContain("meter.csv");
  });

  test("carries any name and number exactly, in characters that need no escaping", async () => {
    const number = fc.double({ min: Number.MIN_VALUE, noNaN: true, noDefaultInfinity: true });
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: "binary" }), number, async (name, quote) => {
        const sent = { name, inputs: withValue(emptyHome(), "/quotes/pv", quote), leftOut: [] };
        const payload = await writeLink(sent);
        expect(payload).toMatch(/^1\.[\w-]+$/);
        expect(await readLink(payload)).toEqual(sent);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test("is refused wherever it is cut, and is never misread when a character changes", async () => {
    const sent = linkedHome(home);
    const payload = await writeLink(sent);
    for (let at = 2; at < payload.length; at++) {
      await expect(readLink(payload.slice(0, at))).rejects.toMatchObject({ cause: "damaged" });
      const changed = payload.slice(0, at) + (payload[at] === "A" ? "B" : "A") + payload.slice(at + 1);
      expect([sent, "damaged"]).toContainEqual(await readLink(changed).catch(({ cause }) => cause));
    }
  });

  test("is refused if it is from a newer version, or unpacks to far more than a home", async () => {
    await expect(readLink("2.anything")).rejects.toMatchObject({ cause: "newer" });
    const huge = deflateSync(JSON.stringify({ name: "x".repeat(1e6), request: typed.request })).toString("base64url");
    await expect(readLink(`1.${huge}`)).rejects.toMatchObject({ cause: "damaged" });
  });
});

test("names become one line, and distinct", () => {
  expect(cleanName("  Haus\r\n\u202eam  See ")).toBe("Haus am See");
  expect(freeName("A (2)", ["A", "A (2)"])).toBe("A (3)");
  expect(freeName("🏠".repeat(99), ["🏠".repeat(80)])).toBe(`${"🏠".repeat(74)} (2)`);
});
