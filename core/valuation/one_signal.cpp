#include "valuation/one_signal.h"

#include <algorithm>
#include <cstddef>
#include <limits>

#include "numerics/polynomial.h"

namespace wattwhen {

constexpr float kBelowAnySignal = -1.001F;

OneSignal::OneSignal(int row, Line gain, Line lead, float typical_gain)
    : row_(row),
      gain_(gain),
      lead_(lead),
      mean_{(gain.constant / typical_gain + 1) / 2, gain.slope / typical_gain / 2},
      candidates_{kBelowAnySignal, std::numeric_limits<float>::infinity()} {
  for (const Line& line : {gain, lead}) {
    if (line.slope > 0) candidates_.from = std::max(candidates_.from, -line.constant / line.slope);
    if (line.slope < 0) candidates_.to = std::min(candidates_.to, -line.constant / line.slope);
    if (line.slope == 0 && line.constant <= 0) candidates_.to = kBelowAnySignal;
  }
  investing_ = {candidates_};
}

void OneSignal::gather(const Row* signals, const Row& later_excess, Regression& regression) const noexcept {
  const Stretch candidates = candidates_;
  const Line mean = mean_;
  const Lanes one = series_constants.one;
  const Row& row = signals[row_];
  // Two loops, since the sums of one would not fit in registers.
  Row squashed;
  IntLanes count{};
  std::array<Lanes, kTerms> with_target{};
  for (int v = 0; v < kRowVectors; ++v) {
    const IntLanes mask = candidates.holds(row[v]);
    const Lanes u = squashed[v] = where(mask, one - one / mean.at(row[v]));
    count -= mask;
    Lanes product = where(mask, later_excess[v]);
    for (Lanes& sum : with_target) {
      sum += product;
      product *= u;
    }
  }
  std::array<Lanes, 2 * kTerms - 1> powers{to_floats(count)};
  for (const Lanes u : squashed) {
    const Lanes u2 = u * u;
    const Lanes u3 = u2 * u;
    const Lanes u4 = u2 * u2;
    const Lanes u5 = u3 * u2;
    const std::array<Lanes, 2 * kTerms - 2> own_powers{u, u2, u3, u4, u5, u5 * u, u5 * u2, u5 * u3, u5 * u4, u5 * u5};
    for (std::size_t i = 0; i < own_powers.size(); ++i) powers[i + 1] += own_powers[i];
  }
  regression.add_powers(powers.data(), with_target.data());
}

void OneSignal::set_fit(const RowSum& fit) {
  // In the squashed gain u, the lead is a + b / (1 - u). Its margin over the fit, times 1 - u, is a polynomial.
  const double b = static_cast<double>(lead_.slope) / mean_.slope;
  const double a = lead_.constant - b * mean_.constant;
  Polynomial margin(kTerms + 1);
  margin[0] = a + b;
  margin[1] = -a;
  for (const auto& [power, weight] : fit.terms) {
    margin[power] -= weight;
    margin[power + 1] += weight;
  }
  const auto signal_at = [this](double u) { return static_cast<float>((1 / (1 - u) - mean_.constant) / mean_.slope); };
  constexpr double kFarthest = 1 - 1e-12;
  std::vector<double> ends = sign_changes(margin, -1, kFarthest);
  ends.insert(ends.begin(), -1);
  ends.push_back(kFarthest);
  investing_.clear();
  for (std::size_t i = 1; i < ends.size(); ++i) {
    if (value_at(margin, (ends[i - 1] + ends[i]) / 2) <= 0) continue;
    const auto [from, to] = std::minmax({signal_at(ends[i - 1]), signal_at(ends[i])});
    const Stretch stretch{std::max(from, candidates_.from), std::min(to, candidates_.to)};
    if (stretch.from < stretch.to) investing_.push_back(stretch);
  }
}

void OneSignal::fill_lead(const Row* signals, Row& lead) const noexcept {
  const Line line = lead_;
  const Row& row = signals[row_];
  for (int v = 0; v < kRowVectors; ++v) lead[v] = line.at(row[v]);
}

}  // namespace wattwhen
