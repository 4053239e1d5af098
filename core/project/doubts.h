#pragma once

// How doubts change what a ledger comes to. Its entries are sorted into slots, and each future scales each slot.

#include <vector>

#include "numerics/rows.h"
#include "project/ledger.h"

namespace wattwhen {

constexpr int kMostDoubts = 8;

class Doubts {
 public:
  struct Slotted {
    int slot = 0;  ///< No doubt touches the first.
    Ledger ledger;
  };

  /// The project must outlive this.
  explicit Doubts(const Project& project);

  [[nodiscard]] int slot_count() const noexcept { return static_cast<int>(slots_.size()); }
  /// Not for the first slot.
  [[nodiscard]] int doubt_of(int slot) const noexcept { return slots_[slot].doubt; }
  [[nodiscard]] float mean_scale(int slot) const noexcept { return slots_[slot].life_level < 0 ? 1 : 0; }

  [[nodiscard]] std::vector<Slotted> sort(const Ledger& ledger) const;
  /// What other lifetimes would change for the components that a move adds, at expected prices.
  [[nodiscard]] std::vector<Slotted> other_lives(const Move& move) const;
  /// A row for each slot, from one for each doubt. A rank is the share of a doubt's outcomes below the one drawn.
  void fill_scales(const std::vector<Row>& ranks, std::vector<Row>& scales) const;

 private:
  struct Slot {
    int doubt = 0;
    Doubt::Effect effect;
    int life_level = -1;
    std::vector<float> scales = {};  ///< Equally likely, in order. Empty for a law.
  };

  [[nodiscard]] int slot_of(const Entry& entry) const noexcept;

  const Project* project_;
  std::vector<Slot> slots_;
};

}  // namespace wattwhen
