#pragma once

// When a policy buys each component, counted over futures.

#include <vector>

#include "valuation/futures.h"
#include "valuation/plan.h"

namespace wattwhen {

/// One for each task.
class PurchaseDates {
 public:
  /// All three must outlive this.
  PurchaseDates(const Project& project, const DecisionGraph& graph, const Futures& futures);

  /// The course of each path if nothing happens.
  void add_quiet(const FreshBlock& block, const Followed& followed) noexcept;
  /// A step of any future.
  void add(const Step& step) noexcept { add_step(step, bought_, ordered_); }
  void merge(const PurchaseDates& other) noexcept;
  /// Sets `bought_by`, `ordered_by`, `quiet` and `failures`.
  void write(PlanValuation& plan) const;

 private:
  void add_step(const Step& step, Matrix& bought, Matrix& ordered) const noexcept;
  void add_quiet(const Followed& followed, int path) noexcept;

  const Project* project_;
  const DecisionGraph* graph_;
  const Futures* futures_;
  std::vector<EventStates> quiet_;
  // By component and date.
  Matrix bought_;
  Matrix ordered_;
  Matrix bought_quietly_;
  Matrix committed_;
  Matrix on_failure_;  // By date and system, from the reference on. A like unit counts under the reference.
};

}  // namespace wattwhen
