#pragma once

// Least-squares Monte Carlo (Longstaff and Schwartz 2001) from start to end. `value_plan` takes these steps in order.
//
// 1. Lay out the choices (`staged_options`). A node is what is owned on a date. The expected gain of each purchase is
//    linear in that date's prices, the signals, so it needs no simulation. Events multiply the nodes.
// 2. Find the best plan that ignores prices, by dynamic programming. Its value is exact. A choice's advantage is what
//    it gains over that plan, given the signals. The excess of a path is the sum of the advantages of its choices.
// 3. Draw training paths, from the last date backwards (`TrainingPaths`).
// 4. On each date, weigh the excess that each path earned from the next date's nodes by their chances, and regress it
//    against this date's signals (`fit_policy`). The fit is the continuation value.
// 5. At each node take the choice with the highest advantage plus continuation value (`Decider::decide`). Carry back
//    the excess that the path really earned, not the fitted one, and repeat step 4 for the date before.
// 6. Follow the fitted policy on fresh paths (`follow_policy`). The fixed plan's value plus their mean excess is the
//    plan's value. No decision has seen its own future, so it is a lower bound; `upper_bound.h` gives the other side.
//
// An example, which `worked_example_test.cpp` runs. A machine costs 1,000 times an index whose mean is 1. It brings in
// 1,100 if bought in year 1, and 1,050 if bought in year 2. The fixed plan buys in year 1 and is worth 100, so waiting
// has an advantage of -50. In year 2 the fixed plan would buy, and a path earns an excess by declining to.
//
//   Index in year 1   in year 2   Excess in year 2   Its fit   Choice in year 1   Excess from year 1
//         0.8            0.6              0              0           buy                   0
//         0.9            1.1             50             35           buy                   0
//         1.1            0.9              0            165           wait                -50
//         1.2            1.4            350            230           wait                300
//
// The fit is 100 + 650 × (index - 1), and never below 0. A path waits where it is above 50. The mean excess is 62.5,
// which makes the plan worth 162.5 on these paths.
//
// `lsmc` takes the same steps for one system at a time, with the cheaper regression of `stopping_rule.h`.

#include <array>
#include <cstdint>
#include <vector>

#include "valuation/basis.h"
#include "valuation/decision_graph.h"

namespace wattwhen {

/// The expected excess over the fixed plan from the next date on, for a run of rests that share one basis.
struct Continuation {
  Basis basis;
  int first_rest = 0;
  int rest_count = 0;
  std::vector<RowSum> fits;
};

/// For each date. The last has none.
using Policy = std::vector<std::vector<Continuation>>;

/// For each path, the place of a choice among those of its node.
using ChoiceRow = std::array<std::uint8_t, kBlockPaths>;

/// Gives each rest of a stage the mean of the next date's `nodes` that it leads to.
void weigh_links(const Stage& stage, const Row* nodes, Row* rests) noexcept;

/// Applies a policy to blocks of paths. One for each thread: it holds scratch memory.
class Decider {
 public:
  /// The rows of one date.
  struct Rows {
    const Row* signals = nullptr;
    Row* rests = nullptr;  ///< The excess earned from the next date on. What a failure adds is weighed into it.
    Row* nodes = nullptr;  ///< Gets the excess earned from this date on.
    const Row* hindsights = nullptr;  ///< Without them the forecasts stand.
    ChoiceRow* choices = nullptr;     ///< If given, it gets those of the nodes and then those of the forced nodes.
  };

  /// Both must outlive this.
  Decider(const DecisionGraph& graph, const Policy& policy);

  /// The basis on a block. Valid until the next call of any kind.
  const Row* basis_rows(const Basis& basis, const Row* signals);

  void decide(int date, const Rows& rows);
  /// The same for someone who knows what `rows.rests` and the hindsights will be.
  void decide_with_foresight(int date, const Rows& rows);
  /// The fitted value of the excess at each node of a date.
  void estimate(int date, const Row* signals, Row* nodes);

 private:
  /// A choice other than the fixed plan's, with all that the loop over paths needs of it.
  struct Rival {
    Lanes constant;
    ByteLanes index;
    const Row* expected;
    const Row* came_true;
    int end_of_terms;
  };
  struct WeightedRow {
    Lanes weight;
    const Row* row;
  };

  void forecast_continuations(int date, const Row* signals);
  const Row* came_true(const Choice& choice, const Rows& rows, int place) noexcept;
  void list_rivals(const Stage& stage, const Node& node, const Rows& rows);
  /// Calls `take(first, scores, excess, choices)` for each sixteen paths, with what their best choices come to.
  template <typename Take>
  void choose(const Stage& stage, const Node& node, const Rows& rows, Take take);
  void take_best(const Stage& stage, const Node& node, const Rows& rows, Row& best) noexcept;

  const DecisionGraph* graph_;
  const Policy* policy_;
  std::vector<Row> basis_;
  std::vector<Row> continuations_;  // By rest.
  std::vector<Rival> rivals_;
  std::vector<WeightedRow> terms_;   // Of the rivals' advantages.
  std::vector<Row> with_hindsight_;  // By choice.
};

}  // namespace wattwhen
