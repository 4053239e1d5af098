#pragma once

// Prices at many small, equal steps, for a few paths at a time. Only the present step is kept, so it stays in cache.

#include <array>
#include <cstdint>
#include <vector>

#include "market/market.h"
#include "numerics/random.h"

namespace wattwhen {

constexpr int kStreamVectors = 8;
constexpr int kStreamPaths = kStreamVectors * kLanes;

/// One quantity for every path of a stream.
using StreamRow = std::array<Lanes, kStreamVectors>;

/// What all streams of a market without crises share. Steps are exact, however long.
struct StreamModel {
  StreamModel(const Market& market, int steps, double step_years);

  std::vector<int> uncertain;  ///< Factors with shocks of their own.
  std::vector<std::uint64_t> name_keys;
  std::vector<float> kept;  ///< The share of a logarithm's deviation that outlasts a step.
  Matrix shock_root;
  std::vector<Leader> leaders;
  /// By step, then factor: an uncertain factor's mean logarithm, or a certain factor's price.
  std::vector<float> centres;
};

class PriceStream {
 public:
  /// Stands at time 0.
  PriceStream(const StreamModel& model, std::uint64_t seed, int block);

  void advance() noexcept;
  /// One row for each factor.
  [[nodiscard]] const std::vector<StreamRow>& prices() const noexcept { return prices_; }

 private:
  void write_prices() noexcept;

  const StreamModel& model_;
  int step_ = 0;
  std::vector<RandomLanes> randoms_;
  std::vector<StreamRow> shocks_;
  std::vector<StreamRow> deviations_;
  std::vector<StreamRow> prices_;
};

}  // namespace wattwhen
