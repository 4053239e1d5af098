#pragma once

#include <cstdint>
#include <vector>

#include "market/market.h"
#include "numerics/runner.h"
#include "numerics/statistics.h"

namespace wattwhen {

/// Where a price may go.
struct Fan {
  std::vector<double> mean;
  std::vector<Quantiles> bands;
};

/// Evenly spaced from 0 to `last_year`: whole years unless those are very few.
std::vector<double> fan_years(double last_year);

/// One for each factor. Exact, but for a price with crises, whose bands come from a sample of `paths`, or of 4,096 if
/// that is fewer.
std::vector<Fan> price_fans(const Market& market, const std::vector<double>& years, int paths, std::uint64_t seed,
                            const Runner& runner = {});

}  // namespace wattwhen
