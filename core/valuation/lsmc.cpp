#include "valuation/lsmc.h"

#include <algorithm>
#include <cstddef>

#include "valuation/fit_policy.h"
#include "valuation/follow_policy.h"
#include "valuation/upper_bound.h"

namespace wattwhen {
namespace {

/// Fits and follows the policy. `visit` sees each block of the valuation.
template <typename Visit>
std::vector<Estimate> enpv_of(const Project& project, const DecisionGraph& graph, const Simulation& simulation,
                              const FreshPaths& fresh, const Runner& runner, Visit visit) {
  const Policy policy = fit_policy(graph, simulation, FitFor::deciding, runner.part(0, 0.55));
  const int systems = graph.node_count(0);
  std::vector<std::vector<Moments>> sums(systems, std::vector<Moments>(fresh.task_count()));
  fresh.follow(policy, runner.part(0.55, 1), [&](int task, const FollowedBlock& block) {
    for (int system = 0; system < systems; ++system) block.add_excess(0, system, sums[system][task]);
    visit(task, block);
  });

  std::vector<Estimate> enpv;
  for (int system = 0; system < systems; ++system) {
    enpv.push_back(merged(sums[system])
                       .estimate()
                       .plus(graph.stages[0][system].fixed_value() - project.systems[system].readiness_cost));
  }
  return enpv;
}

/// One system's outcomes, path by path.
struct OptionOutcomes {
  std::vector<float> now;
  std::vector<float> policy;
  std::vector<std::vector<int>> paths_by_date;  // For each task.
};

void record_outcomes(const DecisionGraph& graph, const FreshPaths& fresh, const FollowedBlock& block, int system,
                     float readiness_cost, int task, OptionOutcomes& outcomes) noexcept {
  const Row* prices = block.prices.rows.data();
  Row now;
  evaluate(fresh.realised_gain(graph.stages[0][system].choices[1].id), prices, now);
  for (int path = 0; path < block.paths; ++path) {
    float gain = 0;
    if (const int id = block.first_purchase(0, system, path); id >= 0) {
      const int date = graph.purchases[id].date;
      gain = date == 0 ? at(now, path) : evaluate(fresh.realised_gain(id), prices, path);
      ++outcomes.paths_by_date[task][date];
    }
    outcomes.now[block.first_path + path] = at(now, path) - readiness_cost;
    outcomes.policy[block.first_path + path] = gain - readiness_cost;
  }
}

}  // namespace

LsmcValuation value_options(const Project& project, const Simulation& simulation, const Runner& runner) {
  const DecisionGraph graph = separate_options(project);
  const FreshPaths fresh(graph, simulation, true, subkey(simulation.seed, "value"));
  const int systems = graph.node_count(0);
  std::vector<OptionOutcomes> outcomes(systems);
  for (OptionOutcomes& system : outcomes) {
    system.now.resize(fresh.paths());
    system.policy.resize(fresh.paths());
    system.paths_by_date.assign(fresh.task_count(), std::vector<int>(graph.dates.size()));
  }
  const std::vector<Estimate> enpv =
      enpv_of(project, graph, simulation, fresh, runner.part(0, 0.93), [&](int task, const FollowedBlock& block) {
        for (int system = 0; system < systems; ++system) {
          const auto readiness_cost = static_cast<float>(project.systems[system].readiness_cost);
          record_outcomes(graph, fresh, block, system, readiness_cost, task, outcomes[system]);
        }
      });

  LsmcValuation valuation{fresh.paths(), std::vector<OptionValuation>(systems)};
  runner.part(0.93, 0.98).for_each(2 * systems, [&](int task, int /*thread*/) {
    OptionValuation& result = valuation.systems[task / 2];
    (task % 2 == 0 ? result.now : result.policy) =
        summarise(task % 2 == 0 ? outcomes[task / 2].now : outcomes[task / 2].policy);
  });
  runner.part(0.98, 1).for_each(systems, [&](int system, int /*thread*/) {
    OptionOutcomes& own = outcomes[system];
    OptionValuation& result = valuation.systems[system];
    for (std::size_t path = 0; path < own.policy.size(); ++path) own.policy[path] -= own.now[path];
    result.option = summarise(own.policy);
    result.now.mean = graph.stages[0][system].choices[1].gain.expected - project.systems[system].readiness_cost;
    result.enpv = enpv[system];
    result.timing = timing_of(summed(own.paths_by_date), graph.dates, fresh.paths());
  });
  return valuation;
}

std::vector<Estimate> option_upper_bounds(const Project& project, const Simulation& simulation, const Runner& runner) {
  std::vector<Estimate> bounds = upper_bounds(separate_options(project), simulation, runner);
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
    const FreshPaths fresh(graph, fewer, false, subkey(simulation.seed, "value"));
    // The work grows with the dates, so its share so far grows with their square.
    const auto share_at = [&](int reached) {
      return std::min(1.0, static_cast<double>(reached) * reached / last / last);
    };
    const std::vector<Estimate> enpv =
        enpv_of(shorter, graph, fewer, fresh, runner.part(share_at(date), share_at(date + stride)),
                [](int /*task*/, const FollowedBlock& /*block*/) {});
    curve.max_wait_years.push_back(dates[date]);
    for (std::size_t system = 0; system < enpv.size(); ++system) curve.enpv[system].push_back(enpv[system]);
  }
  curve.max_wait_years.push_back(dates.back());
  for (std::size_t system = 0; system < curve.enpv.size(); ++system)
    curve.enpv[system].push_back(whole_wait.systems[system].enpv);
  return curve;
}

}  // namespace wattwhen
