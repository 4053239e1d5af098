#include "numerics/statistics.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstring>
#include <numbers>
#include <numeric>
#include <utility>

#include "numerics/lanes.h"

namespace wattwhen {
namespace {

/// Calls `visit` with each four outcomes, and how many of them count. The first outcome pads the last four.
template <typename Visit>
void for_each_four(std::span<const float> outcomes, Visit visit) {
  std::size_t done = 0;
  Lanes four{};
  for (; done + kLanes <= outcomes.size(); done += kLanes) {
    std::memcpy(&four, &outcomes[done], sizeof four);
    visit(four, kLanes);
  }
  if (done == outcomes.size()) return;
  const int rest = static_cast<int>(outcomes.size() - done);
  for (int lane = 0; lane < kLanes; ++lane) four[lane] = outcomes[lane < rest ? done + lane : 0];
  visit(four, rest);
}

/// Equal bins; what falls outside goes to the nearest.
struct Bins {
  int count;
  Lanes from;
  Lanes per_unit;
  Lanes last;

  Bins(double low, double high, int bin_count)
      : count(bin_count),
        from(splat(static_cast<float>(low))),
        per_unit(splat(high - low > 1e-30 ? static_cast<float>(count / (high - low)) : 0.0F)),
        last(splat(static_cast<float>(count - 1))) {}

  [[nodiscard]] IntLanes of(Lanes values) const noexcept {
    return __builtin_convertvector(min(last, max(splat(0), (values - from) * per_unit)), IntLanes);
  }

