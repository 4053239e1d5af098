#include "valuation/lsmc.h"

#include <algorithm>
#include <cstddef>

#include "valuation/fresh_paths.h"
#include "valuation/stopping_rule.h"
#include "valuation/training_paths.h"
#include "valuation/upper_bound.h"

namespace wattwhen {
namespace {

/// By date and system.
using StoppingRules = std::vector<std::vector<StoppingRule>>;

StoppingRules fit_rules(const DecisionGraph& graph, const Simulation& simulation, const Runner& runner) {
  const int systems = graph.node_count(0);
  const std::vector<Matrix> covariances = signal_covariances(graph, simulation.seed);
  StoppingRules rules(graph.dates.size());
  for (int date = 0; date < graph.date_count(); ++date) {
    for (int system = 0; system < systems; ++system) rules[date].emplace_back(graph, date, system, covariances[date]);
  }

  TrainingPaths paths(graph, simulation);
  std::vector<std::vector<Row>> scratches(runner.threads());
  std::vector<std::vector<Regression>> sums(systems);
  for (int date = graph.date_count() - 2; date >= 0; --date) {
    for (int system = 0; system < systems; ++system) {
      sums[system].assign(paths.task_count(), Regression(rules[date][system].basis_size(), 1));
    }
    const auto decide = [&](const TrainingPaths::Visit& block) {
      for (int system = 0; system < systems; ++system)
        rules[date + 1][system].decide_backward(block.signals, block.excess[system]);
    };
    paths.step_back_to(date, runner, decide, [&](const TrainingPaths::Visit& block) {
      for (int system = 0; system < systems; ++system) {
        rules[date][system].gather(block.signals, block.excess[system], scratches[block.thread],
                                   sums[system][block.task]);
      }
    });
    for (int system = 0; system < systems; ++system) rules[date][system].set_fit(merged(sums[system]).solve()[0]);
  }
  return rules;
}

/// The value has two unbiased estimators: the gain on the day of purchase, and the fixed date's value plus the excess.
/// Which has less variance depends on the case, so their difference serves as a control variate.
void add_estimates(const DecisionGraph& graph, const FreshPaths& fresh, const FreshBlock& block, int system,
                   const Stopping& stopping, ControlledMoments& sums) noexcept {
  const auto fixed_value = static_cast<float>(graph.stages[0].nodes[system].fixed_value());
  Row control;
  for (int v = 0; v < kRowVectors; ++v) control[v] = stopping.excess[v] + fixed_value - stopping.gain[v];
  Row excess = stopping.excess;
  for (int path = 0; fresh.has_hindsight() && path < block.paths; ++path) {
    const int date = at(stopping.date, path);
    const int hindsight = date < 0 ? kNone : graph.stages[date].nodes[system].choices[1].hindsight;
    if (hindsight != kNone)
      at(excess, path) += evaluate(fresh.hindsight(date, hindsight), block.prices.rows.data(), path);
  }
  add_pairs(excess, control, block.paths, sums);
}

/// `gains` read what investing on each date comes to.
void record_outcomes(const std::vector<RowSum>& gains, const FreshBlock& block, const IntRow& dates,
                     Outcomes& outcomes) noexcept {
  const Row* prices = block.prices.rows.data();
  Row now;
  evaluate(gains[0], prices, now);
  Row by_rule{};
  for (int path = 0; path < block.paths; ++path) {
    if (const int date = at(dates, path); date >= 0)
      at(by_rule, path) = date == 0 ? at(now, path) : evaluate(gains[date], prices, path);
  }
  outcomes.record(block, dates, now, by_rule);
}

/// Fits the rules and follows them. `visit` sees what each system did on each block of the valuation.
template <typename Visit>
std::vector<Estimate> enpv_of(const Project& project, const DecisionGraph& graph, const Simulation& simulation,
                              const FreshPaths& fresh, const Runner& runner, Visit visit) {
  const StoppingRules rules = fit_rules(graph, simulation, runner.part(0, 0.55));
  const int systems = graph.node_count(0);
  std::vector<std::vector<ControlledMoments>> sums(systems, std::vector<ControlledMoments>(fresh.task_count()));
  fresh.for_each_block(runner.part(0.55, 1), [&](const FreshBlock& block) {
    for (int system = 0; system < systems; ++system) {
      Stopping stopping;
      stopping.start();
      for (int date = 0; date < graph.date_count(); ++date) {
        rules[date][system].decide_forward(block.prices.rows.data() + fresh.model().first_row(date), date, stopping);
      }
      add_estimates(graph, fresh, block, system, stopping, sums[system][block.task]);
      visit(block, system, stopping);
    }
  });

  std::vector<Estimate> enpv;
  for (int system = 0; system < systems; ++system) {
    const double exact = graph.stages[0].nodes[system].fixed_value() - project.systems[system].readiness_cost;
    enpv.push_back(merged(sums[system]).estimate().plus(exact));
  }
  return enpv;
}

}  // namespace

LsmcValuation value_options(const Project& project, const Simulation& simulation, const Runner& runner) {
  const auto shared_graph = std::make_shared<const DecisionGraph>(separate_options(project));
  const DecisionGraph& graph = *shared_graph;
  const FreshPaths fresh(graph, simulation, gains_of(graph), subkey(simulation.seed, "value"));
  const int systems = graph.node_count(0);
  std::vector<Outcomes> outcomes;
  std::vector<std::vector<RowSum>> gains(systems);
  for (int system = 0; system < systems; ++system) {
    for (const Stage& stage : graph.stages)
      gains[system].push_back(fresh.model().reader(graph.postings[stage.nodes[system].choices[1].postings[0]].gain));
    outcomes.emplace_back(graph.dates.size(), project.systems[system].readiness_cost, fresh.paths(),
                          fresh.task_count());
  }
  const std::vector<Estimate> enpv = enpv_of(project, graph, simulation, fresh, runner.part(0, 0.93),
                                             [&](const FreshBlock& block, int system, const Stopping& stopping) {
                                               record_outcomes(gains[system], block, stopping.date, outcomes[system]);
                                             });

  LsmcValuation valuation{shared_graph, fresh.paths(), std::vector<OptionValuation>(systems)};
  runner.part(0.93, 1).for_each(3 * systems, [&](int task, int /*thread*/) {
    const Outcomes& own = outcomes[task / 3];
    OptionValuation& result = valuation.systems[task / 3];
    if (task % 3 == 0) result.option = summarise(own.rule_less_now());
    if (task % 3 == 1) result.policy = summarise(own.by_rule());
    if (task % 3 == 2) result.now = summarise(own.now());
  });
  for (int system = 0; system < systems; ++system) {
    OptionValuation& result = valuation.systems[system];
    result.now.mean =
        graph.gain_forecast(graph.stages[0].nodes[system].choices[1]).expected - project.systems[system].readiness_cost;
    result.enpv = enpv[system];
    result.timing = outcomes[system].timing(graph.dates);
  }
  return valuation;
}

std::vector<Estimate> option_upper_bounds(const Project& project, const LsmcValuation& valuation,
                                          const Simulation& simulation, const Runner& runner) {
  std::vector<Estimate> bounds = upper_bounds(*valuation.graph, simulation, 0, runner);
  for (std::size_t system = 0; system < bounds.size(); ++system)
    bounds[system].mean -= project.systems[system].readiness_cost;
  return bounds;
}

WaitCurve wait_curve(const Project& project, const Simulation& simulation, const LsmcValuation& whole_wait,
                     const Runner& runner) {
  const std::vector<double>& dates = project.finance.dates;
  const int last = static_cast<int>(dates.size()) - 1;
  const int stride = std::max(1, (last + kMostWaitCurvePoints - 2) / (kMostWaitCurvePoints - 1));
  const Simulation fewer{std::min(simulation.paths, kMostWaitCurvePaths), simulation.seed};
  WaitCurve curve{{}, std::vector<std::vector<Estimate>>(project.systems.size())};
  Project shorter = project;
  for (int date = 0; date < last; date += stride) {
    shorter.finance.dates.assign(dates.begin(), dates.begin() + date + 1);
    const DecisionGraph graph = separate_options(shorter);
    const FreshPaths fresh(graph, fewer, {}, subkey(simulation.seed, "value"));
    // The work grows with the dates, so its share so far grows with their square.
    const auto share_at = [&](int reached) {
      return std::min(1.0, static_cast<double>(reached) * reached / last / last);
    };
    const std::vector<Estimate> enpv =
        enpv_of(shorter, graph, fewer, fresh, runner.part(share_at(date), share_at(date + stride)),
                [](const FreshBlock& /*block*/, int /*system*/, const Stopping& /*stopping*/) {});
    curve.max_wait_years.push_back(dates[date]);
    for (std::size_t system = 0; system < enpv.size(); ++system) curve.enpv[system].push_back(enpv[system]);
  }
  curve.max_wait_years.push_back(dates.back());
  for (std::size_t system = 0; system < curve.enpv.size(); ++system)
    curve.enpv[system].push_back(whole_wait.systems[system].enpv);
  return curve;
}

}  // namespace wattwhen
