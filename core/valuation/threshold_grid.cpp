#include "valuation/threshold_grid.h"

#include <algorithm>
#include <cstddef>

namespace wattwhen {

void MetCells::meet(Reach reach, int date) {
  if (reach.rows == 0 || reach.columns == 0) return;
  auto wider = steps_.begin();  // The first step with at least as many rows.
  while (wider != steps_.end() && wider->rows < reach.rows) ++wider;
  if (wider != steps_.end() && wider->columns >= reach.columns) return;
  auto covered = wider;  // The first step that the new one covers.
  while (covered != steps_.begin() && (covered - 1)->columns <= reach.columns) --covered;

  // The new rectangle, less the old staircase inside it: its outer corners count against it, its inner corners for it.
  corners_.push_back({reach, date, 1});
  int rows_before = 0;
  const auto take_off = [&](Reach step) {
    corners_.push_back({step, date, -1});
    if (rows_before > 0) corners_.push_back({{rows_before, step.columns}, date, 1});
    rows_before = step.rows;
  };
  if (covered != steps_.begin()) take_off({(covered - 1)->rows, reach.columns});
  std::for_each(covered, wider, take_off);
  if (wider != steps_.end()) {
    take_off({reach.rows, wider->columns});
    if (wider->rows == reach.rows) ++wider;
  }
  if (covered == wider) {
    steps_.insert(covered, reach);
  } else {
    *covered = reach;
    steps_.erase(covered + 1, wider);
  }
}

GridSums::GridSums(int rows, int columns)
    : rows_(rows), columns_(columns), corners_(static_cast<std::size_t>(rows) * columns) {}

void GridSums::merge(const GridSums& other) noexcept {
  for (std::size_t i = 0; i < corners_.size(); ++i) corners_[i].add(other.corners_[i]);
}

std::vector<CellSums> GridSums::cells() const {
  std::vector<CellSums> sums = corners_;
  for (int row = rows_ - 1; row >= 0; --row) {
    CellSums to_the_right;
    for (int column = columns_ - 1; column >= 0; --column) {
      CellSums& cell = sums[row * columns_ + column];
      to_the_right.add(cell);
      cell = to_the_right;
      if (row + 1 < rows_) cell.add(sums[(row + 1) * columns_ + column]);
    }
  }
  return sums;
}

}  // namespace wattwhen
