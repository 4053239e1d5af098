#pragma once

// The functions on which the value of waiting is regressed: a constant, the signals, and a polynomial in a few indices.
// An index is a direction in which purchases' gains vary, squashed so that far-out paths cannot bend the fit. So the
// basis stays small however many factors there are.

#include <array>
#include <vector>

#include "market/signals.h"

namespace wattwhen {

struct BasisShape {
  /// What one power of each index counts towards the degree. Their number is the most indices there can be.
  std::vector<double> index_weights;
  double degree = 3;
  /// Where there is a single index, higher powers cost little.
  int single_index_degree = 4;
};

struct Basis {
  std::vector<int> signals;
  std::vector<RowSum> indices;
  /// Each further term, as the product of two earlier ones.
  std::vector<std::array<int, 2>> products;

  [[nodiscard]] int size() const noexcept {
    return static_cast<int>(1 + signals.size() + indices.size() + products.size());
  }

  void fill(const Row* signal_rows, Row* out) const noexcept;
};

/// The indices are the `gains`, in order, each less what the earlier ones explain.
Basis choose_basis(const std::vector<Forecast>& gains, const Matrix& signal_covariance, const BasisShape& shape);

}  // namespace wattwhen
