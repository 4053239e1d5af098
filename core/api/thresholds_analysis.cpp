#include "api/thresholds_analysis.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "api/lsmc_analysis.h"
#include "api/market_reader.h"
#include "api/project_reader.h"
#include "api/statistics_json.h"
#include "api/timing_json.h"
#include "valuation/simplicity.h"
#include "valuation/thresholds.h"

namespace wattwhen {
namespace {

constexpr double kMaxGridCells = 250000;

TriggerAxis read_axis(const Field& field, const Market& market) {
  field.allow({"factor", "when", "from", "to", "step"});
  TriggerAxis axis;
  axis.factor = read_factor_name(field["factor"], market);
  axis.at_or_above = field["when"].choice({"at_or_above", "at_or_below"}) == 0;
  axis.from = field["from"].number(kPriceRange);
  const double to = field["to"].number({axis.from, kPriceRange.max});
  axis.step = field["step"].number({1e-9, kPriceRange.max});
  const double count = std::floor((to - axis.from) / axis.step + 1e-6) + 1;
  field["step"].limit(count, kMaxGridCells, "grid cells");
  axis.count = static_cast<int>(count);
  return axis;
}

/// 0.2 + 31 × 0.005 is written as 0.355, not with the noise of its last bits.
double tidy_threshold(const TriggerAxis& axis, int index) {
  const double digits = std::pow(10, 6 - std::floor(std::log10(std::min(axis.step, 1e-3))));
  return std::round(axis.threshold(index) * digits) / digits;
}

Json threshold_grid_json(const Market& market, const Trigger& trigger, const std::vector<ThresholdCell>& cells) {
  Json json = Json::object();
  for (const TriggerAxis& axis : trigger) {
    Json entry = Json::object();
    entry["factor"] = market.factors[axis.factor].name;
    entry["when"] = axis.at_or_above ? "at_or_above" : "at_or_below";
    Json& values = entry["values"];
    for (int index = 0; index < axis.count; ++index) values.push_back(tidy_threshold(axis, index));
    json["axes"].push_back(std::move(entry));
  }
  const auto write = [&](const char* name, Json (*read)(const ThresholdCell&)) {
    auto& list = (json[name] = Json::array()).get_ref<Json::array_t&>();
    list.reserve(cells.size());
    for (const ThresholdCell& cell : cells) list.push_back(read(cell));
  };
  write("mean", [](const ThresholdCell& cell) { return Json(cell.mean); });
  write("std", [](const ThresholdCell& cell) { return Json(cell.deviation); });
  write("probability", [](const ThresholdCell& cell) { return Json(cell.probability); });
  write("mean_wait", [](const ThresholdCell& cell) { return number_or_null(cell.mean_wait); });
  return json;
}

Json threshold_system_json(const Market& market, const Trigger& trigger, const ThresholdValuation& valuation,
                           double readiness_cost) {
  Json best = distribution_json(valuation.best);
  best["mean_stderr"] = valuation.best_standard_error;
  best["probability"] = valuation.timing.probability;
  write_timing(best, valuation.timing);
  for (std::size_t axis = 0; axis < trigger.size(); ++axis) {
    best["threshold"][market.factors[trigger[axis].factor].name] =
        tidy_threshold(trigger[axis], valuation.best_cell[axis]);
  }
  Json json = Json::object();
  json["advice"] = advice_of(valuation.timing, valuation.best.mean + readiness_cost);
  json["flexibility_value"] = valuation.best.mean - valuation.now.mean;
  json["now"] = distribution_json(valuation.now);
  json["best"] = std::move(best);
  json["grid"] = threshold_grid_json(market, trigger, valuation.cells);
  return json;
}

void add_fitted_policies(const Project& project, const ThresholdsValuation& rules, const LsmcValuation& policies,
                         Json& systems) {
  for (std::size_t i = 0; i < project.systems.size(); ++i) {
    const SimplicityCost cost = simplicity_cost(rules.systems[i].best.mean, policies.systems[i].enpv);
    Json& json = systems[project.systems[i].name]["fitted_policy"];
    json = option_json(policies.systems[i], project.systems[i].readiness_cost);
    json["cost_of_simplicity"] = cost.amount;
    json["significant"] = cost.significant;
  }
}

}  // namespace

Job prepare_thresholds(const Field& request) {
  request.allow(
      {"format", "analysis", "simulation", "finance", "market", "components", "reference", "systems", "fitted_policy"});
  const Project project = read_project(request);
  const Simulation simulation = read_simulation(request["simulation"], kDefaultPaths);
  std::vector<Trigger> triggers;
  double cells = 0;
  for (const System& system : project.systems) {
    const Field field = request["systems"][system.name]["trigger"];
    Trigger& trigger = triggers.emplace_back();
    double own_cells = 1;
    for (const Field& axis : field.items(1, 2)) {
      trigger.push_back(read_axis(axis, project.market));
      own_cells *= trigger.back().count;
      if (trigger.size() == 2 && trigger[0].factor == trigger[1].factor)
        axis["factor"].refuse("duplicate", "names the same factor again");
    }
    cells += own_cells;
    field.limit(cells, kMaxGridCells, "grid cells, with the systems before it");
  }
  const bool with_policy = request["fitted_policy"].flag();
  const double work = check_timing_budget(request, simulation, [&](int paths) {
    const Budget rules = thresholds_budget(project, paths, cells);
    const Budget policy = with_policy ? lsmc_budget(project, paths, false, false) : Budget();
    return Budget{rules.work + policy.work, rules.bytes + policy.bytes};
  });
  const double rules_share = thresholds_budget(project, simulation.paths, cells).work / work;

  return {work, [=](const Context& context) {
            const ThresholdsValuation valuation =
                value_thresholds(project, triggers, simulation, context.runner.part(0, rules_share));
            Json result = timing_case_json(project, simulation, valuation.paths, context.runner);
            for (std::size_t i = 0; i < triggers.size(); ++i) {
              const System& system = project.systems[i];
              result["systems"][system.name] =
                  threshold_system_json(project.market, triggers[i], valuation.systems[i], system.readiness_cost);
            }
            if (with_policy) {
              const LsmcValuation policies = value_options(project, simulation, context.runner.part(rules_share, 1));
              add_fitted_policies(project, valuation, policies, result["systems"]);
            }
            return result;
          }};
}

}  // namespace wattwhen
