#include "numerics/matrix.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstring>

namespace wattwhen {
namespace {

/// A Cholesky factorisation at unit diagonal, so that one ridge suits rows of any size.
struct ScaledCholesky {
  Eigen::VectorXd scale;
  Eigen::MatrixXd unit;
  Eigen::LLT<Eigen::MatrixXd> factors;

  explicit ScaledCholesky(const Matrix& symmetric)
      : scale(symmetric.rows), unit(Eigen::MatrixXd::Zero(symmetric.rows, symmetric.rows)) {
    for (int i = 0; i < symmetric.rows; ++i) {
      scale(i) = std::sqrt(std::max(symmetric(i, i), 0.0));
      for (int j = 0; j < i; ++j) {
        if (scale(i) > 0 && scale(j) > 0) unit(i, j) = symmetric(i, j) / (scale(i) * scale(j));
      }
    }
  }

  bool factorise(double ridge) {
    for (int i = 0; i < unit.rows(); ++i) unit(i, i) = 1 + ridge;
    return factors.compute(unit).info() == Eigen::Success;
  }

  /// Rounding can leave a singular matrix a little indefinite.
  void factorise_with_at_least(double ridge) {
    constexpr double kLeastRidge = 1e-14;
    constexpr double kMostRidge = 1e3;
    ridge = std::max(ridge, kLeastRidge);
    while (!factorise(ridge) && ridge < kMostRidge) ridge *= 10;
  }
};

void subtract_row(Matrix& matrix, int row, double times, int from_row) noexcept {
  using Pair = double __attribute__((vector_size(16)));
  const std::ptrdiff_t columns = matrix.columns;
  const double* const source = matrix.cells.data() + row * columns;
  double* const target = matrix.cells.data() + from_row * columns;
  std::ptrdiff_t column = 0;
  for (; column + 1 < columns; column += 2) {
    // A row need not start where a vector may.
    Pair taken;
    Pair left;
    std::memcpy(&taken, source + column, sizeof taken);
    std::memcpy(&left, target + column, sizeof left);
    left -= times * taken;
    std::memcpy(target + column, &left, sizeof left);
  }
  if (column < columns) target[column] -= times * source[column];
}

}  // namespace

bool is_positive_semidefinite(const Matrix& symmetric) {
  constexpr double kRounding = 1e-9;
  return ScaledCholesky(symmetric).factorise(kRounding);
}

Matrix cholesky_root(const Matrix& covariance) {
  ScaledCholesky cholesky(covariance);
  cholesky.factorise_with_at_least(0);
  Matrix root(covariance.rows, covariance.rows);
  for (int i = 0; i < root.rows; ++i) {
    for (int j = 0; j <= i; ++j) root(i, j) = cholesky.scale(i) * cholesky.factors.matrixLLT()(i, j);
  }
  return root;
}

Matrix solve_symmetric(const Matrix& symmetric, const Matrix& right, double ridge) {
  ScaledCholesky cholesky(symmetric);
  cholesky.factorise_with_at_least(ridge);
  const Eigen::MatrixXd& root = cholesky.factors.matrixLLT();
  // Substitution on whole rows: a fit has hundreds of right sides, and Eigen's own takes one at a time or much code.
  Matrix solution = right;
  const auto scale_row = [&solution](int row, double by) {
    for (int column = 0; column < solution.columns; ++column) solution(row, column) *= by;
  };
  const auto unscale = [&] {
    for (int row = 0; row < right.rows; ++row) scale_row(row, cholesky.scale(row) > 0 ? 1 / cholesky.scale(row) : 0);
  };
  unscale();
  for (int row = 0; row < right.rows; ++row) {
    for (int other = 0; other < row; ++other) subtract_row(solution, other, root(row, other), row);
    scale_row(row, 1 / root(row, row));
  }
  for (int row = right.rows - 1; row >= 0; --row) {
    for (int other = row + 1; other < right.rows; ++other) subtract_row(solution, other, root(other, row), row);
    scale_row(row, 1 / root(row, row));
  }
  unscale();
  return solution;
}

}  // namespace wattwhen
