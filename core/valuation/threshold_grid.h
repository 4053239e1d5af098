#pragma once

// A path meets a threshold first at a running extreme. So the cells that invest on one date form a few rectangles, and
// a whole grid fills from their corners instead of cell by cell.

#include <vector>

namespace wattwhen {

/// Sums over the paths on which a cell invests.
struct CellSums {
  double paths = 0;
  double years_waited = 0;
  double expected_gain = 0;  ///< As known on the date.
  double gain = 0;           ///< As it came true.
  double gain_squared = 0;

  void add(const CellSums& other, double times = 1) noexcept {
    paths += times * other.paths;
    years_waited += times * other.years_waited;
    expected_gain += times * other.expected_gain;
    gain += times * other.gain;
    gain_squared += times * other.gain_squared;
  }
};

/// The cells, counted along each axis from the easiest threshold, whose conditions a date's prices meet: those before
/// both of these.
struct Reach {
  int rows = 0;
  int columns = 0;
};

/// The cells that one path has met so far: a staircase.
class MetCells {
 public:
  /// A corner of the cells newly met, to be counted `sign` times.
  struct Corner {
    Reach reach;
    int date;
    int sign;
  };

  void start_path() noexcept {
    steps_.clear();
    corners_.clear();
  }
  void meet(Reach reach, int date);
  /// Of all dates so far, in order.
  [[nodiscard]] const std::vector<Corner>& corners() const noexcept { return corners_; }

 private:
  std::vector<Reach> steps_;  // Rows rising, columns falling.
  std::vector<Corner> corners_;
};

class GridSums {
 public:
  GridSums(int rows, int columns);

  void add(const MetCells::Corner& corner, const CellSums& sums) noexcept {
    corners_[(corner.reach.rows - 1) * columns_ + corner.reach.columns - 1].add(sums, corner.sign);
  }
  void merge(const GridSums& other) noexcept;

  /// Row by row.
  [[nodiscard]] std::vector<CellSums> cells() const;

 private:
  int rows_;
  int columns_;
  std::vector<CellSums> corners_;
};

}  // namespace wattwhen
