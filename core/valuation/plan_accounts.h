#pragma once

// Where a plan's value comes from, and when the money moves.

#include <vector>

#include "valuation/follow_policy.h"
#include "valuation/plan.h"

namespace wattwhen {

/// For each purchase: on how many paths it is made, and then the sum over those paths of each signal of its date.
using PurchaseSums = Matrix;

/// The parts are means over the paths and `value` is a sharper estimate of their sum. The small gap is spread over the
/// parts by their size, so that they add up.
std::vector<ValuePart> parts_of(const Project& project, const DecisionGraph& graph, const PurchaseSums& sums, int paths,
                                double value);

/// Follows the policy once more, on the first few thousand paths.
CashFlows cash_flows_of(const Project& project, const DecisionGraph& graph, const Policy& policy,
                        const FreshPaths& fresh, const PurchaseSums& sums, const Runner& runner);

Ledger purchase_ledger(const Project& project, const DecisionGraph& graph, int id);

}  // namespace wattwhen
