#include "api/lsmc_analysis.h"

#include <cstddef>

#include "api/market_reader.h"
#include "api/project_reader.h"
#include "api/statistics_json.h"
#include "api/timing_json.h"
#include "valuation/lsmc.h"

namespace wattwhen {
namespace {

Json wait_curve_json(const WaitCurve& curve, std::size_t system) {
  Json json = Json::object();
  json["max_wait_years"] = curve.max_wait_years;
  for (const Estimate& point : curve.enpv[system]) {
    json["enpv"].push_back(point.mean);
    json["enpv_stderr"].push_back(point.standard_error);
  }
  json["gain"] = curve.enpv[system].back().mean - curve.enpv[system].front().mean;
  return json;
}

}  // namespace

Json option_json(const OptionValuation& option, double readiness_cost) {
  Json json = Json::object();
  json["advice"] = advice_of(option.timing, option.enpv.mean + readiness_cost);
  write_estimate(json, "enpv", option.enpv);
  json["option_value"] = option.enpv.mean - option.now.mean;
  json["never_probability"] = 1 - option.timing.probability;
  write_timing(json, option.timing);
  json["now"] = distribution_json(option.now);
  json["policy"] = distribution_json(option.policy);
  json["option"] = distribution_json(option.option);
  return json;
}

Job prepare_lsmc(const Field& request) {
  request.allow({"format", "analysis", "simulation", "finance", "market", "components", "reference", "systems",
                 "bounds", "wait_curve"});
  const Project project = read_project(request);
  const Simulation simulation = read_simulation(request["simulation"], kDefaultPaths);
  const bool bounds = request["bounds"].flag();
  const bool with_curve = request["wait_curve"].flag();
  const double work = check_timing_budget(request, simulation,
                                          [&](int paths) { return lsmc_budget(project, paths, with_curve, bounds); });
  const double valued = lsmc_budget(project, simulation.paths, false, false).work / work;
  const double curved = lsmc_budget(project, simulation.paths, with_curve, false).work / work;

  return {work, [=](const Context& context) {
            const LsmcValuation valuation = value_options(project, simulation, context.runner.part(0, valued));
            const WaitCurve curve =
                with_curve ? wait_curve(project, simulation, valuation, context.runner.part(valued, curved))
                           : WaitCurve();
            const std::vector<Estimate> upper =
                bounds ? option_upper_bounds(project, valuation, simulation, context.runner.part(curved, 1))
                       : std::vector<Estimate>();
            Json result = timing_case_json(project, simulation, valuation.paths, context.runner);
            for (std::size_t i = 0; i < project.systems.size(); ++i) {
              Json& system = result["systems"][project.systems[i].name];
              system = option_json(valuation.systems[i], project.systems[i].readiness_cost);
              if (with_curve) system["wait_curve"] = wait_curve_json(curve, i);
              if (bounds) write_estimate(system, "upper_bound", upper[i]);
            }
            return result;
          }};
}

}  // namespace wattwhen
