#pragma once

#include <string>
#include <vector>

#include "market/trend.h"
#include "numerics/matrix.h"

namespace wattwhen {

enum class Process {
  certain,             ///< The trend itself.
  gbm,                 ///< Geometric Brownian motion whose expected value is the trend.
  log_mean_reverting,  ///< The logarithm reverts from ln(start) to ln(level).
  follower,            ///< Another factor plus `offset`.
};

/// A named price or cost index.
struct Factor {
  std::string name;
  Process process = Process::certain;
  Trend trend;
  double volatility = 0;
  double start = 1;
  double level = 1;
  double reversion = 0;
  int follows = -1;
  double offset = 0;
  /// With `gbm` only: the share by which a crisis lifts this price at first.
  double crisis_jump = 0;
};

struct Correlation {
  int first = 0;
  int second = 0;
  double rho = 0;
};

/// Crises strike all exposed factors at once, at random times, and fade. Prices between crises lie below their trend
/// by as much as keeps the expected price on it.
struct Crisis {
  double per_year = 0;
  double half_life_years = 2;
};

struct Market {
  std::vector<Factor> factors;
  std::vector<Correlation> correlations;
  Crisis crisis;
};

/// A factor as the one at the end of its chain of `follows`, plus a constant.
struct Leader {
  int factor = 0;
  double offset = 0;
};
Leader leader_of(const Market& market, int factor) noexcept;

/// Whether the factor has shocks of its own. A follower has none.
bool is_uncertain(const Market& market, int factor) noexcept;

double expected_price(const Market& market, int factor, double year) noexcept;

/// Between the shocks of the given factors.
Matrix correlation_matrix(const Market& market, const std::vector<int>& factors);

/// The covariance that shocks build up in the logarithms of the given factors over a span of years.
Matrix log_covariance(const Market& market, const std::vector<int>& factors, double years);
double log_variance(const Factor& factor, double years) noexcept;

}  // namespace wattwhen
