#include "numerics/statistics.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>

namespace wattwhen {
namespace {

/// Equal bins; what falls outside goes to the nearest.
struct Bins {
  float from;
  float per_unit;
  float last;

  Bins(double low, double high, int count)
      : from(static_cast<float>(low)),
        per_unit(high - low > 1e-30 ? static_cast<float>(count / (high - low)) : 0.0F),
        last(static_cast<float>(count - 1)) {}

  [[nodiscard]] int of(float value) const noexcept {
    return static_cast<int>(std::min(last, std::max(0.0F, (value - from) * per_unit)));
  }
};

/// Exact order statistics without a sort: count into fine bins, then search only the bins that hold a wanted rank.
std::vector<double> order_statistics(std::span<const float> outcomes, float low, float high,
                                     std::span<const double> levels) {
  const int bin_count = std::clamp(static_cast<int>(outcomes.size() / 8), 1, 4096);
  const Bins bins(low, high, bin_count);
  std::vector<std::uint16_t> bin_of(outcomes.size());
  std::vector<int> below(bin_count + 1);
  for (std::size_t i = 0; i < outcomes.size(); ++i) bin_of[i] = static_cast<std::uint16_t>(bins.of(outcomes[i]));
  for (const std::uint16_t bin : bin_of) ++below[bin + 1];
  for (int bin = 0; bin < bin_count; ++bin) below[bin + 1] += below[bin];

  const auto rank_of = [&](double level) {
    return std::max(0, static_cast<int>(std::ceil(level * static_cast<double>(outcomes.size()) - 1e-9)) - 1);
  };
  const auto bin_with = [&](int rank) {
    return std::upper_bound(below.begin(), below.end(), rank) - below.begin() - 1;
  };
  std::vector<int> shelf_of(bin_count, -1);
  for (std::size_t i = 0; i < levels.size(); ++i) shelf_of[bin_with(rank_of(levels[i]))] = static_cast<int>(i);
  std::vector<std::vector<float>> shelves(levels.size());
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (const int shelf = shelf_of[bin_of[i]]; shelf >= 0) shelves[shelf].push_back(outcomes[i]);
  }

  std::vector<double> found;
  for (const double level : levels) {
    const int rank = rank_of(level);
    const auto bin = bin_with(rank);
    std::vector<float>& shelf = shelves[shelf_of[bin]];
    const auto wanted = shelf.begin() + (rank - below[bin]);
    std::nth_element(shelf.begin(), wanted, shelf.end());
    found.push_back(*wanted);
  }
  return found;
}

struct Extent {
  float low;
  float high;
};

Extent extent_of(std::span<const float> outcomes) noexcept {
  Extent extent{outcomes[0], outcomes[0]};
  for (const float value : outcomes) {
    extent.low = std::min(extent.low, value);
    extent.high = std::max(extent.high, value);
  }
  return extent;
}

Histogram histogram_of(std::span<const float> outcomes, double low, double high, int zeros) {
  constexpr int kBins = 40;
  const int bin_count = high > low ? kBins : 1;
  const Bins bins(low, high, bin_count);
  std::array<int, kBins> counts{};
  for (const float value : outcomes) ++counts[bins.of(value)];
  counts[bins.of(0)] -= zeros;

  const auto size = static_cast<double>(outcomes.size());
  Histogram histogram{low, (high - low) / bin_count, {}, zeros / size};
  for (int bin = 0; bin < bin_count; ++bin) histogram.shares.push_back(counts[bin] / size);
  return histogram;
}

}  // namespace

double Moments::deviation() const noexcept {
  return count > 1 ? std::sqrt(std::max(0.0, sum_of_squares - sum * sum / count) / (count - 1)) : 0;
}

Estimate Moments::estimate() const noexcept { return {mean(), count > 0 ? deviation() / std::sqrt(count) : 0}; }

Quantiles quantiles_of(std::span<const float> outcomes) {
  Quantiles quantiles{};
  if (outcomes.empty()) return quantiles;
  const Extent extent = extent_of(outcomes);
  std::copy_n(order_statistics(outcomes, extent.low, extent.high, kQuantileLevels).begin(), quantiles.size(),
              quantiles.begin());
  return quantiles;
}

Distribution summarise(std::span<const float> outcomes) {
  Distribution result;
  if (outcomes.empty()) return result;
  // Sums about one of the outcomes, so that equal outcomes have a spread of exactly 0.
  const double origin = outcomes[0];
  Moments moments;
  int losses = 0;
  int zeros = 0;
  for (const float value : outcomes) {
    moments.add(value - origin);
    losses += value < 0 ? 1 : 0;
    zeros += value == 0 ? 1 : 0;
  }
  const Extent extent = extent_of(outcomes);
  result.mean = origin + moments.mean();
  result.deviation = moments.deviation();
  result.min = extent.low;
  result.max = extent.high;
  result.loss_probability = losses / moments.count;

  std::vector<double> levels(kQuantileLevels.begin(), kQuantileLevels.end());
  levels.insert(levels.end(), {0.005, 0.995});
  const std::vector<double> found = order_statistics(outcomes, extent.low, extent.high, levels);
  std::copy_n(found.begin(), result.quantiles.size(), result.quantiles.begin());
  result.histogram = histogram_of(outcomes, found[found.size() - 2], found.back(), zeros);
  return result;
}

double normal_cdf(double z) noexcept { return 0.5 * std::erfc(-z / std::numbers::sqrt2); }

double normal_quantile(double probability) noexcept {
  double low = -40;
  double high = 40;
  for (int halving = 0; halving < 60; ++halving) {
    const double middle = (low + high) / 2;
    (normal_cdf(middle) < probability ? low : high) = middle;
  }
  return (low + high) / 2;
}

}  // namespace wattwhen
