#include "valuation/plan.h"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <numeric>
#include <utility>

#include "valuation/cash_flows.h"
#include "valuation/fit_policy.h"
#include "valuation/plan_outcomes.h"
#include "valuation/plan_parts.h"
#include "valuation/purchase_dates.h"
#include "valuation/upper_bound.h"

namespace wattwhen {
namespace {

/// Carries the chance of each node forwards, along the choices of the fixed plan.
std::vector<ExpectedPosting> fixed_postings(const DecisionGraph& graph) {
  std::vector<ExpectedPosting> postings;
  std::vector<double> nodes(graph.node_count(0));
  nodes[0] = 1;
  for (int date = 0; date < graph.date_count(); ++date) {
    const Stage& stage = graph.stages[date];
    std::vector<double> rests(stage.rests.size());
    const auto take = [&](const Node& node, double chance) {
      if (chance == 0) return;
      const Choice& choice = node.choices[node.fixed_choice];
      if (choice.next != kSettled) rests[choice.next] += chance;
      for_each_posting(choice, [&](int place) {
        postings.push_back({graph.postings[place].book, graph.postings[place].move, chance});
      });
    };
    for (std::size_t place = 0; place < nodes.size(); ++place) take(stage.nodes[place], nodes[place]);
    for (std::size_t place = 0; place < rests.size(); ++place) {
      if (stage.rests[place].forced == kNone) continue;
      take(stage.forced[stage.rests[place].forced], stage.hazard * rests[place]);
      rests[place] *= 1 - stage.hazard;
    }
    nodes.assign(date + 1 < graph.date_count() ? graph.node_count(date + 1) : 0, 0);
    for (std::size_t place = 0; place < rests.size(); ++place) {
      for (const Rest::Link& link : stage.rests[place].links) nodes[link.node] += link.chance * rests[place];
    }
  }
  return postings;
}

FixedPlan fixed_plan_of(const Project& project, const DecisionGraph& graph) {
  FixedPlan plan{graph.stages[0].nodes[0].fixed_value() - readiness_cost_of(project), {}, {}, fixed_postings(graph)};
  const auto choose = [&graph](int date, int place) { return graph.stages[date].nodes[place].fixed_choice; };
  walk(graph, quiet_history(graph.chances, graph.date_count()), choose, [&plan](const Step& step) {
    if (step.buys()) plan.steps.push_back({step.date, step.choice.system});
    if (step.choice.applies) plan.application_date = step.date;
  });
  return plan;
}

double outlay_today(const Project& project, const DecisionGraph& graph, int system) {
  if (system == kReference) return 0;
  const Ledger ledger = move_ledger(project, graph.chances, {{}, system, {}}, Book::whole);
  Ledger paid_today;
  std::copy_if(ledger.begin(), ledger.end(), std::back_inserter(paid_today),
               [](const Entry& entry) { return entry.part == Part::investment || entry.part == Part::aid; });
  return -expected_value(project, paid_today);
}

/// The excess over the fixed plan from each node and each rest of today, as one task gathers it.
struct TodaySums {
  std::vector<Moments> roots;
  std::vector<Moments> rests;
  int choice = 0;  ///< Today all paths are alike, so they all take the same.

  void add(const FreshBlock& block, const Followed& followed) noexcept {
    for (std::size_t i = 0; i < roots.size(); ++i) add_pairs(followed.roots[i], block.paths, roots[i]);
    for (std::size_t i = 0; i < rests.size(); ++i) add_pairs(followed.rests[i], block.paths, rests[i]);
    choice = followed.choice(0, 0, 0);
  }

