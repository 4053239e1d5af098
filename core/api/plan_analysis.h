#pragma once

#include "api/job.h"
#include "valuation/plan.h"

namespace wattwhen {

Job prepare_plan(const Field& request);

/// Values a plan in full and writes the result's `paths`, `dates`, `fans` and `plan`.
struct PlanAnswer {
  PlanValuation valuation;
  Json json;
};
PlanAnswer answer_plan(const Project& project, const Simulation& simulation, bool bounds, const Runner& runner);

/// Refuses, under `request`, a plan that needs too much time or memory. Returns its work.
double check_plan_budget(const Field& request, const Project& project, const Simulation& simulation, bool bounds);

}  // namespace wattwhen
