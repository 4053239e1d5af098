#pragma once

#include <climits>
#include <functional>
#include <vector>

#include "market/paths.h"
#include "numerics/runner.h"
#include "numerics/statistics.h"
#include "valuation/policy.h"

namespace wattwhen {

/// A block of fresh paths, and what the policy does on it from every node of every date.
struct FollowedBlock {
  int first_path = 0;
  int paths = 0;  ///< Those that count; the last block may have fewer.
  PathBlock prices;
  std::vector<Outlook> outlooks;  ///< By date.

  void add_excess(int date, int node, Moments& moments) const noexcept {
    if (node != kSettled) add_pairs(outlooks[date].excess[node], paths, moments);
  }
  /// The id of the first purchase from a node, or -1.
  [[nodiscard]] int first_purchase(int date, int node, int path) const noexcept {
    return node == kSettled ? -1 : at(outlooks[date].first_purchase[node], path);
  }
};

/// Paths that the fit has not seen, so the mean along them is a lower bound on the best policy's value.
class FreshPaths {
 public:
  /// With `realised`, prices go on until every purchase's cash flows have come true.
  FreshPaths(const DecisionGraph& graph, const Simulation& simulation, bool realised, std::uint64_t key);

  [[nodiscard]] int paths() const noexcept { return paths_; }
  [[nodiscard]] int task_count() const noexcept { return tasks_for(paths_).count; }
  [[nodiscard]] const PathModel& model() const noexcept { return model_; }
  /// What a purchase comes to on a path. Only with `realised`.
  [[nodiscard]] const RowSum& realised_gain(int id) const noexcept { return realised_gains_[id]; }
  /// The rows that `Decider::decide` takes for a date.
  void fill_hindsight(int date, const PathBlock& prices, std::vector<Row>& rows) const;

  /// A task visits its blocks in order, so sums kept by task fold alike on any number of threads.
  void follow(const Policy& policy, const Runner& runner,
              const std::function<void(int task, const FollowedBlock&)>& visit, int most_paths = INT_MAX) const;

 private:
  static BlockTasks tasks_for(int paths) noexcept { return {blocks_for(paths), 32}; }

  const DecisionGraph* graph_;
  int paths_;
  PathModel model_;
  std::vector<RowSum> realised_gains_;
  std::vector<std::vector<RowSum>> hindsights_;  // By date.
};

}  // namespace wattwhen
