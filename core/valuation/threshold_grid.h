#pragma once

// A whole grid fills from the corners of the paths' staircases, instead of cell by cell.

#include <vector>

#include "valuation/staircases.h"

namespace wattwhen {

/// Sums over the paths on which a cell invests.
struct CellSums {
  double paths = 0;
  double years_waited = 0;
  double expected_gain = 0;  ///< As known on the date.
  double gain = 0;           ///< As it came true.
  double gain_squared = 0;
};

/// The grids of some systems that have one trigger, and so share their corners.
class GridSums {
 public:
  /// Each one's gains take memory for every date.
  static constexpr int kMostSystems = 4;

  GridSums(int rows, int columns, int systems);

  [[nodiscard]] int systems() const noexcept { return systems_; }
  /// Adds a block's paths, a multiple of eight. For each date there is a row of both reaches, and `gains` has two for
  /// each system: the expected gain and the one that came true.
  void add(const std::vector<double>& years, const IntRow* rows_met, const IntRow* columns_met, const Row* gains,
           int paths);
  void merge(const GridSums& other) noexcept;

  /// Row by row.
  [[nodiscard]] std::vector<CellSums> cells(int system) const;

 private:
  using Doubles = double __attribute__((vector_size(16)));

  static constexpr int record_size(int systems) noexcept { return 1 + systems + (systems + 1) / 2; }
  template <int Systems>
  void add_for(const Staircases& staircases, const double* years, const Row* gains, int first_path,
               Doubles* records) noexcept;

  int rows_;
  int columns_;
  int systems_;
  int size_;
  // For each corner: paths and years, then each system's two gains, then the squares.
  std::vector<Doubles> corners_;
};

}  // namespace wattwhen
