#pragma once

#include <vector>

#include "numerics/matrix.h"
#include "numerics/rows.h"

namespace wattwhen {

/// Least squares of several targets on one basis, gathered block by block. A path whose basis is all zeros is left out.
class Regression {
 public:
  Regression(int terms, int targets);

  /// Of the rows' first `vectors`.
  void add(const Row* basis, const Row* targets, int vectors = kRowVectors) noexcept;
  /// For one target on the powers of one variable. `powers` are the sums of those up to twice the highest, and
  /// `with_target` those of the basis times the target.
  void add_powers(const Lanes* powers, const Lanes* with_target) noexcept;
  void merge(const Regression& other) noexcept;

  /// For each target, its weights on the basis rows.
  [[nodiscard]] std::vector<RowSum> solve() const;

 private:
  Matrix products_;  // Lower triangle.
  Matrix moments_;   // One row for each target.
};

}  // namespace wattwhen
