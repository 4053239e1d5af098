#include "numerics/polynomial.h"

#include <cstddef>

namespace wattwhen {

double value_at(const Polynomial& polynomial, double x) noexcept {
  double value = 0;
  for (auto term = polynomial.rbegin(); term != polynomial.rend(); ++term) value = value * x + *term;
  return value;
}

std::vector<double> sign_changes(const Polynomial& polynomial, double from, double to) {
  if (polynomial.size() < 2) return {};
  // Between two turning points there is at most one.
  Polynomial slope;
  for (std::size_t power = 1; power < polynomial.size(); ++power)
    slope.push_back(static_cast<double>(power) * polynomial[power]);
  std::vector<double> ends = sign_changes(slope, from, to);
  ends.push_back(to);
  std::vector<double> changes;
  for (const double end : ends) {
    double low = from;
    double high = from = end;
    const bool starts_positive = value_at(polynomial, low) > 0;
    if (starts_positive == (value_at(polynomial, high) > 0)) continue;
    constexpr int kHalvings = 36;
    for (int halving = 0; halving < kHalvings; ++halving) {
      const double middle = (low + high) / 2;
      ((value_at(polynomial, middle) > 0) == starts_positive ? low : high) = middle;
    }
    changes.push_back((low + high) / 2);
  }
  return changes;
}

}  // namespace wattwhen
