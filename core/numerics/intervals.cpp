#include "numerics/intervals.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "numerics/statistics.h"

namespace wattwhen {
namespace {

constexpr double kUpperLevel = 0.975;

/// Of a smooth density that is known up to a factor, and that has next to no weight outside `from` to `to`.
template <typename Density>
double quantile_of_density(Density density, double from, double to, double level) {
  constexpr int kCells = 4000;
  const double width = (to - from) / kCells;
  std::vector<double> below(kCells + 1);
  for (int cell = 0; cell < kCells; ++cell) below[cell + 1] = below[cell] + density(from + (cell + 0.5) * width);
  const double wanted = level * below.back();
  const auto after = std::upper_bound(below.begin(), below.end(), wanted);
  const double share = (wanted - after[-1]) / (after[0] - after[-1]);
  return from + (static_cast<double>(after - below.begin() - 1) + share) * width;
}

}  // namespace

Interval mean_interval(double value, double standard_error, int degrees_of_freedom) {
  // With t = √ν tan(angle) the heavy tails fit between ±π/2.
  const double root = std::sqrt(degrees_of_freedom);
  const double reach = std::min(std::numbers::pi / 2, 10 / root);
  const auto density = [&](double angle) { return std::pow(std::cos(angle), degrees_of_freedom - 1); };
  const double margin = standard_error * root * std::tan(quantile_of_density(density, -reach, reach, kUpperLevel));
  return {value, standard_error, value - margin, value + margin};
}

Interval deviation_interval(double value, int degrees_of_freedom) {
  const double root = std::sqrt(degrees_of_freedom);
  const auto density = [&](double chi) {
    return std::exp((degrees_of_freedom - 1) * std::log(chi / root) - (chi - root) * (chi + root) / 2);
  };
  const auto end = [&](double level) {
    return value * root / quantile_of_density(density, std::max(0.0, root - 7), root + 7, level);
  };
  return {value, value / (std::numbers::sqrt2 * root), end(kUpperLevel), end(1 - kUpperLevel)};
}

Interval correlation_interval(double value, int pairs) {
  const double spread = 1 / std::sqrt(pairs - 3);
  const double margin = std::tanh(normal_quantile(kUpperLevel) * spread);
  // The addition rule of tanh, which also holds at ±1.
  return {value, (1 - value * value) * spread, (value - margin) / (1 - value * margin),
          (value + margin) / (1 + value * margin)};
}

}  // namespace wattwhen
