#pragma once

#include <functional>
#include <vector>

#include "valuation/fresh_paths.h"
#include "valuation/histories.h"
#include "valuation/policy.h"

namespace wattwhen {

/// One choice that a future comes to.
struct Step {
  int date;
  const Node& node;
  const Choice& choice;
  bool forced = false;

  [[nodiscard]] bool buys() const noexcept { return choice.system != node.holding.system; }
};

/// Calls `visit` with the steps from a node on one date, and gives the rest that they lead to. `choose(date, place)`
/// gives the choice at a node, where the forced nodes come after the others.
template <typename Choose, typename Visit>
int take_steps(const Stage& stage, int date, int place, bool fails, Choose choose, Visit visit) {
  const auto take = [&](const Node& node, int node_place, bool forced) {
    const Choice& choice = node.choices[choose(date, node_place)];
    visit(Step{date, node, choice, forced});
    return choice.next;
  };
  const int rest = take(stage.nodes[place], place, false);
  if (!fails || rest == kSettled || stage.rests[rest].forced == kNone) return rest;
  const int forced = stage.rests[rest].forced;
  return take(stage.forced[forced], static_cast<int>(stage.nodes.size()) + forced, true);
}

/// The free plan's steps as far as a history goes, if nothing fails.
template <typename Choose, typename Visit>
void walk(const DecisionGraph& graph, const std::vector<EventStates>& history, Choose choose, Visit visit) {
  for (int date = 0, place = 0;; ++date) {
    const int rest = take_steps(graph.stages[date], date, place, false, choose, visit);
    if (rest == kSettled || date + 1 == static_cast<int>(history.size())) return;
    place = graph.stages[date].rests[rest].node_in(history[date + 1]);
  }
}

/// What a policy does on one block of paths, at every node of every date.
struct Followed {
  const DecisionGraph& graph;
  const std::vector<ChoiceRow*>& choices;  ///< By date.
  const Row* roots;                        ///< The excess from each node of the first date.
  const Row* rests;                        ///< The same from each of its rests.

  [[nodiscard]] int choice(int date, int place, int path) const noexcept { return choices[date][place][path]; }

  template <typename Visit>
  void for_each_step(int path, const std::vector<EventStates>& history, Visit visit) const {
    const auto choose = [&](int date, int place) { return choice(date, place, path); };
    walk(graph, history, choose, visit);
  }
};

/// Over the first `dates`. Where those are not all, the choices hold but the excesses do not.
void follow_policy(const DecisionGraph& graph, const Policy& policy, const FreshPaths& fresh, int dates,
                   const Runner& runner, const std::function<void(const FreshBlock&, const Followed&)>& visit);

}  // namespace wattwhen
