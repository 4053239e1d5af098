#pragma once

// The Gaussian shocks in the logarithms of prices, in antithetic pairs. Steps of any length are exact.

#include <cstdint>
#include <vector>

#include "market/market.h"
#include "numerics/random.h"
#include "numerics/rows.h"

namespace wattwhen {

/// For each of n factors, how its shock changes.
struct ShockStep {
  std::vector<float> kept;  ///< The share of its own shock that stays.
  /// What is added: from n fresh normal draws and, if `mixes`, the n old shocks after them. None is empty.
  std::vector<std::vector<RowSum::Term>> added;
  bool mixes = false;
};

ShockStep step_forward(const Market& market, const std::vector<int>& factors, double years);

/// The Brownian bridge, for any mix of reversion rates. With it a backward induction stores no paths.
ShockStep step_backward(const Market& market, const std::vector<int>& factors, double from_year, double to_year);

/// Keys by name, so a factor keeps its draws when others come or go.
std::vector<std::uint64_t> factor_keys(const Market& market, const std::vector<int>& factors, std::uint64_t key);

/// The shocks of some factors on the paths of one block.
class ShockBlock {
 public:
  /// Sets them to 0, with the streams of this block.
  void start(const std::vector<std::uint64_t>& keys, std::uint64_t block);
  /// `scratch` is any vector; it is grown as needed.
  void take(const ShockStep& step, std::vector<PairRow>& scratch);

  [[nodiscard]] const PairRow& operator[](int place) const noexcept { return shocks_[place]; }

 private:
  std::vector<RandomLanes> streams_;
  std::vector<PairRow> shocks_;
};

}  // namespace wattwhen
