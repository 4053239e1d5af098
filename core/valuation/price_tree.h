#pragma once

// The binomial tree of Cox, Ross and Rubinstein (1979) for one price, with up-probabilities that match its trend.

#include <vector>

#include "market/market.h"

namespace wattwhen {

/// A node is a step and its number of up-moves. Between two steps a price keeps its ratio to the trend.
class PriceTree {
 public:
  /// With a `factor` of −1 nothing is uncertain, and the tree has no steps.
  PriceTree(const Market& market, int factor, int steps_per_year, double last_year);

  [[nodiscard]] int factor() const noexcept { return factor_; }
  [[nodiscard]] int steps_per_year() const noexcept { return steps_per_year_; }
  /// The last step at or before a time.
  [[nodiscard]] int step_at(double year) const noexcept;
  /// The logarithm of an up-move.
  [[nodiscard]] double log_move() const noexcept { return log_move_; }
  /// For each step. They leave 0 to 1 if the trend moves further in a step than the tree.
  [[nodiscard]] const std::vector<double>& up_probabilities() const noexcept { return up_probabilities_; }

  /// The price at a node over its expected value. Its expectation at any later step is its present value.
  [[nodiscard]] double ratio(int step, int ups) const noexcept;

  /// Turns the chances of the nodes of one step into those of a later step.
  void spread(std::vector<double>& chances, int to_step) const;
  /// Turns the values at the nodes of one step into their expectations at an earlier step.
  void roll_back(std::vector<double>& values, int to_step) const noexcept;

 private:
  int factor_;
  int steps_per_year_;
  double log_move_ = 0;
  std::vector<double> log_growth_;
  std::vector<double> up_probabilities_;
};

}  // namespace wattwhen
