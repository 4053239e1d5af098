#pragma once

#include "json/json.h"
#include "project/project.h"
#include "valuation/outcomes.h"

namespace wattwhen {

/// The `paths`, `dates` and `fans` with which a simulated timing case's result begins.
Json timing_case_json(const Project& project, const Simulation& simulation, int paths, const Runner& runner);

Json number_or_null(const std::optional<double>& number);

/// Adds `mean_wait` and `timing` to an object.
void write_timing(Json& object, const Timing& timing);

/// "now" if the rule invests today, "wait" if it may later, "never" if it does not or loses by it.
const char* advice_of(const Timing& timing, double expected_gain);

}  // namespace wattwhen
