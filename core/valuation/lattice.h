#pragma once

// The right to wait, by backward induction on a tree of one price: Ashuri, Kashani and Lu's solar-ready house.

#include <array>
#include <optional>
#include <vector>

#include "numerics/runner.h"
#include "numerics/statistics.h"
#include "project/ledger.h"
#include "valuation/outcomes.h"
#include "valuation/price_tree.h"

namespace wattwhen {

/// The prices at which to install on one date. A linear gain beats a convex value of waiting on one stretch at most.
struct TriggerPrices {
  double lowest = 0;
  double highest = 0;
  bool reaches_bottom = false;  ///< Of the tree.
  bool reaches_top = false;
};

struct LatticeOutcomes {
  Distribution distribution;  ///< Its mean is exact.
  std::array<double, 99> percentiles{};
};

/// Both outcomes bear the readiness cost.
struct LatticeValue {
  LatticeOutcomes now;
  LatticeOutcomes policy;
  bool gains_from_high_prices = true;
  std::vector<std::optional<TriggerPrices>> triggers;  ///< For each date.
  Timing timing;
};

/// Whether every cash flow of a purchase depends only on prices from its date on, as a recombining tree needs.
bool fits_on_tree(const Project& project, int factor, int system);

LatticeValue value_on_tree(const Project& project, const PriceTree& tree, int system, const Simulation& walks,
                           const Runner& runner);

/// The quantiles of `PriceTree::ratio` on each date.
std::vector<Quantiles> ratio_quantiles(const PriceTree& tree, const std::vector<double>& dates);

/// After installing today: the energy not bought or sold in addition, and its expected worth, by bill.
struct Savings {
  std::vector<double> years;
  std::vector<double> kwh;
  std::vector<double> mean;
};
Savings savings_of(const Project& project, int system);

}  // namespace wattwhen
