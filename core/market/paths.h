#pragma once

#include <cstdint>
#include <vector>

#include "market/crisis.h"
#include "market/shocks.h"
#include "market/signals.h"

namespace wattwhen {

/// One block of paths: the signals of each decision date, then the prices wanted between and after them.
struct PathBlock {
  std::vector<Row> rows;
  /// If not empty, it gets every driver's shocks for each date, date by date.
  std::vector<PairRow> shocks;
  CrisisHistory crises;

  // Scratch.
  ShockBlock walker;
  std::vector<PairRow> draws;
};

/// Simulates paths forward. Each factor stops only where it, or one correlated with it, is needed.
class PathModel {
 public:
  /// `wanted` are all the exposures that will be read. `signals` must outlive this.
  PathModel(const Signals& signals, const std::vector<double>& dates, const std::vector<const Exposure*>& wanted,
            std::uint64_t key);

  /// The row of a date's first signal.
  [[nodiscard]] int first_row(int date) const noexcept { return date * signals_->count(); }
  /// Gives what a wanted exposure comes to, from a block's rows.
  [[nodiscard]] RowSum reader(const Exposure& exposure) const;

  void simulate(int block, PathBlock& out) const;

 private:
  struct Output {
    int row;
    int member;
    PriceRecipe recipe;
  };
  struct Stop {
    double year;
    int date;  // Or -1.
    ShockStep step;
    std::vector<Output> outputs;
  };
  /// Drivers that depend on each other.
  struct Family {
    std::vector<int> drivers;
    std::vector<std::uint64_t> keys;
    bool feels_crises = false;
    std::vector<Stop> stops;
  };

  [[nodiscard]] int date_of(double year) const noexcept;
  [[nodiscard]] Family plan_family(const std::vector<int>& drivers, std::uint64_t key) const;

  const Signals* signals_;
  std::vector<double> dates_;
  std::vector<std::vector<double>> other_years_;  // For each driver.
  std::vector<int> first_other_row_;              // For each driver, and then the number of rows.
  std::vector<Family> families_;
  std::uint64_t crisis_key_;
  double last_crisis_year_ = 0;
};

}  // namespace wattwhen
