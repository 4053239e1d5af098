#pragma once

// What happens in one future apart from prices. The backward pass weighs events exactly; only the distribution of
// outcomes and the dates of purchases need them drawn.

#include <array>
#include <cstdint>
#include <vector>

#include "numerics/rows.h"
#include "project/chances.h"
#include "project/doubts.h"

namespace wattwhen {

constexpr int kNoFailure = -1;

/// What the accounts of a future depend on, besides its purchases, prices and doubts.
struct Fate {
  int failure_window = kNoFailure;
  int contract_state = 0;  ///< Of the contract's event, in the end.
};
using FateRow = std::array<Fate, kBlockPaths>;
using StatesRow = std::array<EventStates, kBlockPaths>;

/// The states on each date, if each event keeps its state for as long as it can.
std::vector<EventStates> quiet_history(const Chances& chances, int dates);

/// Histories are numbered, and take their draws from a randomly shifted Kronecker sequence: any run of numbers covers
/// each risk evenly. Those of a story share their draws with the usual ones.
class Histories {
 public:
  Histories(const Project& project, const Chances& chances, const Story& story, std::uint64_t seed);

  // Both are for a row of histories, numbered from `first` on.
  /// `states` gets a row for each date.
  void draw(int first, std::vector<StatesRow>& states, FateRow& fates) const;
  /// For each doubt, the share of its outcomes that lie below the one drawn.
  [[nodiscard]] std::vector<Row> ranks(int first) const;

 private:
  static constexpr int kFailure = kMostEvents;
  static constexpr int kFirstDoubt = kFailure + 1;

  [[nodiscard]] double uniform(int dimension, int number) const noexcept;
  [[nodiscard]] int failure_window(int number) const noexcept;

  int dates_;
  int contract_event_;
  int settled_date_;
  int doubts_;
  Chances chances_;
  std::vector<double> failed_by_;  // By the end of each window.
  std::vector<Story::Rank> told_ranks_;
  std::array<std::uint64_t, kFirstDoubt + kMostDoubts> shifts_{};
  std::array<std::uint64_t, kFirstDoubt + kMostDoubts> strides_{};
};

}  // namespace wattwhen
