#pragma once

#include <cstddef>
#include <vector>

namespace wattwhen {

/// A small dense matrix, row by row. It keeps Eigen out of the headers.
struct Matrix {
  int rows = 0;
  int columns = 0;
  std::vector<double> cells;

  Matrix() = default;
  Matrix(int row_count, int column_count)
      : rows(row_count), columns(column_count), cells(static_cast<std::size_t>(row_count) * column_count) {}

  double& operator()(int row, int column) noexcept { return cells[static_cast<std::size_t>(row) * columns + column]; }
  double operator()(int row, int column) const noexcept {
    return cells[static_cast<std::size_t>(row) * columns + column];
  }
};

// These read only the lower triangle of a symmetric matrix, and accept a singular one.

bool is_positive_semidefinite(const Matrix& symmetric);

/// The lower triangular L with L Lᵀ = `covariance`.
Matrix cholesky_root(const Matrix& covariance);

/// X with `symmetric` X = `right`, after the diagonal has grown by the share `ridge`. An empty row gets zeros.
Matrix solve_symmetric(const Matrix& symmetric, const Matrix& right, double ridge);

}  // namespace wattwhen
