#pragma once

#include <cstddef>
#include <vector>

namespace wattwhen {

/// Two times closer than this, in years, are the same moment.
constexpr double kSameMoment = 1e-9;

struct Point {
  double year = 0;
  double value = 0;
};

/// A value that changes in steps: each point holds from its year until the next. Before the first it is 0.
struct Schedule {
  std::vector<Point> steps;

  [[nodiscard]] double at(double year) const noexcept;
  [[nodiscard]] double integral(double from_year, double to_year) const noexcept;
  /// For spans in rising order. `step` starts at 0, and keeps the place from one to the next.
  [[nodiscard]] double integral(double from_year, double to_year, std::size_t& step) const noexcept;
};

/// The expected course of a price or a cost index.
struct Trend {
  enum class Kind {
    growth,    ///< From `start`, at the continuous rates that `points` give from their years on.
    points,    ///< Straight lines through `points`, flat beyond the ends.
    learning,  ///< Wright (1936): `start`, less `learning_rate` for each doubling of the production in `points`.
  };
  Kind kind = Kind::growth;
  double start = 1;
  std::vector<Point> points;
  double learning_rate = 0;
  /// Added on top, such as a CO₂ price: straight lines, flat beyond the ends.
  std::vector<Point> surcharge = {};

  [[nodiscard]] double at(double year) const noexcept;
};

}  // namespace wattwhen
