#pragma once

// A future is a path of prices with a history of events. Following the policy records what each one buys, and the
// plan's accounts are drawn up from that record.

#include <algorithm>
#include <vector>

#include "valuation/follow_policy.h"

namespace wattwhen {

/// Futures with numbers in a row, one for each of a block's first paths.
struct FutureBatch {
  struct Booked {
    int path;
    int posting;
  };

  int first_number = 0;
  int count = 0;
  FateRow fates;
  std::vector<Booked> booked;  ///< All that they have entered in their books, date by date.

  /// How many of them are numbered below a limit.
  [[nodiscard]] int count_below(int limit) const noexcept { return std::clamp(limit - first_number, 0, count); }
};

class Futures {
 public:
  /// A story is told on so many futures, the first ones.
  static constexpr int kInStory = 2048;
  /// The telling in which all is left to chance. Each story's comes after it.
  static constexpr int kUsual = 0;

  /// Each of the fresh paths comes with `draws` histories.
  Futures(const Project& project, const DecisionGraph& graph, const FreshPaths& fresh, int draws,
          const std::vector<Story>& stories, std::uint64_t seed);

  [[nodiscard]] int draws() const noexcept { return draws_; }
  [[nodiscard]] int count() const noexcept { return paths_ * draws_; }
  [[nodiscard]] int count_in_story() const noexcept { return std::min(count(), kInStory); }
  [[nodiscard]] int tellings() const noexcept { return static_cast<int>(histories_.size()); }
  [[nodiscard]] const Histories& histories(int telling) const noexcept { return histories_[telling]; }

  /// Tasks may record their blocks at the same time. `on_order` gets each purchase and application of the usual
  /// telling.
  void record(const FreshBlock& block, const Followed& followed, const std::function<void(const Step&)>& on_order);
  [[nodiscard]] const std::vector<FutureBatch>& batches(int telling, const FreshBlock& block) const noexcept {
    return batches_[telling][block.first_path / kBlockPaths];
  }
  /// For each posting, whether it is in any telling of the futures numbered below `limit`.
  [[nodiscard]] std::vector<bool> postings_used(int limit) const;

 private:
  int paths_;
  int draws_;
  int posting_count_;
  std::vector<Histories> histories_;
  std::vector<std::vector<std::vector<FutureBatch>>> batches_;  // By telling, block and draw.
};

}  // namespace wattwhen
