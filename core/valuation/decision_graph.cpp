#include "valuation/decision_graph.h"

#include <algorithm>
#include <utility>

#include "project/pricer.h"

namespace wattwhen {
namespace {

bool same_from(const Vintage& first, const Vintage& second, double year) noexcept {
  const auto agree_at_steps = [&](const Vintage& vintage) {
    return std::all_of(vintage.price.steps.begin(), vintage.price.steps.end(), [&](const Point& step) {
      return step.year <= year || first.price.at(step.year) == second.price.at(step.year);
    });
  };
  return first.price.at(year) == second.price.at(year) && first.sales_kwh == second.sales_kwh &&
         agree_at_steps(first) && agree_at_steps(second);
}

bool can_grow(const Project& project, int owned) noexcept {
  for (int system = 0; system < static_cast<int>(project.systems.size()); ++system) {
    if (can_move(project, owned, system)) return true;
  }
  return owned == kReference;
}

/// The node of a date for a holding, added if need be.
int node_for(const Project& project, const Holding& holding, double year, std::vector<Node>& stage) {
  if (!can_grow(project, holding.system)) return kSettled;
  const auto found = std::find_if(stage.begin(), stage.end(), [&](const Node& node) {
    const Holding& other = node.holding;
    const std::vector<Vintage>& vintages = project.contract.vintages;
    return other.system == holding.system && other.since_year == holding.since_year &&
           (other.vintage == holding.vintage || same_from(vintages[other.vintage], vintages[holding.vintage], year));
  });
  if (found != stage.end()) return static_cast<int>(found - stage.begin());
  stage.push_back({holding, {}, 0});
  return static_cast<int>(stage.size()) - 1;
}

Choice moving_to(int system, int next) {
  Choice choice;
  choice.system = system;
  choice.next = next;
  return choice;
}

void price_purchase(const Project& project, const Pricer& pricer, const Holding& owned, double year, Choice& choice) {
  choice.gain = pricer.present_value(move_ledger(project, owned, choice.system, year));
  for (const Exposure::Term& term : choice.gain.terms) {
    if (term.year >= year - kSameMoment) continue;
    choice.hindsight.terms.push_back(term);
    choice.hindsight.terms.push_back({term.factor, year, -term.amount});
  }
}

/// On one thread: this is mostly allocation, and in WebAssembly threads queue for the allocator's lock.
void price_choices(const Project& project, DecisionGraph& graph) {
  const Pricer pricer(project);
  for (int date = 0; date < graph.date_count(); ++date) {
    for (Node& node : graph.stages[date]) {
      for (Choice& choice : node.choices) {
        if (&choice != &node.choices.front()) price_purchase(project, pricer, node.holding, graph.dates[date], choice);
        choice.gain_forecast = graph.signals.forecast(choice.gain, graph.dates[date]);
      }
    }
  }
}

/// Finds the best fixed plan from every node, backwards, and measures each choice against it.
void measure_choices(DecisionGraph& graph) {
  std::vector<Forecast> later;
  for (int date = graph.date_count() - 1; date >= 0; --date) {
    for (Forecast& plan : later) plan = graph.signals.earlier(plan, graph.dates[date + 1] - graph.dates[date]);
    std::vector<Forecast> best_plans;
    for (int place = 0; place < graph.node_count(date); ++place) {
      Node& node = graph.stages[date][place];
      std::vector<Forecast> plans;
      plans.reserve(node.choices.size());
      for (Choice& choice : node.choices) {
        const int index = static_cast<int>(plans.size());

        Forecast& plan = plans.emplace_back(choice.gain_forecast);
        if (choice.next != kSettled) plan.add(later[choice.next]);
        choice.fixed_value = plan.expected;
        if (choice.fixed_value > node.fixed_value()) node.fixed_choice = index;
        if (index == 0) continue;
        choice.id = static_cast<int>(graph.purchases.size());
        graph.purchases.push_back({date, place, index});
      }
      const Forecast& best = best_plans.emplace_back(plans[node.fixed_choice]);
      for (std::size_t index = 0; index < plans.size(); ++index) {
        plans[index].add(best, -1);
        node.choices[index].advantage_reader = plans[index].as_row_sum();
        node.choices[index].advantage = std::move(plans[index]);
      }
    }
    later = std::move(best_plans);
  }
}

DecisionGraph empty_graph(const Project& project, bool separate) {
  const std::vector<double>& dates = project.finance.dates;
  return {
      Signals(project.market, drivers_of(project)), dates, separate, std::vector<std::vector<Node>>(dates.size()), {}};
}

}  // namespace

int DecisionGraph::widest_stage() const noexcept {
  int widest = 0;
  for (int date = 0; date < date_count(); ++date) widest = std::max(widest, node_count(date));
  return widest;
}

DecisionGraph separate_options(const Project& project) {
  DecisionGraph graph = empty_graph(project, true);
  for (int date = 0; date < graph.date_count(); ++date) {
    for (int system = 0; system < static_cast<int>(project.systems.size()); ++system) {
      Node& node = graph.stages[date].emplace_back();
      node.choices.push_back(moving_to(kReference, date + 1 < graph.date_count() ? system : kSettled));
      node.choices.push_back(moving_to(system, kSettled));
    }
  }
  price_choices(project, graph);
  measure_choices(graph);
  return graph;
}

DecisionGraph staged_options(const Project& project) {
  DecisionGraph graph = empty_graph(project, false);
  graph.stages[0].emplace_back();
  for (int date = 0; date < graph.date_count(); ++date) {
    const double year = graph.dates[date];
    const auto next_node = [&](const Holding& holding) {
      return date + 1 < graph.date_count() ? node_for(project, holding, graph.dates[date + 1], graph.stages[date + 1])
                                           : kSettled;
    };
    for (Node& node : graph.stages[date]) {
      const int owned = node.holding.system;
      node.choices.push_back(moving_to(owned, next_node(node.holding)));
      for (int system = 0; system < static_cast<int>(project.systems.size()); ++system) {
        if (!can_move(project, owned, system)) continue;
        node.choices.push_back(moving_to(system, next_node(after_move(project, node.holding, system, year))));
      }
    }
  }
  price_choices(project, graph);
  measure_choices(graph);
  return graph;
}

DecisionGraph with_bar(const Project& project, const DecisionGraph& whole, const Bar& bar) {
  DecisionGraph graph = empty_graph(project, false);
  const auto holds = [&](int system) { return has_component(system_of(project, system), bar.component); };
  std::vector<int> reached{0};  // Nodes of `whole`, in their new order.
  for (int date = 0; date < graph.date_count(); ++date) {
    const bool barred = graph.dates[date] < bar.until_year - kSameMoment;
    std::vector<int> next;
    for (const int place : reached) {
      const Node& original = whole.stages[date][place];
      Node& node = graph.stages[date].emplace_back(Node{original.holding, {}, 0});
      for (const Choice& choice : original.choices) {
        if (barred && holds(choice.system) && !holds(node.holding.system)) continue;
        Choice& kept = node.choices.emplace_back();
        kept.system = choice.system;
        kept.gain.expected = choice.gain.expected;
        kept.gain_forecast = choice.gain_forecast;
        kept.hindsight = choice.hindsight;
        if (choice.next == kSettled) continue;
        kept.next = static_cast<int>(std::find(next.begin(), next.end(), choice.next) - next.begin());
        if (kept.next == static_cast<int>(next.size())) next.push_back(choice.next);
      }
    }
    reached = std::move(next);
  }
  measure_choices(graph);
  return graph;
}

}  // namespace wattwhen
