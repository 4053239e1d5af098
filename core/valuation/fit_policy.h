#pragma once

#include "numerics/runner.h"
#include "valuation/policy.h"

namespace wattwhen {

enum class FitFor {
  deciding,  ///< Sharp where a purchase is in question.
  bounding,  ///< Good on every path, for the martingale of an upper bound.
};

/// Backward induction on paths that serve nothing else. They are drawn backwards, so memory does not grow with the
/// dates.
Policy fit_policy(const DecisionGraph& graph, const Simulation& simulation, FitFor purpose, const Runner& runner);

/// Paths come in antithetic pairs of SIMD vectors, so their number is rounded up. Where nothing is uncertain a few do.
int paths_to_simulate(const Signals& signals, const Simulation& simulation) noexcept;

}  // namespace wattwhen
