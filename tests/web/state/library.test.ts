import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { emptyHome, withDraft } from "../../../web/state/home-document";
import { getAt } from "../../../web/state/pointer";
import { latestVersion, listedVersion, type SavedHome } from "../../../web/state/saved-home";
import { answerRecord, FakeStorage, meterLoad, newTab } from "./fakes";

const QUOTE = "/quotes/pv";

const quotes = (homes: SavedHome[], version = listedVersion) =>
  Object.fromEntries(homes.map((home) => [home.name, getAt(version(home).inputs.request, QUOTE)]));

function withSavedHome() {
  const storage = new FakeStorage();
  const tab = newTab(storage);
  tab.type(QUOTE, 12000);
  tab.library.saveAs("A");
  return { storage, tab, home: tab.homes()[0] as SavedHome };
}

describe("one tab", () => {
  test("the typical house is not stored; what is typed is, drafts and uploads included", () => {
    const storage = new FakeStorage();
    const tab = newTab(storage);
    expect(storage.length).toBe(0);
    tab.type("/home/load", meterLoad(), { file_name: "meter.csv" });
    tab.inputs.value = withDraft(tab.inputs.value, QUOTE, "12.0oo");
    const later = newTab(storage);
    later.library.open(tab.library.openId.value);
    expect(later.inputs.value).toEqual(tab.inputs.value);
  });

  test("changing a quote and saving it under a new name leaves the first as it was", () => {
    const { storage, tab } = withSavedHome();
    tab.type(QUOTE, 15000);
    tab.library.saveAs("A");
    expect(quotes(newTab(storage).homes(), latestVersion)).toEqual({ A: 12000, "A (2)": 15000 });
  });

  test("edits wait in their home while another is open, and can be saved or discarded", () => {
    const { tab, home } = withSavedHome();
    tab.type(QUOTE, 15000);
    tab.library.open(null);
    tab.library.open(home.id);
    expect([tab.value(QUOTE), quotes(tab.homes())]).toEqual([15000, { A: 12000 }]);
    tab.library.discardEdits();
    expect([tab.value(QUOTE), tab.homes()[0]?.edited]).toEqual([12000, null]);
    tab.type(QUOTE, 9000);
    tab.library.save();
    expect(quotes(tab.homes())).toEqual({ A: 9000 });
  });

  test("copies share an upload, the last deletion frees it, and undo brings it back", () => {
    const { storage, tab } = withSavedHome();
    tab.type("/home/load", meterLoad());
    tab.library.save();
    tab.library.copy(tab.homes()[0] as SavedHome, "B");
    const [a, b] = tab.homes() as [SavedHome, SavedHome];
    expect(storage.length).toBe(3);
    tab.library.delete(a);
    expect(newTab(storage).homes()).toEqual([b]);
    tab.library.delete(b);
    expect(storage.length).toBe(0);
    tab.library.undoDelete(a);
    expect(newTab(storage).homes()).toEqual([a]);
  });

  test("a recorded answer outlives a draft, but not a changed value", () => {
    const { tab } = withSavedHome();
    tab.library.recordAnswer(answerRecord());
    tab.inputs.value = withDraft(tab.inputs.value, QUOTE, "x");
    expect(tab.library.version.answer).toEqual(answerRecord());
    tab.type(QUOTE, 1);
    expect(tab.library.version.answer).toBeNull();
  });

  test("deleting everything spares other sites' keys", () => {
    const { storage, tab } = withSavedHome();
    storage.setItem("another-site", "1");
    storage.setItem("wattwhen.home.broken", "{");
    tab.library.deleteEverything();
    expect([[...storage.items.keys()], tab.inputs.value]).toEqual([["another-site"], emptyHome()]);
  });
});