  void merge(const TodaySums& other) noexcept {
    for (std::size_t i = 0; i < roots.size(); ++i) roots[i].merge(other.roots[i]);
    for (std::size_t i = 0; i < rests.size(); ++i) rests[i].merge(other.rests[i]);
  }
};

PlanValuation decision_from(const Project& project, const DecisionGraph& graph, const TodaySums& sums) {
  const double readiness_cost = readiness_cost_of(project);
  const std::vector<Node>& roots = graph.stages[0].nodes;
  PlanValuation plan;
  for (const Choice& choice : roots[0].choices) {
    const Estimate excess = choice.next == kSettled ? Estimate() : sums.rests[choice.next].estimate();
    FirstStep step{choice.system, excess.plus(choice.fixed_value - readiness_cost), {}};
    step.now.mean = graph.gain_forecast(choice).expected - readiness_cost;
    (choice.applies ? plan.first_steps_applying : plan.first_steps).push_back(step);
    if (&choice != &roots[0].choices[sums.choice]) continue;
    plan.value = step.value;
    plan.first_step = choice.system;
    plan.applies_today = choice.applies;
  }
  plan.outlay_today = readiness_cost + outlay_today(project, graph, plan.first_step);
  for (std::size_t root = 1; root < roots.size(); ++root)
    plan.barred.push_back(sums.roots[root].estimate().plus(roots[root].fixed_value() - readiness_cost));
  plan.after_waiting_a_year = plan.barred.back();
  plan.barred.pop_back();
  plan.fixed_plan = fixed_plan_of(project, graph);
  return plan;
}

/// Histories for each path.
int draws_for(const DecisionGraph& graph, int futures, int fewest_paths) {
  if (!graph.has_chance()) return 1;
  int nodes = 0;
  for (int date = 0; date < graph.date_count(); ++date) nodes += graph.node_count(date);
  int draws = 1;
  while (nodes > draws * kNodesOfPlainPlan * graph.date_count() && futures / (2 * draws) >= fewest_paths) draws *= 2;
  return draws;
}

FreshPaths paths_to_decide_on(const DecisionGraph& graph, const Simulation& simulation) {
  return {graph, simulation, {}, subkey(simulation.seed, "value")};
}

/// The same paths, and on to the horizon.
FreshPaths paths_to_account_on(const Project& project, const Accounts& accounts, const Simulation& simulation,
                               const Questions& questions) {
  const DecisionGraph& graph = accounts.graph();
  std::vector<const Exposure*> wanted = gains_of(graph);
  const std::vector<Exposure> failures = accounts.failure_exposures();
  const std::vector<Exposure> levels = story_exposures(project, questions.stories);
  for (const Exposure& exposure : failures) wanted.push_back(&exposure);
  for (const Exposure& exposure : levels) wanted.push_back(&exposure);
  return {graph, simulation, std::move(wanted), subkey(simulation.seed, "value")};
}

}  // namespace

PlanValuation value_plan(const Project& project, const Simulation& simulation, const Questions& questions,
                         const Runner& runner) {
  const bool full = questions.detail == Detail::full;
  std::vector<Bar> bars = questions.bars;
  bars.push_back({kAnything, 1});
  const DecisionGraph graph = staged_options(project, bars, runner.part(0, 0));
  const int draws = draws_for(graph, simulation.paths, questions.fewest_paths);
  const Simulation prices{(simulation.paths + draws - 1) / draws, simulation.seed};
  const Policy policy = fit_policy(graph, prices, FitFor::deciding, runner.part(0, 0.5));

  const Accounts accounts(project, graph);
  const FreshPaths fresh =
      full ? paths_to_account_on(project, accounts, prices, questions) : paths_to_decide_on(graph, prices);
  // Where no price is uncertain a few paths do, and the histories alone make up the futures.
  const bool is_random = graph.has_chance() || !project.risks.doubts.empty();
  Futures futures(project, graph, fresh, is_random ? (simulation.paths + fresh.paths() - 1) / fresh.paths() : 1,
                  full ? with_held_risks(project, graph, questions.stories) : std::vector<Story>(), simulation.seed);
  std::vector<TodaySums> today(fresh.task_count(),
                               {std::vector<Moments>(graph.node_count(0)), std::vector<Moments>(graph.rest_count(0))});
  std::vector<PurchaseDates> dates(fresh.task_count(), {project, graph, futures});
  std::vector<PartSums> parts(fresh.task_count(), {graph, fresh, futures});
  follow_policy(graph, policy, fresh, graph.date_count(), runner.part(0.5, 0.85),
                [&](const FreshBlock& block, const Followed& followed) {
                  today[block.task].add(block, followed);
                  dates[block.task].add_quiet(block, followed);
                  futures.record(block, followed, [&own = dates[block.task]](const Step& step) { own.add(step); });
                  if (full) parts[block.task].add(block, followed);
                });

  PlanValuation plan = decision_from(project, graph, merged(today));
  plan.paths = futures.count();
  plan.price_paths = prices.paths;
  merged(dates).write(plan);
  if (!full) return plan;
  merged(parts).write(project, runner.part(0.85, 0.85), plan);
  add_outcomes(project, accounts, fresh, futures, questions.stories, runner.part(0.85, 0.95), plan);
  plan.cash_flows = cash_flows_of(project, accounts, fresh, futures, runner.part(0.95, 1));
  return plan;
}

double plan_value(const Project& project, const Simulation& simulation) {
  const DecisionGraph graph = staged_options(project);
  const Policy policy = fit_policy(graph, simulation, FitFor::deciding, Runner());
  const FreshPaths fresh = paths_to_decide_on(graph, simulation);
  Moments excess;
  follow_policy(
      graph, policy, fresh, graph.date_count(), Runner(),
      [&](const FreshBlock& block, const Followed& followed) { add_pairs(followed.roots[0], block.paths, excess); });
  return graph.stages[0].nodes[0].fixed_value() - readiness_cost_of(project) + excess.estimate().mean;
}

double chance_committed_before(const Project& project, int component, double year, const Simulation& simulation,
                               const Runner& runner) {
  const DecisionGraph graph = staged_options(project, {}, runner.part(0, 0));
  const Policy policy = fit_policy(graph, simulation, FitFor::deciding, runner.part(0, 0.9));
  const FreshPaths fresh = paths_to_decide_on(graph, simulation);
  const auto dates = static_cast<int>(std::lower_bound(graph.dates.begin(), graph.dates.end(), year - kSameMoment) -
                                      graph.dates.begin());
  const std::vector<EventStates> quiet = quiet_history(graph.chances, dates);
  std::vector<int> counts(fresh.task_count());
  follow_policy(graph, policy, fresh, dates, runner.part(0.9, 1),
                [&](const FreshBlock& block, const Followed& followed) {
                  for (int path = 0; path < block.paths; ++path) {
                    bool committed = false;
                    followed.for_each_step(path, quiet, [&](const Step& step) {
                      committed = committed || adds(project, step.node.holding.system, step.choice.system, component) ||
                                  (step.choice.applies && is_covered(project, component));
                    });
                    counts[block.task] += committed ? 1 : 0;
                  }
                });
  return std::accumulate(counts.begin(), counts.end(), 0.0) / fresh.paths();
}

Estimate plan_upper_bound(const Project& project, const Simulation& simulation, const Runner& runner) {
  const DecisionGraph graph = staged_options(project);
  // With events an outer path is dear, and a thousandth of the value is as exact as a bound need be.
  constexpr double kEnoughShare = 0.001;
  const double enough = graph.has_chance() ? kEnoughShare * graph.stages[0].nodes[0].fixed_value() : 0;
  return upper_bounds(graph, simulation, enough, runner)[0].plus(-readiness_cost_of(project));
}

}  // namespace wattwhen
