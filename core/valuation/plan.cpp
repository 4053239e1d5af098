#include "valuation/plan.h"

#include <algorithm>
#include <cstddef>
#include <iterator>

#include "valuation/fit_policy.h"
#include "valuation/plan_accounts.h"
#include "valuation/upper_bound.h"

namespace wattwhen {
namespace {

FixedPlan fixed_plan_of(const Project& project, const DecisionGraph& graph) {
  FixedPlan plan{graph.stages[0][0].fixed_value() - readiness_cost_of(project), {}};
  for (int date = 0, place = 0; place != kSettled; ++date) {
    const Node& node = graph.stages[date][place];
    const Choice& choice = node.choices[node.fixed_choice];
    if (node.fixed_choice > 0) plan.steps.push_back({date, choice.system});
    place = choice.next;
  }
  return plan;
}

/// What one task gathers along its paths.
struct PlanSums {
  std::vector<Moments> after_first_step;
  Moments after_waiting;
  PurchaseSums purchases;

  void merge(const PlanSums& other) {
    for (std::size_t i = 0; i < after_first_step.size(); ++i) after_first_step[i].merge(other.after_first_step[i]);
    after_waiting.merge(other.after_waiting);
    for (std::size_t i = 0; i < purchases.cells.size(); ++i) purchases.cells[i] += other.purchases.cells[i];
  }
};

std::vector<std::vector<double>> chances_bought_by(const Project& project, const DecisionGraph& graph,
                                                   const PurchaseSums& sums, int paths) {
  std::vector<std::vector<double>> chances(project.components.size(), std::vector<double>(graph.dates.size()));
  for (int id = 0; id < sums.rows; ++id) {
    const DecisionGraph::Purchase& purchase = graph.purchases[id];
    const System& before = system_of(project, graph.stages[purchase.date][purchase.node].holding.system);
    for (const int component : project.systems[graph.choice_of(id).system].components) {
      if (!has_component(before, component)) chances[component][purchase.date] += sums(id, 0);
    }
  }
  for (std::vector<double>& by_date : chances) {
    double bought = 0;
    for (double& chance : by_date) {
      bought += chance;
      chance = bought / paths;
    }
  }
  return chances;
}

double outlay_of(const Project& project, const Ledger& ledger) {
  Ledger paid_today;
  std::copy_if(ledger.begin(), ledger.end(), std::back_inserter(paid_today),
               [](const Entry& entry) { return entry.part == Part::investment || entry.part == Part::aid; });
  return -expected_value(project, paid_today);
}

}  // namespace

PlanValuation value_plan(const Project& project, const Simulation& simulation, Detail detail, const Runner& runner) {
  const bool full = detail == Detail::full;
  const DecisionGraph graph = staged_options(project);
  const Policy policy = fit_policy(graph, simulation, FitFor::deciding, runner.part(0, 0.55));
  const FreshPaths fresh(graph, simulation, full, subkey(simulation.seed, "value"));
  const std::vector<Choice>& today = graph.stages[0][0].choices;
  const int year_on =
      static_cast<int>(std::lower_bound(graph.dates.begin(), graph.dates.end(), 1 - kSameMoment) - graph.dates.begin());
  const bool can_wait_a_year = year_on < graph.date_count();
  const double readiness_cost = readiness_cost_of(project);

  const int signal_count = full ? graph.signals.count() : 0;
  std::vector<PlanSums> tasks(fresh.task_count(),
                              {std::vector<Moments>(today.size()),
                               {},
                               PurchaseSums(static_cast<int>(graph.purchases.size()), 1 + signal_count)});
  // By first step: buying that and no more. Buying nothing has no outcomes of its own, so its place holds the plan's.
  std::vector<std::vector<float>> outcomes(full ? today.size() : 0,
                                           std::vector<float>(fresh.paths(), static_cast<float>(-readiness_cost)));
  follow_policy(graph, policy, fresh, fresh.paths(), runner.part(0.55, 0.92),
                [&](const FreshBlock& block, const Followed& followed) {
                  PlanSums& sums = tasks[block.task];
                  const Row* prices = block.prices.rows.data();
                  for (std::size_t i = 0; i < today.size(); ++i)
                    followed.add_excess(1, today[i].next, sums.after_first_step[i]);
                  if (can_wait_a_year) followed.add_excess(year_on, 0, sums.after_waiting);
                  for (int path = 0; path < block.paths; ++path) {
                    followed.for_each_purchase(path, [&](int id) {
                      const Row* signals = prices + fresh.model().first_row(graph.purchases[id].date);
                      sums.purchases(id, 0) += 1;
                      for (int signal = 0; signal < signal_count; ++signal)
                        sums.purchases(id, 1 + signal) += at(signals[signal], path);
                      if (full) outcomes[0][block.first_path + path] += evaluate(fresh.realised_gain(id), prices, path);
                    });
                  }
                  for (std::size_t i = 1; i < outcomes.size(); ++i) {
                    Row now;
                    evaluate(fresh.realised_gain(today[i].id), prices, now);
                    for (int path = 0; path < block.paths; ++path)
                      outcomes[i][block.first_path + path] += at(now, path);
                  }
                });
  const PlanSums sums = merged(tasks);

  PlanValuation plan;
  plan.paths = fresh.paths();
  plan.first_steps.resize(today.size());
  runner.part(0.92, 0.95).for_each(static_cast<int>(outcomes.size()), [&](int i, int /*thread*/) {
    (i == 0 ? plan.distribution : plan.first_steps[i].now) = summarise(outcomes[i]);
  });
  plan.outlay_today = readiness_cost;
  for (std::size_t i = 0; i < today.size(); ++i) {
    FirstStep& step = plan.first_steps[i];
    if (i == 0) step.now = summarise(std::vector<float>{static_cast<float>(0 - readiness_cost)});
    step.system = today[i].system;
    step.value = sums.after_first_step[i].estimate().plus(today[i].fixed_value - readiness_cost);
    step.now.mean = today[i].gain.expected - readiness_cost;
    // Today all paths are alike, so a purchase is made on all of them or on none.
    if (i > 0 && sums.purchases(today[i].id, 0) == 0) continue;
    plan.first_step = step.system;
    plan.value = step.value;
    if (i > 0) plan.outlay_today += outlay_of(project, purchase_ledger(project, graph, today[i].id));
  }
  plan.after_waiting_a_year = sums.after_waiting.estimate().plus(
      (can_wait_a_year ? graph.stages[year_on][0].fixed_value() : 0) - readiness_cost);
  plan.fixed_plan = fixed_plan_of(project, graph);
  plan.bought_by = chances_bought_by(project, graph, sums.purchases, plan.paths);
  if (full) {
    plan.parts = parts_of(project, graph, sums.purchases, plan.paths, plan.value.mean);
    plan.cash_flows = cash_flows_of(project, graph, policy, fresh, sums.purchases, runner.part(0.95, 1));
  }
  return plan;
}

Estimate plan_upper_bound(const Project& project, const Simulation& simulation, const Runner& runner) {
  return upper_bounds(staged_options(project), simulation, runner)[0].plus(-readiness_cost_of(project));
}

FixedPlan best_fixed_plan(const Project& project) { return fixed_plan_of(project, staged_options(project)); }

}  // namespace wattwhen
