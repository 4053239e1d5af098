import fc from "fast-check";
import { expect, test } from "vitest";
import { codeOf, meter, noticesOf, runs } from "./files";
import { layouts, whByHourOfDay, write, yearKwh } from "./random-layout";

test("one year in random layouts always reads as the same year", { timeout: 600_000 }, async () => {
  const property = fc.asyncProperty(layouts, async (layout) => {
    const file = write(layout);
    // 01/01 to 01/12 may be twelve months or twelve days, and the reader asks which.
    const isOpen =
      layout.step === "month" && ["slash", "us"].includes(layout.dates) && (await codeOf(file)) === "which_date_order";
    const first = await meter(file, isOpen ? { date_order: layout.dates === "us" ? "mdy" : "dmy" } : {});
    // Hours in UTC that begin at midnight can be read both ways. The reader says so, and the user corrects it.
    const needsCorrection = layout.stamps === "end" && noticesOf(first).includes("stamps_assumed");
    if (needsCorrection) expect(layout).toMatchObject({ step: 60, clock: "utc" });
    const reading = needsCorrection ? await meter(file, { stamps: "end" }) : first;
    expect(reading.totalKwh).toBeCloseTo(yearKwh, 3);
    expect([reading.from, reading.to]).toEqual(["2023-01-01T00:00", "2024-01-01T00:00"]);
    expect(reading.intervalMinutes).toBe({ day: 1440, month: 43_200 }[layout.step as string] ?? layout.step);
    expect(reading.gaps.hours).toBe(0);

    const { load } = reading;
    const values = "kwh" in load ? load.kwh : load.periods.map(({ kwh }) => kwh);
    expect(values.reduce<number>((total, kwh) => total + (kwh ?? 0), 0)).toBeCloseTo(yearKwh, 2);
    if ("kwh" in load && load.interval_minutes <= 60) {
      // The evening peak stays at 19:00 on the wall, in summer and winter.
      const evening = load.kwh.filter((_, i) => Math.floor((i * load.interval_minutes) / 60) % 24 === 19);
      expect(evening.reduce<number>((total, kwh) => total + (kwh ?? 0), 0)).toBeCloseTo(
        (whByHourOfDay[19] ?? 0) / 1000,
        2,
      );
    }
  });
  await fc.assert(property, { ...runs(12), endOnFailure: true });
});
