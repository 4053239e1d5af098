#pragma once

// 95 % confidence intervals for estimates from small samples.

#include <optional>

namespace wattwhen {

/// An end is missing where the data set none.
struct Interval {
  double value = 0;
  std::optional<double> standard_error;
  std::optional<double> low;
  std::optional<double> high;
};

/// For a mean or a regression coefficient, by Student's t.
Interval mean_interval(double value, double standard_error, int degrees_of_freedom);

/// For a standard deviation, by the chi distribution.
Interval deviation_interval(double value, int degrees_of_freedom);

/// For a correlation between at least four pairs, by Fisher's transformation.
Interval correlation_interval(double value, int pairs);

}  // namespace wattwhen
