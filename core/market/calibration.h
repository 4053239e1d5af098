#pragma once

// Price processes and experience curves, fitted to data.

#include <optional>
#include <vector>

#include "numerics/intervals.h"

namespace wattwhen {

/// Positive prices at equal steps. NaN is a gap.
using PriceSeries = std::vector<double>;

/// A fit needs this many pairs of neighbouring prices.
constexpr int kFewestChanges = 5;

int count_changes(const PriceSeries& prices) noexcept;

struct GbmFit {
  Interval drift;  ///< The continuous growth of the expected price.
  Interval volatility;
};
GbmFit fit_gbm(const PriceSeries& prices, double step_years);

struct ReversionFit {
  Interval reversion;
  Interval level;
  Interval volatility;
  bool significant = false;  ///< Whether the Dickey-Fuller test at 5 % rejects a random walk.
};
/// Regresses each logarithm on the one before it. Nothing if the slope is not between 0 and 1.
std::optional<ReversionFit> fit_reversion(const PriceSeries& prices, double step_years);

struct CorrelationFit {
  Interval rho;
  int changes = 0;
};
/// Between changes of the logarithms. Nothing with too few in common, or if a series has no shocks.
std::optional<CorrelationFit> fit_correlation(const PriceSeries& first, const PriceSeries& second);

/// Wright (1936): cost is proportional to cumulative production to the power −`exponent`.
struct ExperienceFit {
  Interval exponent;
  Interval learning_rate;
  double r_squared = 0;
  std::vector<double> fitted_costs;
};
/// For three points or more. Nothing if production never changes.
std::optional<ExperienceFit> fit_experience(const std::vector<double>& cumulative, const std::vector<double>& costs);

/// Glombik and Fromme's rule: after `years`, the quartiles of the cost lie as far apart as the costs under the two
/// rates. The interval runs from reading the rates as 90 % of outcomes to reading them as a third.
Interval volatility_from_learning(double low_rate, double high_rate, double production_multiple, double years);

}  // namespace wattwhen
