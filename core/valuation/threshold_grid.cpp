#include "valuation/threshold_grid.h"

#include <array>
#include <cstddef>

namespace wattwhen {

GridSums::GridSums(int rows, int columns, int systems)
    : rows_(rows),
      columns_(columns),
      systems_(systems),
      size_(record_size(systems)),
      corners_(static_cast<std::size_t>(rows) * columns * size_) {}

template <int Systems>
void GridSums::add_for(const Staircases& staircases, const double* years, const Row* gains, int first_path,
                       Doubles* records) noexcept {
  constexpr std::ptrdiff_t kSize = record_size(Systems);
  for (const unsigned moment : staircases.moments()) {
    const std::size_t date = moment / Staircases::kPaths;
    const int path = first_path + static_cast<int>(moment % Staircases::kPaths);
    const Row* own = gains + date * 2 * Systems;
    std::array<double, Systems + 1> realised{};
    Doubles* record = records + moment * kSize;
    *record++ = Doubles{1, years[date]};
    for (int system = 0; system < Systems; ++system, own += 2)
      *record++ = Doubles{at(own[0], path), realised[system] = at(own[1], path)};
    for (int system = 0; system < Systems; system += 2) {
      const Doubles pair{realised[system], realised[system + 1]};
      *record++ = pair * pair;
    }
  }
  const int columns = columns_;
  Doubles* const all_sums = corners_.data();
  for (const Staircases::Corner& corner : staircases.corners()) {
    Doubles* sums = all_sums + ((corner.reach.rows - 1) * columns + corner.reach.columns - 1) * kSize;
    const Doubles* plus = records + corner.plus * kSize;
    const Doubles* minus = records + corner.minus * kSize;
    for (int i = 0; i < kSize; ++i) sums[i] += plus[i] - minus[i];
  }
}

void GridSums::add(const std::vector<double>& years, const IntRow* rows_met, const IntRow* columns_met,
                   const Row* gains, int paths) {
  constexpr std::array<decltype(&GridSums::add_for<1>), kMostSystems> kBySystems{
      &GridSums::add_for<1>, &GridSums::add_for<2>, &GridSums::add_for<3>, &GridSums::add_for<4>};
  Staircases staircases(static_cast<int>(years.size()), {rows_, columns_});
  // What a path adds by investing at each moment. Those after the last date stay empty.
  std::vector<Doubles> records((years.size() + 1) * Staircases::kPaths * size_);
  for (int first_path = 0; first_path < paths; first_path += Staircases::kPaths) {
    staircases.find(rows_met, columns_met, first_path);
    (this->*kBySystems[systems_ - 1])(staircases, years.data(), gains, first_path, records.data());
  }
}

void GridSums::merge(const GridSums& other) noexcept {
  for (std::size_t i = 0; i < corners_.size(); ++i) corners_[i] += other.corners_[i];
}

std::vector<CellSums> GridSums::cells(int system) const {
  std::vector<CellSums> cells(static_cast<std::size_t>(rows_) * columns_);
  const std::array<int, 3> places{0, 1 + system, 1 + systems_ + system / 2};
  std::vector<std::array<Doubles, 3>> by_column(columns_);
  for (int row = rows_ - 1; row >= 0; --row) {
    std::array<Doubles, 3> to_the_right{};
    for (int column = columns_ - 1; column >= 0; --column) {
      const std::size_t cell = static_cast<std::size_t>(row) * columns_ + column;
      std::array<Doubles, 3>& sums = by_column[column];
      for (int i = 0; i < 3; ++i) sums[i] += to_the_right[i] += corners_[cell * size_ + places[i]];
      cells[cell] = {sums[0][0], sums[0][1], sums[1][0], sums[1][1], sums[2][system % 2]};
    }
  }
  return cells;
}

}  // namespace wattwhen
