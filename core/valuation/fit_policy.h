#pragma once

#include "numerics/runner.h"
#include "valuation/policy.h"

namespace wattwhen {

enum class FitFor {
  deciding,
  bounding,  ///< With a richer basis: the martingale of an upper bound must fit on every path.
};

Policy fit_policy(const DecisionGraph& graph, const Simulation& simulation, FitFor purpose, const Runner& runner);

}  // namespace wattwhen
