#pragma once

// All that can be owned on each date, and the choices open from there. `lsmc` and `plan` are two shapes of this graph.
//
// A choice at a node leads to a rest: what is owned until the next date. From a rest, chance leads on, to a failure
// that forces one more choice, and to the next date's nodes, one for each state that events can then be in. Those
// chances do not depend on prices, so they are weighed exactly and never sampled.
//
// Each choice is measured by its advantage over the best plan that ignores prices, whose value is exact. Only the
// excess over that fixed plan is left to Monte Carlo, so it is a control variate in the fit and in the valuation.

#include <array>
#include <vector>

#include "market/signals.h"
#include "numerics/runner.h"
#include "project/ledger.h"

namespace wattwhen {

/// In place of a rest: nothing more can be bought.
constexpr int kSettled = -1;
constexpr int kNone = -1;

/// One book of a move, priced once for all the choices that share it.
struct Posting {
  Book book = Book::whole;
  Move move;
  int date = 0;
  Exposure gain;
  Forecast forecast;  ///< Of the gain, on the date.
};

struct Choice {
  int system = kReference;
  bool applies = false;  ///< It files an application.
  int next = kSettled;   ///< A rest of this date.
  std::array<int, kBooks.size()> postings{kNone, kNone, kNone, kNone};
  /// The expected gain of this choice with the best fixed plan after it.
  double fixed_value = 0;
  int advantage = 0;      ///< Where its figures start in `Stage::advantages`.
  int hindsight = kNone;  ///< Its place in `Stage::hindsights`.
};

struct Node {
  Holding holding;
  /// The first keeps what is owned, unless an application binds.
  std::vector<Choice> choices;
  int fixed_choice = 0;

  [[nodiscard]] double fixed_value() const noexcept { return choices[fixed_choice].fixed_value; }
};

struct Rest {
  struct Link {
    int node;  ///< Of the next date.
    double chance;
    EventStates states;  ///< 0 for the events that are not heeded.
  };
  /// If nothing fails before the next date.
  std::vector<Link> links;
  /// All ones for each event that can still matter.
  EventStates heeded{};
  int forced = kNone;  ///< What a failure leads to, in `Stage::forced`. Its choices lead to rests that have none.

  [[nodiscard]] int node_in(const EventStates& states) const noexcept {
    const std::uint32_t wanted = word_of(states) & word_of(heeded);
    const Link* link = links.data();
    while (word_of(link->states) != wanted && link != &links.back()) ++link;
    return link->node;
  }
};

struct Stage {
  std::vector<Node> nodes;
  std::vector<Rest> rests;
  std::vector<Node> forced;
  double hazard = 0;  ///< The chance that a working unit fails before the next date.
  /// For each choice a constant and a weight for each signal: its `fixed_value` given the date's signals, less the
  /// same for its node's best fixed plan.
  std::vector<float> advantages;
  /// The part of a gain that depends on prices before the date, less its forecast. It arises only when a component
  /// is dropped whose residual value was set by an earlier replacement.
  std::vector<Exposure> hindsights;
};

struct DecisionGraph {
  Signals signals;
  std::vector<double> dates;
  /// Each node is one system's option, apart from the others, and has the same place on every date. Otherwise the
  /// nodes are the holdings of one plan, the reference first.
  bool separate = false;
  std::vector<Stage> stages;
  std::vector<Posting> postings;
  Chances chances;

  [[nodiscard]] int date_count() const noexcept { return static_cast<int>(dates.size()); }
  [[nodiscard]] int node_count(int date) const noexcept { return static_cast<int>(stages[date].nodes.size()); }
  [[nodiscard]] int rest_count(int date) const noexcept { return static_cast<int>(stages[date].rests.size()); }
  /// The most nodes or rests of any date.
  [[nodiscard]] int widest_stage() const noexcept;
  /// Whether anything but prices is random.
  [[nodiscard]] bool has_chance() const noexcept;
  [[nodiscard]] Forecast gain_forecast(const Choice& choice) const;
  [[nodiscard]] Forecast advantage(int date, const Choice& choice) const;
};

template <typename Visit>
void for_each_posting(const Choice& choice, Visit visit) {
  for (const int posting : choice.postings) {
    if (posting != kNone) visit(posting);
  }
}

// The project must outlive its graph.
DecisionGraph separate_options(const Project& project);
/// The first date has a node for the free plan, and then one for the plan under each bar.
DecisionGraph staged_options(const Project& project, const std::vector<Bar>& bars = {}, const Runner& runner = {});

// For those two.
DecisionGraph empty_graph(const Project& project, bool separate);
/// Prices the postings, finds the best fixed plan from every node, and measures each choice against it.
void measure_choices(const Project& project, DecisionGraph& graph, const Runner& runner = {});

}  // namespace wattwhen
