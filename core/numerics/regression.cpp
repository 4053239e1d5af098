#include "numerics/regression.h"

#include <algorithm>
#include <cstddef>

namespace wattwhen {
namespace {

float lane_sum(Lanes lanes) noexcept {
  const Lanes halves = lanes + __builtin_shufflevector(lanes, lanes, 2, 3, 0, 1);
  return halves[0] + halves[1];
}

/// Adds the products of `Left` rows with `Right` rows to a block of `sums`. Each vector is loaded once.
template <int Left, int Right>
void add_tile(const Row* left, const Row* right, int vectors, double* sums, int stride) noexcept {
  std::array<std::array<Lanes, Right>, Left> tile{};
  for (int v = 0; v < vectors; ++v) {
    for (int i = 0; i < Left; ++i) {
      for (int j = 0; j < Right; ++j) tile[i][j] += left[i][v] * right[j][v];
    }
  }
  for (int i = 0; i < Left; ++i) {
    for (int j = 0; j < Right; ++j) sums[i * stride + j] += lane_sum(tile[i][j]);
  }
}

/// The same for three rows with themselves, and the lower triangle alone.
void add_diagonal_tile(const Row* rows, int vectors, double* sums, int stride) noexcept {
  std::array<std::array<Lanes, 3>, 3> tile{};
  for (int v = 0; v < vectors; ++v) {
    for (int i = 0; i < 3; ++i) {
      for (int j = 0; j <= i; ++j) tile[i][j] += rows[i][v] * rows[j][v];
    }
  }
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j <= i; ++j) sums[i * stride + j] += lane_sum(tile[i][j]);
  }
}

void add_products(const Row* left, const Row* right, bool lower_triangle, int vectors, Matrix& sums) noexcept {
  constexpr int kSide = 3;  // Nine sums and their operands fill the sixteen registers.
  using AddTile = void (*)(const Row*, const Row*, int, double*, int) noexcept;
  static constexpr std::array<std::array<AddTile, kSide>, kSide> kTiles{
      {{add_tile<1, 1>, add_tile<1, 2>, add_tile<1, 3>},
       {add_tile<2, 1>, add_tile<2, 2>, add_tile<2, 3>},
       {add_tile<3, 1>, add_tile<3, 2>, add_tile<3, 3>}}};
  for (int i = 0; i < sums.rows; i += kSide) {
    const int height = std::min(kSide, sums.rows - i);
    for (int j = 0; j < (lower_triangle ? i + 1 : sums.columns); j += kSide) {
      if (lower_triangle && i == j && height == kSide) {
        add_diagonal_tile(left + i, vectors, &sums(i, j), sums.columns);
      } else {
        kTiles[height - 1][std::min(kSide, sums.columns - j) - 1](left + i, right + j, vectors, &sums(i, j),
                                                                  sums.columns);
      }
    }
  }
}

}  // namespace

Regression::Regression(int terms, int targets) : products_(terms, terms), moments_(targets, terms) {}

void Regression::add(const Row* basis, const Row* targets, int vectors) noexcept {
  add_products(basis, basis, true, vectors, products_);
  add_products(targets, basis, false, vectors, moments_);
}

void Regression::add_powers(const Lanes* powers, const Lanes* with_target) noexcept {
  for (int power = 0; power < 2 * products_.rows - 1; ++power) {
    const double sum = lane_sum(powers[power]);
    for (int i = (power + 1) / 2; i <= std::min(power, products_.rows - 1); ++i) products_(i, power - i) += sum;
  }
  for (int term = 0; term < products_.rows; ++term) moments_(0, term) += lane_sum(with_target[term]);
}

void Regression::merge(const Regression& other) noexcept {
  for (std::size_t i = 0; i < products_.cells.size(); ++i) products_.cells[i] += other.products_.cells[i];
  for (std::size_t i = 0; i < moments_.cells.size(); ++i) moments_.cells[i] += other.moments_.cells[i];
}

std::vector<RowSum> Regression::solve() const {
  // The sums are only as exact as a float. This ridge keeps their rounding out of the weights of near-twin terms.
  constexpr double kRidge = 1e-6;
  Matrix right(moments_.columns, moments_.rows);
  for (int term = 0; term < right.rows; ++term) {
    for (int target = 0; target < right.columns; ++target) right(term, target) = moments_(target, term);
  }
  const Matrix weights = solve_symmetric(products_, right, kRidge);
  std::vector<RowSum> fits(weights.columns);
  for (int target = 0; target < weights.columns; ++target) {
    fits[target].terms.reserve(weights.rows);
    for (int term = 0; term < weights.rows; ++term) {
      if (weights(term, target) != 0) fits[target].terms.push_back({term, static_cast<float>(weights(term, target))});
    }
  }
  return fits;
}

}  // namespace wattwhen
