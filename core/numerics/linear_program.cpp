#include "numerics/linear_program.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <set>
#include <utility>

namespace wattwhen {
namespace {

constexpr double kSmallestPivot = 1e-10;
/// Bland's rule ends in exact arithmetic. This ends it under rounding too.
constexpr int kMostPivots = 10000;

/// The place of the lowest-numbered variable that qualifies, or −1.
template <typename Test>
int first_variable(const std::vector<int>& variables, Test qualifies) noexcept {
  int found = -1;
  for (int place = 0; place < static_cast<int>(variables.size()); ++place) {
    if (qualifies(place) && (found < 0 || variables[place] < variables[found])) found = place;
  }
  return found;
}

}  // namespace

Simplex::Simplex(int variables, const std::vector<Inequality>& inequalities)
    : variables_(variables),
      rows_(static_cast<int>(inequalities.size())),
      table_(rows_ + 1, variables + 1),
      basic_(rows_),
      free_(variables) {
  std::iota(free_.begin(), free_.end(), 0);
  std::iota(basic_.begin(), basic_.end(), variables);
  for (int row = 0; row < rows_; ++row) {
    std::copy_n(inequalities[row].weights.begin(), variables, &table_(row, 0));
    table_(row, variables) = inequalities[row].bound;
    negligible_ = std::max(negligible_, 1e-13 * std::abs(inequalities[row].bound));
  }
}

std::optional<Simplex> Simplex::over(int variables, const std::vector<Inequality>& inequalities) {
  Simplex simplex(variables, inequalities);
  if (!simplex.make_feasible()) return std::nullopt;
  return simplex;
}

// The dual simplex method on an objective of 0.
bool Simplex::make_feasible() noexcept {
  for (int pivots = 0; pivots < kMostPivots; ++pivots) {
    const int row = first_variable(basic_, [&](int r) { return table_(r, variables_) < 0; });
    if (row < 0) return true;
    const int column = first_variable(free_, [&](int c) { return table_(row, c) < -kSmallestPivot; });
    if (column < 0) return false;
    pivot(row, column);
  }
  return false;
}

int Simplex::leaving_row(int column) const noexcept {
  int found = -1;
  double least = std::numeric_limits<double>::infinity();
  for (int row = 0; row < rows_; ++row) {
    if (table_(row, column) <= kSmallestPivot) continue;
    const double room = std::max(0.0, table_(row, variables_)) / table_(row, column);
    if (room < least || (room == least && basic_[row] < basic_[found])) {
      found = row;
      least = room;
    }
  }
  return found;
}

void Simplex::pivot(int row, int column) noexcept {
  double* const own = &table_(row, 0);
  const double inverse = 1 / own[column];
  own[column] = 1;
  for (int c = 0; c <= variables_; ++c) own[c] *= inverse;
  for (int r = 0; r <= rows_; ++r) {
    double* const other = &table_(r, 0);
    const double multiple = other[column];
    if (r == row || multiple == 0) continue;
    other[column] = 0;
    for (int c = 0; c <= variables_; ++c) other[c] -= multiple * own[c];
    if (std::abs(other[variables_]) < negligible_) other[variables_] = 0;
  }
  std::swap(basic_[row], free_[column]);
}

double Simplex::maximise(const std::vector<double>& gains) noexcept {
  double* const objective = &table_(rows_, 0);
  for (int c = 0; c < variables_; ++c) objective[c] = free_[c] < variables_ ? -gains[free_[c]] : 0;
  objective[variables_] = 0;
  for (int row = 0; row < rows_; ++row) {
    if (basic_[row] >= variables_) continue;
    for (int c = 0; c <= variables_; ++c) objective[c] += gains[basic_[row]] * table_(row, c);
  }

  double smallest_gain = 0;
  for (const double gain : gains) smallest_gain = std::max(smallest_gain, kSmallestPivot * std::abs(gain));
  for (int pivots = 0; pivots < kMostPivots; ++pivots) {
    const int column = first_variable(free_, [&](int c) { return objective[c] < -smallest_gain; });
    if (column < 0) break;
    const int row = leaving_row(column);
    if (row < 0) return std::numeric_limits<double>::infinity();
    pivot(row, column);
  }
  return objective[variables_];
}

std::vector<double> Simplex::corner() const {
  std::vector<double> point(variables_);
  for (int row = 0; row < rows_; ++row) {
    if (basic_[row] < variables_) point[basic_[row]] = std::max(0.0, table_(row, variables_));
  }
  return point;
}

// The row that leaves depends on the entering column and not on the objective. So a search along every column from
// every basis reached holds the whole path of `maximise`, whatever the objective.
std::optional<std::vector<std::vector<double>>> Simplex::corners(int& bases_left) const {
  std::set<std::vector<int>> seen;
  const auto is_new = [&seen](std::vector<int> free) {
    std::sort(free.begin(), free.end());
    return seen.insert(std::move(free)).second;
  };
  is_new(free_);
  std::vector<std::vector<double>> points;
  std::vector<Simplex> waiting{*this};
  while (!waiting.empty()) {
    const Simplex here = std::move(waiting.back());
    waiting.pop_back();
    points.push_back(here.corner());
    for (int column = 0; column < variables_; ++column) {
      const int row = here.leaving_row(column);
      if (row < 0) continue;
      std::vector<int> free = here.free_;
      free[column] = here.basic_[row];
      if (!is_new(std::move(free))) continue;
      if (--bases_left < 0) return std::nullopt;
      waiting.push_back(here);
      waiting.back().pivot(row, column);
    }
  }
  return points;
}

}  // namespace wattwhen
