#pragma once

// Longstaff and Schwartz (2001) for one system on one date: invest, or wait?
//
// Investing can be right only where it is expected to pay (`gain` > 0) and to beat the best later date that could be
// fixed today (`lead` > 0). Only these candidates enter the regression, which makes it both sharper and much cheaper.
// They invest if their lead is above the fitted excess of waiting over that fixed date.

#include <array>
#include <optional>
#include <vector>

#include "numerics/regression.h"
#include "valuation/decision_graph.h"
#include "valuation/one_signal.h"

namespace wattwhen {

/// How far one block of paths has come with one system, going forward.
struct Stopping {
  IntRow date;  ///< On which each path invested, or -1.
  Row gain;     ///< As expected on that date.
  Row excess;   ///< Over the best date fixed at the start.

  void start() noexcept;
};

class StoppingRule {
 public:
  /// Until it is fitted, waiting has no excess, as on the last date.
  StoppingRule(const DecisionGraph& graph, int date, int system, const Matrix& signal_covariance);

  [[nodiscard]] int basis_size() const noexcept {
    return line_ ? OneSignal::kTerms : static_cast<int>(terms_.size()) + 1 + kCurveTerms;
  }

  /// Adds a block's candidates to the regression of what waiting came to. `scratch` is grown as needed.
  void gather(const Row* signals, const Row& later_excess, std::vector<Row>& scratch, Regression& regression) const;
  void set_fit(const RowSum& fit);

  /// Going backward: turns the excess from the next date on into that from this date on.
  void decide_backward(const Row* signals, Row& excess) const noexcept;
  void decide_forward(const Row* signals, int date, Stopping& paths) const noexcept;

 private:
  /// A signal's weight, in every lane, in each of the three linear forms.
  struct Term {
    Lanes gain;
    Lanes lead;
    Lanes fit;
    int row;
  };
  struct Candidates;

  /// u, u², u³, v, u v and v², where u and v are the gain and the lead, squashed.
  static constexpr int kCurveTerms = 6;

  template <int Count>
  void screen_with(const Row* signals, const IntRow& dates, Candidates& found) const noexcept;
  void screen(const Row* signals, const IntRow& dates, Candidates& found) const noexcept;
  template <typename Visit>
  void for_each_investor(const Row* signals, const Candidates& found, Visit visit) const noexcept;
  /// Calls `invest(v, invests, gain, lead)` among the paths whose `dates` are still -1, and then, if the fixed plan
  /// invests now, `wait(leads)`.
  template <typename Invest, typename Wait>
  void decide(const Row* signals, const IntRow& dates, Invest invest, Wait wait) const noexcept;

  Term constant_{};
  std::vector<Term> terms_;
  float typical_gain_ = 1;
  float typical_lead_ = 1;
  bool fixed_plan_invests_ = false;
  std::array<Lanes, kCurveTerms> curve_{};
  std::optional<OneSignal> line_;  // If set, it takes the place of the terms and the curve.
};

}  // namespace wattwhen
