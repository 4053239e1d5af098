#pragma once

// Small dense linear programs, by Dantzig's simplex method with Bland's (1977) rule, which cannot cycle.

#include <optional>
#include <vector>

#include "numerics/matrix.h"

namespace wattwhen {

/// `weights · x ≤ bound`.
struct Inequality {
  std::vector<double> weights;
  double bound = 0;
};

/// Stands on one corner of the region where x ≥ 0 and all inequalities hold. A new objective starts from the last
/// optimum, so a slightly changed one needs few pivots.
class Simplex {
 public:
  /// Nothing if the region is empty.
  static std::optional<Simplex> over(int variables, const std::vector<Inequality>& inequalities);

  /// Moves to a corner with the largest `gains · x` and returns that value: infinity if there is no largest.
  double maximise(const std::vector<double>& gains) noexcept;

  [[nodiscard]] std::vector<double> corner() const;

  /// Corners of a bounded region, among them an optimum of every objective. Each basis that is visited is taken from
  /// `bases_left`; nothing is returned once they run out.
  [[nodiscard]] std::optional<std::vector<std::vector<double>>> corners(int& bases_left) const;

  /// The numbers that one pivot changes.
  [[nodiscard]] int size() const noexcept { return table_.rows * table_.columns; }

 private:
  Simplex(int variables, const std::vector<Inequality>& inequalities);

  bool make_feasible() noexcept;
  [[nodiscard]] int leaving_row(int column) const noexcept;
  void pivot(int row, int column) noexcept;

  int variables_;
  int rows_;
  /// Row r says: basic_[r] = last column − Σ cell × free_[column]. The last row is the objective.
  Matrix table_;
  std::vector<int> basic_;  // Slack variables are numbered after the program's own.
  std::vector<int> free_;
  double negligible_ = 0;  // A bound this small is rounding noise.
};

}  // namespace wattwhen
