#pragma once

// All that can be owned on each date, and the choices open from there. `lsmc` and `plan` are two shapes of this graph.
//
// Each choice is measured by its advantage over the best plan that is fixed in advance, whose value is exact. Only the
// excess over that plan is left to Monte Carlo, so the fixed plan is a control variate in the fit and in the valuation.

#include <vector>

#include "market/signals.h"
#include "project/ledger.h"

namespace wattwhen {

/// Nothing more can be bought from here.
constexpr int kSettled = -1;

struct Choice {
  int system = kReference;
  int next = kSettled;  ///< A node of the next date.
  int id = -1;          ///< Of a purchase: its place in `DecisionGraph::purchases`.
  Exposure gain;
  Forecast gain_forecast;
  /// The expected gain of this choice with the best fixed plan after it.
  double fixed_value = 0;
  /// The same given the date's signals, less that of the node's best fixed plan.
  Forecast advantage;
  RowSum advantage_reader;
  /// What prices from before the date add to the forecast. Only dropping something that was replaced earlier has any.
  Exposure hindsight;
};

struct Node {
  Holding holding;
  /// The first keeps what is owned.
  std::vector<Choice> choices;
  int fixed_choice = 0;

  [[nodiscard]] double fixed_value() const noexcept { return choices[fixed_choice].fixed_value; }
};

struct DecisionGraph {
  struct Purchase {
    int date;
    int node;
    int choice;
  };

  Signals signals;
  std::vector<double> dates;
  /// Each node is one system's option, apart from the others, and has the same place on every date. Otherwise the
  /// nodes are the holdings of one plan, the reference first.
  bool separate = false;
  std::vector<std::vector<Node>> stages;
  std::vector<Purchase> purchases;

  [[nodiscard]] int date_count() const noexcept { return static_cast<int>(dates.size()); }
  [[nodiscard]] int node_count(int date) const noexcept {
    return date < date_count() ? static_cast<int>(stages[date].size()) : 0;
  }
  [[nodiscard]] int widest_stage() const noexcept;
  [[nodiscard]] const Choice& choice_of(int id) const noexcept {
    const Purchase& purchase = purchases[id];
    return stages[purchase.date][purchase.node].choices[purchase.choice];
  }
};

// The project must outlive its graph.
DecisionGraph separate_options(const Project& project);
DecisionGraph staged_options(const Project& project);

/// What is left of a plan's graph under a bar, far sooner than building it anew. It has forecasts, but no cash flows to
/// realise.
DecisionGraph with_bar(const Project& project, const DecisionGraph& whole, const Bar& bar);

}  // namespace wattwhen
