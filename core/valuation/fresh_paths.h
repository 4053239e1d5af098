#pragma once

#include <cstdint>
#include <vector>

#include "market/paths.h"
#include "valuation/decision_graph.h"

namespace wattwhen {

/// Paths that no fit has seen, so a policy's mean along them is a lower bound on the best policy's value.
class FreshPaths {
 public:
  /// With `realised`, prices go on until every purchase's cash flows have come true. The graph must outlive this.
  FreshPaths(const DecisionGraph& graph, const Simulation& simulation, bool realised, std::uint64_t key);

  [[nodiscard]] int paths() const noexcept { return paths_; }
  [[nodiscard]] int task_count() const noexcept { return fresh_tasks(paths_).count; }
  [[nodiscard]] const PathModel& model() const noexcept { return model_; }
  void for_each_block(const Runner& runner, const FreshVisitor& visit) const {
    model_.for_each_block(paths_, fresh_tasks(paths_), runner, visit);
  }

  /// What a purchase comes to on a path. Only with `realised`.
  [[nodiscard]] const RowSum& realised_gain(int id) const noexcept { return realised_gains_[id]; }
  [[nodiscard]] bool has_hindsight() const noexcept { return has_hindsight_; }
  [[nodiscard]] const RowSum& hindsight(int id) const noexcept { return hindsights_[id]; }
  /// A row for each purchase of the date that has any hindsight, in order.
  void fill_hindsight(int date, const PathBlock& prices, std::vector<Row>& rows) const;

 private:
  const DecisionGraph* graph_;
  int paths_;
  PathModel model_;
  std::vector<RowSum> realised_gains_;
  std::vector<RowSum> hindsights_;
  bool has_hindsight_ = false;
};

}  // namespace wattwhen
