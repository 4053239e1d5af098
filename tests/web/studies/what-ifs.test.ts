import { describe, expect, test } from "vitest";
import type { ExpansionStage, JsonObject, ScenariosResult, WhatIfResult } from "../../../web/engine/types";
import { SIMULATED } from "../../../web/pages/studies/expansion/revenue-source";
import * as expansion from "../../../web/pages/studies/expansion/study";
import { WHAT_IFS as expansionWhatIfs } from "../../../web/pages/studies/expansion/what-ifs";
import * as hub from "../../../web/pages/studies/hub/study";
import { WHAT_IFS as hubWhatIfs } from "../../../web/pages/studies/hub/what-ifs";
import * as lattice from "../../../web/pages/studies/lattice/study";
import { WHAT_IFS as latticeWhatIfs } from "../../../web/pages/studies/lattice/what-ifs";
import { CARBON, policyChanges, SUBSIDIES } from "../../../web/pages/studies/lsmc/policies";
import * as lsmc from "../../../web/pages/studies/lsmc/study";
import { WHAT_IFS as lsmcWhatIfs } from "../../../web/pages/studies/lsmc/what-ifs";
import { withAtMostPaths } from "../../../web/pages/studies/shared/study";
import * as thresholds from "../../../web/pages/studies/thresholds/study";
import { WHAT_IFS as thresholdsWhatIfs } from "../../../web/pages/studies/thresholds/what-ifs";
import { basisOf, rangeRequest, sweepRequest, weightedRequest } from "../../../web/pages/studies/what-ifs/requests";
import { variablesOf } from "../../../web/pages/studies/what-ifs/variables";
import { answer } from "./engine";

const FEW_PATHS = 16;

const CASES = [
  { name: "thresholds", ...thresholds, fromPaper: thresholdsWhatIfs, changes: {} },
  { name: "lsmc", ...lsmc, fromPaper: lsmcWhatIfs, changes: {} },
  { name: "lattice", ...lattice, fromPaper: latticeWhatIfs, changes: {} },
  { name: "expansion", ...expansion, fromPaper: expansionWhatIfs, changes: {} },
  { name: "simulated expansion", ...expansion, fromPaper: expansionWhatIfs, changes: SIMULATED },
  { name: "hub", ...hub, fromPaper: hubWhatIfs, changes: { steps_per_year: 12 } },
];

function expectAnswered(request: JsonObject): void {
  const { error, outputs, base } = answer<WhatIfResult<string, unknown>>(request);
  expect(error).toBeUndefined();
  expect(outputs.length).toBeGreaterThan(0);
  for (const output of outputs) expect(base.results[output]).toEqual(expect.anything());
}

describe.each(CASES)("$name", ({ study, settings, fromPaper, changes }) => {
  const basis = basisOf(
    study,
    withAtMostPaths({ ...study.paper, ...(changes as JsonObject) }, FEW_PATHS),
    study.subjects.first,
  );
  const [sweep, ranges, scenarios] = [
    settings.sweep.current.value,
    settings.ranges.current.value,
    settings.scenarios.current.value,
  ];

  test.each(fromPaper)("the engine answers the paper's what-if $label.en", ({ request }) => {
    expectAnswered(request(basis));
  });

  test("the engine answers what the general what-ifs open on", () => {
    expectAnswered(sweepRequest(basis, sweep));
    expectAnswered(rangeRequest("tornado", basis, ranges));
    expectAnswered(weightedRequest(basis, scenarios));
  });

  test("the engine knows every input that the what-ifs offer, and those that they open on are among them", () => {
    const offered = variablesOf(basis.base, study.currency);
    const single = offered.filter(({ input }) => "path" in input);
    // A what-if takes at most 64 inputs, and no field twice.
    const groups = [single.slice(0, 64), single.slice(64), offered.filter((one) => !single.includes(one))];
    for (const group of groups.filter(({ length }) => length > 0)) {
      const unchanged = group.map(({ id, value }) => ({ id, low: value, high: value }));
      expectAnswered({ ...rangeRequest("ranges", basis, unchanged), samples: 2 });
    }
    const used = [sweep, ...ranges, ...scenarios.flatMap((scenario) => scenario.changes)];
    expect(offered.map(({ id }) => id)).toEqual(expect.arrayContaining(used.map(({ id }) => id)));
  });
});

test("a CO₂ surcharge lies on top of the user's own gas trend", () => {
  const base = {
    market: {
      factors: {
        gas: {
          trend: {
            points: [
              [0, 0.1],
              [24, 0.22],
            ],
          },
        },
      },
    },
  };
  const trend = policyChanges(base, CARBON.higher, SUBSIDIES.none)["/market/factors/gas/trend"];
  const expected = [
    [0, 0.1],
    [2, 0.11],
    [12, 0.185],
    [22, 0.235],
    [24, 0.245],
  ];
  expect(trend).toEqual({ points: expected.map(([year, price = 0]) => [year, expect.closeTo(price, 12)]) });
});

test("with equation 13 as published, the power-to-gas scenarios come within one of the paper's down-moves", () => {
  const { study } = expansion;
  const request = expansionWhatIfs[0]?.request(basisOf(study, { ...study.paper, as_published: true }, "plant")) ?? {};
  const { scenarios } = answer<ScenariosResult<ExpansionStage>>(request);
  for (const [index, published] of [17, 17, 18, 19, 19, 23].entries()) {
    const ours = scenarios[index]?.results["/stages/plant"]?.max_down_moves ?? 0;
    expect(Math.abs(ours - published)).toBeLessThanOrEqual(1);
  }
});
