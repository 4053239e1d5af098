#pragma once

// A path meets a threshold first at a running extreme. So the cells that it has met are a staircase: the rectangles of
// its outer corners, less those of its inner ones. A corner stands from one date until a later rectangle covers it.

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "numerics/rows.h"

namespace wattwhen {

/// The cells, counted along each axis from the easiest threshold, whose conditions a date's prices meet: those before
/// both of these.
struct Reach {
  int rows = 0;
  int columns = 0;
};

/// Finds the corners of eight paths at a time. A moment is a path on a date: `date * kPaths + path`.
class Staircases {
 public:
  static constexpr int kPaths = 8;

  /// Its rectangle gets the sums of one moment, less those of another. A moment after the last date has none.
  struct Corner {
    Reach reach;
    int plus;
    int minus;
  };

  Staircases(int dates, Reach grid);

  /// Each date has a row of both reaches, and the paths start at `first_path` in them.
  void find(const IntRow* rows_met, const IntRow* columns_met, int first_path);
  /// The moments at which a path meets a new cell.
  [[nodiscard]] std::span<const int> moments() const noexcept { return {moments_.data(), moment_count_}; }
  [[nodiscard]] std::span<const Corner> corners() const noexcept { return {corners_.data(), corner_count_}; }

 private:
  using Shorts = std::int16_t __attribute__((vector_size(2 * kPaths)));
  struct Reaches {
    Shorts rows;
    Shorts columns;
  };
  /// The corners that a date starts: an outer one, and an inner one on each of its edges.
  struct Started {
    Reaches outer;
    Reaches inner;  // The rows of the first, and the columns of the second.
    std::array<Shorts, 3> ends;
  };
  struct Step {
    Reach reach;
    int moment;
  };

  // All paths side by side. Each date is held against every other, which is quickest for a few dozen.
  void find_side_by_side(int date) noexcept;
  void list_corners() noexcept;

  // One path at a time, against its present steps alone.
  void meet(Reach reach, int moment) noexcept;
  /// The outer corners of some steps, and the inner ones between and beside them.
  void end_corners(int first, int end, int moment) noexcept;

  int dates_;
  Reach grid_;
  std::vector<Started> started_;  // By date.
  std::vector<Step> steps_;       // Rows rising, columns falling.
  int step_count_ = 0;
  std::vector<int> moments_;
  std::vector<Corner> corners_;
  std::size_t moment_count_ = 0;
  std::size_t corner_count_ = 0;
};

}  // namespace wattwhen
