import fc from "fast-check";
import { expect, test } from "vitest";
import type { Json } from "../../../web/engine/types";
import { changesBetween } from "../../../web/state/answer-record";
import { emptyHome, withDraft, withoutValue, withValue } from "../../../web/state/home-document";
import { getAt, pointerTo, removeAt, setAt } from "../../../web/state/pointer";
import { answerRecord } from "./fakes";

test("what is set can be read, and removing it leaves no trace", () => {
  const name = fc.oneof(fc.string(), fc.constantFrom("a/b", "~1", "__proto__", "constructor"));
  const pointer = fc.array(
    name.filter((token) => !/^\d+$/.test(token)),
    { minLength: 1, maxLength: 4 },
  );
  fc.assert(
    fc.property(pointer, fc.jsonValue(), (tokens, value) => {
      const document = setAt(Object.freeze({}), pointerTo(...tokens), value as Json);
      expect(getAt(document, pointerTo(...tokens))).toBe(value);
      expect(removeAt(document, pointerTo(...tokens))).toEqual({});
    }),
    { seed: 1 },
  );
});

test("resetting a roof's last field keeps the roof in its place", () => {
  const home = withValue(withValue(emptyHome(), "/home/roofs/0/kwp", 4), "/home/roofs/1/kwp", 6);
  expect(getAt(withoutValue(home, "/home/roofs/0/kwp").request, "/home/roofs")).toEqual([{}, { kwp: 6 }]);
});

test("removing a roof takes its drafts along, and moves the later roofs' notes up", () => {
  let home = withValue(emptyHome(), "/home/roofs/1/series", { kw_per_kwp: [] }, { file_name: "west.csv" });
  home = withDraft(withDraft(home, "/home/roofs/0/kwp", "gone"), "/home/roofs/1/tilt", "3o");
  expect(withoutValue(home, "/home/roofs/0")).toMatchObject({
    drafts: { "/home/roofs/0/tilt": "3o" },
    uploads: { "/home/roofs/0/series": { file_name: "west.csv" } },
  });
  expect(withoutValue(home, "/home/roofs/0").drafts).not.toHaveProperty(["/home/roofs/0/kwp"]);
});

test("a passing day is no change of advice, but a moved deadline or new rules are", () => {
  const before = answerRecord();
  const advice = {
    ...before.advice,
    pv: { kind: "now", date: "2026-12-28" },
    battery: { kind: "later", date: "2031-12-28" },
  };
  expect(changesBetween(before, answerRecord({ today: "2026-12-28", value: 8950, advice }))).toBeNull();

  const moved = { ...advice, heat_pump: { kind: "by_date", date: "2027-07-31" } };
  expect(changesBetween(before, answerRecord({ advice: moved }))).toMatchObject({ advice: ["heat_pump"] });

  const tie = (between: string[]) =>
    answerRecord({ advice: { ...advice, pv: { kind: "about_equal", date: null, between } } });
  expect(changesBetween(tie(["now", "later"]), tie(["later", "never"]))).toMatchObject({ advice: ["pv"] });

  const rules = { country: "DE", date: "2027-06-01" };
  const defaults = { ...before.defaults, "/quotes/pv": 11000, "/added/later": 1 };
  expect(changesBetween(before, answerRecord({ rules, defaults }))).toMatchObject({
    newRules: true,
    advice: [],
    defaults: ["/quotes/pv"],
  });
});
