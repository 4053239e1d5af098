#pragma once

#include <vector>

#include "market/paths.h"
#include "valuation/realised_gains.h"
#include "valuation/thresholds.h"

namespace wattwhen {

/// The paths of a threshold study, read as gains and as places on the triggers' axes.
class ThresholdPaths {
 public:
  /// The project must outlive this.
  ThresholdPaths(const Project& project, const std::vector<Trigger>& triggers, const Simulation& simulation);
  ThresholdPaths(const ThresholdPaths&) = delete;
  ThresholdPaths& operator=(const ThresholdPaths&) = delete;

  [[nodiscard]] int count() const noexcept { return count_; }
  void for_each_block(BlockTasks tasks, const Runner& runner, const FreshVisitor& visit) const {
    model_.for_each_block(count_, tasks, runner, visit);
  }

  /// Of investing on a date, as expected then. It is read from a block's rows.
  [[nodiscard]] const RowSum& expected_gain(int system, int date) const noexcept {
    return expected_[system * dates_ + date];
  }
  [[nodiscard]] RealisedGains realised_gains(int first_system, int systems) const;
  [[nodiscard]] double exact_gain_now(int system) const noexcept { return gains_[system * dates_].expected; }

  /// For each date, how many of an axis's thresholds each path meets. They are always the easiest ones.
  void count_met(int system, int axis, const PathBlock& block, std::vector<IntRow>& met) const;

 private:
  struct AxisReader {
    int count;
    std::vector<RowSum> places;  // By date.
  };

  int dates_;
  Signals signals_;
  int count_;
  std::vector<Exposure> gains_;
  PathModel model_;
  std::vector<RowSum> expected_;
  std::vector<std::vector<AxisReader>> axes_;
};

}  // namespace wattwhen
