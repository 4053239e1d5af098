#pragma once

// The dual bound of Rogers (2002) and of Haugh and Kogan (2004), with several decisions as in Brown, Smith and Sun
// (2010). A planner who sees the whole path is charged, at each step, the surprise in the fitted value of what it
// holds. The charge has a mean of 0 for any real strategy, however poor the fit, so none can expect more than that
// planner.

#include <vector>

#include "numerics/runner.h"
#include "numerics/statistics.h"
#include "valuation/decision_graph.h"

namespace wattwhen {

constexpr int kMostBoundPaths = 1024;

/// For each node of the first date.
std::vector<Estimate> upper_bounds(const DecisionGraph& graph, const Simulation& simulation, const Runner& runner);

}  // namespace wattwhen
