#pragma once

// The stopping rule where a single signal moves the gain. The lead is then a function of the gain, and the basis is the
// powers of the squashed gain. Once fitted, the rule comes down to stretches of the signal in which to invest.

#include <vector>

#include "numerics/regression.h"

namespace wattwhen {

class OneSignal {
 public:
  static constexpr int kTerms = 6;

  struct Line {
    float constant;
    float slope;

    [[nodiscard]] Lanes at(Lanes signal) const noexcept { return constant + slope * signal; }
  };

  /// The gain must have a slope, and the signal is at least -1. `typical_gain` is of its size where it is positive.
  OneSignal(int row, Line gain, Line lead, float typical_gain);

  void gather(const Row* signals, const Row& later_excess, Regression& regression) const noexcept;
  void set_fit(const RowSum& fit);

  /// Calls `visit(v, invests, gain, lead)` for every vector, once for each stretch.
  template <typename Visit>
  void for_each_investor(const Row* signals, Visit visit) const noexcept {
    const Row& row = signals[row_];
    const Line gain = gain_;  // Local copies cannot alias what `visit` writes.
    const Line lead = lead_;
    for (const Stretch stretch : investing_) {
      for (int v = 0; v < kRowVectors; ++v) visit(v, stretch.holds(row[v]), gain.at(row[v]), lead.at(row[v]));
    }
  }

  void fill_lead(const Row* signals, Row& lead) const noexcept;

 private:
  struct Stretch {
    float from;
    float to;

    [[nodiscard]] IntLanes holds(Lanes signal) const noexcept { return (signal > from) & (signal < to); }
  };

  int row_;
  Line gain_;
  Line lead_;
  // The mean of the gain and the typical one, as a multiple of that. The squashed gain is 1 less its inverse.
  Line mean_;
  Stretch candidates_;
  std::vector<Stretch> investing_;
};

}  // namespace wattwhen