  [[nodiscard]] std::vector<int> counts(std::span<const float> outcomes) const {
    std::vector<int> all(count);
    for_each_four(outcomes, [own = *this, tally = all.data()](Lanes values, int lanes) {
      const IntLanes bins = own.of(values);
      for (int lane = 0; lane < lanes; ++lane) ++tally[bins[lane]];
    });
    return all;
  }
};

/// Exact order statistics without a sort: count into fine bins, then search only the bins that hold a wanted rank.
std::vector<double> order_statistics(std::span<const float> outcomes, float low, float high,
                                     std::span<const double> levels) {
  std::vector<double> found(levels.size(), low);
  if (low == high) return found;
  constexpr int kOutcomesInABin = 8;
  constexpr int kMostBins = 4096;
  const int bin_count = std::clamp(static_cast<int>(outcomes.size() / kOutcomesInABin), 1, kMostBins);
  const Bins bins(low, high, bin_count);
  const std::vector<int> counts = bins.counts(outcomes);
  std::vector<int> below(bin_count + 1);
  std::partial_sum(counts.begin(), counts.end(), below.begin() + 1);

  const auto rank_of = [&](double level) {
    return std::max(0, static_cast<int>(std::ceil(level * static_cast<double>(outcomes.size()) - 1e-9)) - 1);
  };
  const auto bin_with = [&](int rank) {
    return std::upper_bound(below.begin(), below.end(), rank) - below.begin() - 1;
  };
  // The outcomes of each wanted bin are copied to their own range of `shelf`. All others overwrite `shelf[0]`, so the
  // loop has no branch.
  std::vector<int> next(bin_count);
  int shelf_size = 1;
  for (const double level : levels) {
    const auto bin = bin_with(rank_of(level));
    if (next[bin] == 0) next[bin] = std::exchange(shelf_size, shelf_size + counts[bin]);
  }
  std::vector<float> shelf(shelf_size);
  for_each_four(outcomes, [bins, places = next.data(), shelved = shelf.data()](Lanes values, int lanes) {
    const IntLanes own = bins.of(values);
    for (int lane = 0; lane < lanes; ++lane) {
      const int place = places[own[lane]];
      shelved[place] = values[lane];
      places[own[lane]] = place + (place != 0 ? 1 : 0);
    }
  });

  found.clear();
  for (const double level : levels) {
    const int rank = rank_of(level);
    const auto bin = bin_with(rank);
    const auto end = shelf.begin() + next[bin];
    const auto wanted = end - (below[bin + 1] - rank);
    std::nth_element(end - counts[bin], wanted, end);
    found.push_back(*wanted);
  }
  return found;
}

struct Tally {
  float low = 0;
  float high = 0;
  int losses = 0;
  int zeros = 0;
  /// About the first outcome, so that equal outcomes have a spread of exactly 0.
  Moments moments;
};

Tally tally_of(std::span<const float> outcomes) noexcept {
  using Doubles = double __attribute__((vector_size(16)));
  const Lanes first = splat(outcomes[0]);
  const Doubles origin{outcomes[0], outcomes[0]};
  Lanes low = first;
  Lanes high = first;
  IntLanes losses{};
  IntLanes zeros{};
  Doubles sums{};
  Doubles squares{};
  for_each_four(outcomes, [&](Lanes values, int lanes) {
    const IntLanes counted = IntLanes{0, 1, 2, 3} < lanes;
    low = min(low, values);
    high = max(high, values);
    losses -= (values < 0.0F) & counted;
    zeros -= (values == 0.0F) & counted;
    const Doubles front = Doubles{values[0], values[1]} - origin;
    const Doubles back = Doubles{values[2], values[3]} - origin;
    sums += front + back;
    squares += front * front + back * back;
  });
  return {std::min({low[0], low[1], low[2], low[3]}),
          std::max({high[0], high[1], high[2], high[3]}),
          losses[0] + losses[1] + losses[2] + losses[3],
          zeros[0] + zeros[1] + zeros[2] + zeros[3],
          {static_cast<double>(outcomes.size()), sums[0] + sums[1], squares[0] + squares[1]}};
}

Histogram histogram_of(std::span<const float> outcomes, double low, double high, int zeros) {
  const int bin_count = high > low ? kHistogramBins : 1;
  const Bins bins(low, high, bin_count);
  std::vector<int> counts = high > low ? bins.counts(outcomes) : std::vector{static_cast<int>(outcomes.size())};
  counts[bins.of(splat(0))[0]] -= zeros;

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

Estimate ControlledMoments::estimate() const noexcept {
  // With few draws the fitted share would flatter the standard error.
  constexpr double kFewestDraws = 200;
  const double count = values.count;
  const double spread = controls.deviation();
  if (count < kFewestDraws || spread == 0) return values.estimate();
  const double covariance = (sum_of_products - values.sum * controls.sum / count) / (count - 1);
  const double share = std::clamp(covariance / (spread * spread), 0.0, 1.0);
  return Moments{count, values.sum - share * controls.sum,
                 values.sum_of_squares - 2 * share * sum_of_products + share * share * controls.sum_of_squares}
      .estimate();
}

Quantiles quantiles_of(std::span<const float> outcomes) {
  Quantiles quantiles{};
  if (outcomes.empty()) return quantiles;
  const Tally tally = tally_of(outcomes);
  std::copy_n(order_statistics(outcomes, tally.low, tally.high, kQuantileLevels).begin(), quantiles.size(),
              quantiles.begin());
  return quantiles;
}

Distribution summarise(std::span<const float> outcomes) {
  Distribution result;
  if (outcomes.empty()) return result;
  const Tally tally = tally_of(outcomes);
  result.mean = outcomes[0] + tally.moments.mean();
  result.deviation = tally.moments.deviation();
  result.min = tally.low;
  result.max = tally.high;
  result.loss_probability = tally.losses / tally.moments.count;

  std::vector<double> levels(kQuantileLevels.begin(), kQuantileLevels.end());
  levels.insert(levels.end(), {kHistogramTail, 1 - kHistogramTail});
  const std::vector<double> found = order_statistics(outcomes, tally.low, tally.high, levels);
  std::copy_n(found.begin(), result.quantiles.size(), result.quantiles.begin());
  result.histogram = histogram_of(outcomes, found[found.size() - 2], found.back(), tally.zeros);
  return result;
}

double normal_cdf(double z) noexcept { return 0.5 * std::erfc(-z / std::numbers::sqrt2); }

double normal_quantile(double probability) noexcept {
  constexpr double kFarthestScore = 40;
  constexpr int kHalvings = 60;
  double low = -kFarthestScore;
  double high = kFarthestScore;
  for (int halving = 0; halving < kHalvings; ++halving) {
    const double middle = (low + high) / 2;
    (normal_cdf(middle) < probability ? low : high) = middle;
  }
  return (low + high) / 2;
}

}  // namespace wattwhen
