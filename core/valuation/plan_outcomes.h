#pragma once

// The distribution of a plan's gain, where its spread comes from, and its mean in each story.

#include <vector>

#include "valuation/accounts.h"
#include "valuation/plan.h"

namespace wattwhen {

/// The given stories, then those that the spread needs: each event at rest, and the failure at its median time.
std::vector<Story> with_held_risks(const Project& project, const DecisionGraph& graph, std::vector<Story> stories);

/// What the stories need from the paths.
std::vector<Exposure> story_exposures(const Project& project, const std::vector<Story>& stories);

/// Sets `distribution`, each first step's `now`, `stories` and `spread`. The futures tell `with_held_risks(stories)`.
void add_outcomes(const Project& project, const Accounts& accounts, const FreshPaths& fresh, const Futures& futures,
                  const std::vector<Story>& stories, const Runner& runner, PlanValuation& plan);

}  // namespace wattwhen
