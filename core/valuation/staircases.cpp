#include "valuation/staircases.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

namespace wattwhen {

Staircases::Staircases(int dates, Reach grid)
    : dates_(dates),
      grid_(grid),
      started_(dates),
      steps_(dates),
      moments_(static_cast<std::size_t>(dates) * kPaths),
      corners_(3 * moments_.size()) {}

void Staircases::find(const IntRow* rows_met, const IntRow* columns_met, int first_path) {
  constexpr int kMostDatesSideBySide = 48;
  moment_count_ = corner_count_ = 0;
  if (dates_ <= kMostDatesSideBySide &&
      std::max(grid_.rows, grid_.columns) <= std::numeric_limits<std::int16_t>::max()) {
    const auto narrow = [v = first_path / kLanes](const IntRow& row) {
      return __builtin_shufflevector(reinterpret_cast<Shorts>(row[v]), reinterpret_cast<Shorts>(row[v + 1]), 0, 2, 4, 6,
                                     8, 10, 12, 14);
    };
    for (int date = 0; date < dates_; ++date)
      started_[date].outer = {narrow(rows_met[date]), narrow(columns_met[date])};
    for (int date = 0; date < dates_; ++date) find_side_by_side(date);
    list_corners();
    return;
  }
  for (int path = 0; path < kPaths; ++path) {
    for (int date = 0; date < dates_; ++date)
      meet({at(rows_met[date], first_path + path), at(columns_met[date], first_path + path)}, date * kPaths + path);
    end_corners(0, step_count_, dates_ * kPaths);
    step_count_ = 0;
  }
}

// A reach that ties with an earlier one counts as a hair less. The corners that this adds cancel each other.
void Staircases::find_side_by_side(int date) noexcept {
  Started* const all = started_.data();
  const auto larger = [](Shorts a, Shorts b) { return a > b ? a : b; };
  const Reaches own = all[date].outer;
  // Where the rectangle's two edges come out of the earlier staircase.
  Reaches inner{};
  for (int earlier = 0; earlier < date; ++earlier) {
    const Reaches other = all[earlier].outer;
    inner = {larger(inner.rows, other.rows & ~(own.columns > other.columns)),
             larger(inner.columns, other.columns & ~(own.rows > other.rows))};
  }
  const Shorts is_new = (own.rows > inner.rows) & (own.columns > inner.columns);
  if (!any(reinterpret_cast<IntLanes>(is_new) != 0)) return;

  // Each date on which a corner is covered counts its end down.
  std::array<Shorts, 3> covered{};
  std::array<Shorts, 3> ends{};
  ends.fill(Shorts{} + static_cast<std::int16_t>(dates_));
  for (int later = date + 1; grid_.columns > 1 && later < dates_; ++later) {
    const Reaches other = all[later].outer;
    const Shorts more_rows = other.rows > own.rows;
    const Shorts more_columns = other.columns > own.columns;
    ends[0] += covered[0] |= more_rows & more_columns;
    ends[1] += covered[1] |= (other.rows > inner.rows) & more_columns;
    ends[2] += covered[2] |= more_rows & (other.columns > inner.columns);
  }
  all[date].inner = inner;
  all[date].ends = ends;
  // Here and below, every entry is written and only some are kept, which needs no branch.
  int* next = &moments_[moment_count_];
  for (int path = 0; path < kPaths; ++path) {
    *next = date * kPaths + path;
    next -= is_new[path];
  }
  moment_count_ = next - moments_.data();
}

void Staircases::list_corners() noexcept {
  const Started* const all = started_.data();
  Corner* next = corners_.data();
  for (const int moment : moments()) {
    const Started& started = all[static_cast<unsigned>(moment) / kPaths];
    const auto path = static_cast<int>(static_cast<unsigned>(moment) % kPaths);
    const auto own = [path](const Shorts& lanes) -> int { return reinterpret_cast<const std::int16_t*>(&lanes)[path]; };
    const Reach outer{own(started.outer.rows), own(started.outer.columns)};
    const Reach inner{own(started.inner.rows), own(started.inner.columns)};
    *next++ = {outer, moment, own(started.ends[0]) * kPaths + path};
    *next = {{inner.rows, outer.columns}, own(started.ends[1]) * kPaths + path, moment};
    next += inner.rows > 0 ? 1 : 0;
    *next = {{outer.rows, inner.columns}, own(started.ends[2]) * kPaths + path, moment};
    next += inner.columns > 0 ? 1 : 0;
  }
  corner_count_ = next - corners_.data();
}

void Staircases::end_corners(int first, int end, int moment) noexcept {
  const Step* steps = steps_.data();
  Corner* corner = &corners_[corner_count_];
  for (int i = first; i < end; ++i) *corner++ = {steps[i].reach, steps[i].moment, moment};
  for (int i = std::max(first, 1); i < std::min(end + 1, step_count_); ++i)
    *corner++ = {
        {steps[i - 1].reach.rows, steps[i].reach.columns}, moment, std::max(steps[i - 1].moment, steps[i].moment)};
  corner_count_ = corner - corners_.data();
}

void Staircases::meet(Reach reach, int moment) noexcept {
  Step* steps = steps_.data();
  // Counted without a branch, since which way one would go is a matter of chance.
  int higher = 0;
  int narrower = 0;
  int covering = static_cast<int>(reach.rows == 0) | static_cast<int>(reach.columns == 0);
  for (int i = 0; i < step_count_; ++i) {
    const Reach step = steps[i].reach;
    higher += static_cast<int>(step.columns > reach.columns);
    narrower += static_cast<int>(step.rows <= reach.rows);
    covering |= static_cast<int>(step.rows >= reach.rows) & static_cast<int>(step.columns >= reach.columns);
  }
  if (covering != 0) return;
  moments_[moment_count_++] = moment;

  // The steps from `higher` to `narrower` are covered.
  end_corners(higher, narrower, moment);
  const int shift = higher + 1 - narrower;
  Step moved{reach, moment};
  if (shift > 0) {
    for (int i = higher; i <= step_count_; ++i) std::swap(moved, steps[i]);
  } else {
    steps[higher] = moved;
    for (int i = narrower; shift < 0 && i < step_count_; ++i) steps[i + shift] = steps[i];
  }
  step_count_ += shift;
}

}  // namespace wattwhen
