#pragma once

// Longstaff and Schwartz (2001), on a decision graph. A decision sees only the signals of its own date.

#include <vector>

#include "valuation/basis.h"
#include "valuation/decision_graph.h"

namespace wattwhen {

/// The expected excess over the fixed plan, for a run of the next date's nodes that share one basis.
struct Continuation {
  Basis basis;
  int first_node = 0;
  int node_count = 0;
  std::vector<RowSum> fits;
};

/// For each date. The last has none.
using Policy = std::vector<std::vector<Continuation>>;

/// What happens from each node of one date on, along the paths of a block.
struct Outlook {
  /// The sum of the advantages of the choices made.
  Row* excess = nullptr;
  /// The id of the first purchase, or -1. Left out if null.
  IntRow* first_purchase = nullptr;
};

/// Applies a policy to blocks of paths. One for each thread: it holds scratch memory.
class Decider {
 public:
  /// Both must outlive this.
  Decider(const DecisionGraph& graph, const Policy& policy);

  /// The basis on a block. Valid until the next call of any kind.
  const Row* basis_rows(const Basis& basis, const Row* signals);

  /// Decides at each node of a date. `hindsight` has a row for each purchase of the date that needs one, in order;
  /// without it the forecasts stand.
  void decide(int date, const Row* signals, const Outlook& later, const Outlook& now, const Row* hindsight = nullptr);

  /// The expected excess at each node of a date, as the fits have it.
  void estimate(int date, const Row* signals, Row* excess);

 private:
  void forecast_continuations(int date, const Row* signals);

  const DecisionGraph* graph_;
  const Policy* policy_;
  std::vector<Row> basis_;
  std::vector<Row> continuations_;  // By the next date's node.
  Row advantage_{};
  Row best_score_{};
};

}  // namespace wattwhen