describe("two tabs", () => {
  function twoTabs() {
    const { storage, tab, home } = withSavedHome();
    const other = newTab(storage);
    other.library.open(home.id);
    return { storage, tab, other, home };
  }

  test("a tab follows the other's edits, and says so", () => {
    const { tab, other } = twoTabs();
    other.type(QUOTE, 15000);
    tab.library.refresh();
    expect([tab.value(QUOTE), tab.library.happening.value?.kind]).toEqual([15000, "changed_elsewhere"]);
  });

  test("edits that cross are both kept", () => {
    const { storage, tab, other } = twoTabs();
    other.type(QUOTE, 15000);
    tab.type(QUOTE, 9000);
    expect(quotes(newTab(storage).homes(), latestVersion)).toEqual({ A: 15000, "A (2)": 9000 });
    expect([tab.library.openHome.value?.name, tab.library.happening.value?.kind]).toEqual(["A (2)", "split"]);
  });

  test("an answer is never recorded for the other tab's inputs", () => {
    const { storage, tab, other } = twoTabs();
    other.type(QUOTE, 15000);
    tab.library.recordAnswer(answerRecord());
    expect(newTab(storage).homes()).toMatchObject([{ edited: { answer: null } }]);
  });

  test("a home that the other tab deleted stays on the screen", () => {
    const { tab, other, home } = twoTabs();
    other.library.delete(home);
    tab.library.refresh();
    expect([tab.value(QUOTE), tab.library.happening.value?.kind]).toEqual([12000, "deleted_elsewhere"]);
  });

  test("in any order of edits and refreshes, what each tab shows last is stored or was seen by its successor", () => {
    const step = fc.record({ second: fc.boolean(), refreshFirst: fc.boolean() });
    fc.assert(
      fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
        const { storage, tab, other } = twoTabs();
        for (const [index, { second, refreshFirst }] of steps.entries()) {
          const editor = second ? other : tab;
          if (refreshFirst) editor.library.refresh();
          editor.type(`/edits/e${index}`, index);
        }
        const stored = newTab(storage).homes();
        const isKept = (index: number): boolean =>
          stored.some((home) => getAt(latestVersion(home).inputs.request, `/edits/e${index}`) === index);
        expect([...steps.keys()].filter((index) => !isKept(index))).toEqual([]);
      }),
      { seed: 1 },
    );
  });
});

describe("storage trouble", () => {
  test("when full, the work stays in memory, and is stored once there is room", () => {
    const { storage, tab, home } = withSavedHome();
    tab.type("/home/load", { ...(meterLoad() as object), name: "first" });
    storage.quota = 70_000;
    tab.library.open(null);
    tab.type("/home/load", meterLoad());
    tab.library.refresh();
    expect([tab.library.shelf.trouble.value, tab.homes().length, storage.length]).toEqual(["full", 2, 2]);
    tab.library.delete(home);
    expect(tab.library.shelf.trouble.value).toBeNull();
    expect(newTab(storage).homes()).toEqual(tab.homes());
  });

  test("when blocked, homes can still be saved and compared for the visit", () => {
    const tab = newTab(() => {
      throw new DOMException("Denied.", "SecurityError");
    });
    tab.type(QUOTE, 1);
    tab.library.saveAs("A");
    tab.type(QUOTE, 2);
    tab.library.saveAs("B");
    expect([tab.library.shelf.trouble.value, quotes(tab.homes())]).toEqual(["blocked", { A: 1, B: 2 }]);
  });

  test.each([
    ["damaged", (text: string) => text.slice(0, -9)],
    ["damaged", () => "null"],
    ["damaged", (text: string) => text.replace('"drafts":{}', '"drafts":7')],
    ["newer", (text: string) => text.replace('"format":1', '"format":2')],
  ])("a %s home is reported and never touched", (cause, spoil) => {
    const { storage, tab, home } = withSavedHome();
    tab.type("/home/load", meterLoad());
    const key = `wattwhen.home.${home.id}`;
    storage.setItem(key, spoil(storage.getItem(key) ?? ""));
    const before = Object.fromEntries(storage.items);

    const later = newTab(storage);
    later.library.open(home.id);
    later.type(QUOTE, 1);
    expect(later.library.shelf.unreadable.value).toEqual([{ id: home.id, cause }]);
    expect(Object.fromEntries(storage.items)).toMatchObject(before);
  });

  test("a changed upload is noticed, not used", () => {
    const { storage, tab, home } = withSavedHome();
    tab.type("/home/load", meterLoad());
    const key = [...storage.items.keys()].find((name) => name.includes("upload")) ?? "";
    storage.setItem(key, (storage.getItem(key) ?? "").replace("0.125", "0.925"));
    expect(newTab(storage).library.shelf.unreadable.value).toEqual([{ id: home.id, cause: "damaged" }]);
  });
});
