#include "numerics/regression.h"

#include <cstddef>

namespace wattwhen {
namespace {

/// Adds to `sums` the products of `left` with `Count` rows, reading each vector of `left` once.
template <int Count>
void add_tile(const Row& left, const Row* right, int vectors, double* sums) noexcept {
  std::array<Lanes, Count> even{};
  std::array<Lanes, Count> odd{};
  int v = 0;
  for (; v + 1 < vectors; v += 2) {
    for (int i = 0; i < Count; ++i) {
      even[i] += left[v] * right[i][v];
      odd[i] += left[v + 1] * right[i][v + 1];
    }
  }
  for (int i = 0; i < Count && v < vectors; ++i) even[i] += left[v] * right[i][v];
  for (int i = 0; i < Count; ++i) sums[i] += total(even[i] + odd[i]);
}

void add_products(const Row& left, const Row* right, int count, int vectors, double* sums) noexcept {
  int done = 0;
  for (; done + 4 <= count; done += 4) add_tile<4>(left, right + done, vectors, sums + done);
  if (count - done == 3) add_tile<3>(left, right + done, vectors, sums + done);
  if (count - done == 2) add_tile<2>(left, right + done, vectors, sums + done);
  if (count - done == 1) add_tile<1>(left, right + done, vectors, sums + done);
}

}  // namespace

Regression::Regression(int terms, int targets) : products_(terms, terms), moments_(targets, terms) {}

void Regression::add(const Row* basis, const Row* targets, int vectors) noexcept {
  for (int term = 0; term < products_.rows; ++term)
    add_products(basis[term], basis, term + 1, vectors, &products_(term, 0));
  for (int target = 0; target < moments_.rows; ++target) {
    add_products(targets[target], basis, products_.rows, vectors, &moments_(target, 0));
  }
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
    for (int term = 0; term < weights.rows; ++term) {
      if (weights(term, target) != 0) fits[target].terms.push_back({term, static_cast<float>(weights(term, target))});
    }
  }
  return fits;
}

}  // namespace wattwhen
