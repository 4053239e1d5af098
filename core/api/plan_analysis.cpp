#include "api/plan_analysis.h"

#include <array>
#include <cstddef>
#include <utility>

#include "api/market_reader.h"
#include "api/project_reader.h"
#include "api/risk_reader.h"
#include "api/statistics_json.h"
#include "api/timing_json.h"

namespace wattwhen {
namespace {

Json system_name_json(const Project& project, int system) {
  return system == kReference ? Json() : Json(project.systems[system].name);
}

Json part_json(const Project& project, const ValuePart& part) {
  constexpr std::array kKinds{"investment", "aid",   "replacement", "upkeep",    "residual",
                              "purchases",  "sales", "sales",       "readiness", "loan"};
  Json json = Json::object();
  json["kind"] = kKinds[static_cast<std::size_t>(part.part)];
  if (part.part == Part::readiness) {
    json["name"] = project.systems[part.subject].name;
  } else if (part.part == Part::contract) {
    json["name"] = project.contract.name;
  } else if (part.part == Part::purchases || part.part == Part::sales) {
    json["name"] = project.market.factors[part.subject].name;
  } else {
    json["name"] = project.components[part.subject].name;
  }
  json["value"] = part.value;
  return json;
}

Json first_step_json(const Project& project, const FirstStep& step) {
  Json json = Json::object();
  json["system"] = system_name_json(project, step.system);
  write_estimate(json, "value", step.value);
  return json;
}

Json fixed_plan_json(const Project& project, const FixedPlan& plan) {
  Json json = Json::object();
  json["value"] = plan.value;
  Json& steps = json["steps"] = Json::array();
  for (const PlannedPurchase& purchase : plan.steps) {
    Json step = Json::object();
    step["year"] = project.finance.dates[purchase.date];
    step["system"] = system_name_json(project, purchase.system);
    steps.push_back(std::move(step));
  }
  json["application_year"] = plan.application_date ? Json(project.finance.dates[*plan.application_date]) : Json();
  return json;
}

Json failures_json(const Project& project, const std::vector<FailureResponse>& responses) {
  Json list = Json::array();
  for (const FailureResponse& response : responses) {
    Json json = Json::object();
    json["chance"] = response.chance;
    json["chance_held"] = response.chance_held;
    json["like_unit"] = response.like_unit;
    json["systems"] = Json::object();
    for (std::size_t system = 0; system < response.systems.size(); ++system) {
      if (response.systems[system] > 0) json["systems"][project.systems[system].name] = response.systems[system];
    }
    list.push_back(std::move(json));
  }
  return list;
}

const std::string& name_of(const Project& project, const SpreadShare& share) {
  switch (share.source) {
    case SpreadShare::Source::price:
      return project.market.factors[share.index].name;
    case SpreadShare::Source::event:
      return project.risks.events[share.index].name;
    case SpreadShare::Source::failure:
      return project.components[project.risks.failure.component].name;
    default:
      return project.risks.doubts[share.index].name;
  }
}

Json spread_json(const Project& project, const std::vector<SpreadShare>& spread) {
  Json list = Json::array();
  for (const SpreadShare& share : spread) {
    Json json = Json::object();
    json["kind"] = std::array{"price", "event", "failure", "doubt"}[static_cast<std::size_t>(share.source)];
    json["name"] = name_of(project, share);
    json["std"] = share.deviation;
    json["share"] = share.share;
    list.push_back(std::move(json));
  }
  return list;
}

Json cash_flow_json(const CashFlows& flows) {
  Json json = Json::object();
  for (std::size_t year = 0; year < flows.mean.size(); ++year) json["years"].push_back(year);
  json["mean"] = flows.mean;
  write_bands(json["cumulative"], flows.cumulative);
  json["payback_year"] = flows.payback_year ? Json(*flows.payback_year) : Json();
  return json;
}

Json plan_valuation_json(const Project& project, const PlanValuation& plan) {
  Json json = Json::object();
  write_estimate(json, "value", plan.value);
  json["first_step"] = system_name_json(project, plan.first_step);
  json["outlay_today"] = plan.outlay_today;
  json["distribution"] = distribution_json(plan.distribution);
  for (const FirstStep& step : plan.first_steps) {
    json["first_steps"].push_back(first_step_json(project, step));
    json["first_steps"].back()["now"] = distribution_json(step.now);
  }
  json["applies_today"] = plan.applies_today;
  json["first_steps_applying"] = Json::array();
  for (const FirstStep& step : plan.first_steps_applying)
    json["first_steps_applying"].push_back(first_step_json(project, step));
  write_estimate(json["wait_a_year"], "value", plan.after_waiting_a_year);
  json["wait_a_year"]["cost"] = plan.value.mean - plan.after_waiting_a_year.mean;
  json["fixed_plan"] = fixed_plan_json(project, plan.fixed_plan);
  json["flexibility_value"] = plan.value.mean - plan.fixed_plan.value;
  json["components"] = Json::object();
  for (int component = 0; component < static_cast<int>(project.components.size()); ++component) {
    if (has_component(project.reference, component)) continue;
    Json& entry = json["components"][project.components[component].name];
    entry["bought_by"] = plan.bought_by[component];
    entry["ordered_by"] = plan.ordered_by[component];
    entry["committed_by"] = plan.quiet.committed_by[component];
  }
  json["failures"] = failures_json(project, plan.failures);
  json["spread"] = spread_json(project, plan.spread);
  json["parts"] = Json::array();
  for (const ValuePart& part : plan.parts) json["parts"].push_back(part_json(project, part));
  json["cash_flow"] = cash_flow_json(plan.cash_flows);
  return json;
}

}  // namespace

double check_plan_budget(const Field& request, const Project& project, const Simulation& simulation, bool bounds) {
  return check_timing_budget(request, simulation, [&](int paths) { return plan_budget(project, paths, bounds); });
}

Json plan_json(const Project& project, const Simulation& simulation, const PlanValuation& valuation, bool bounds,
               const Runner& runner) {
  Json json = timing_case_json(project, simulation, valuation.paths, runner);
  json["plan"] = plan_valuation_json(project, valuation);
  if (bounds) write_estimate(json["plan"], "upper_bound", plan_upper_bound(project, simulation, runner));
  return json;
}

Job prepare_plan(const Field& request) {
  request.allow({"format", "analysis", "simulation", "finance", "market", "components", "reference", "systems", "risks",
                 "bounds"});
  const Field accounting = request["finance"]["accounting"];
  if (accounting.present() && accounting.text() == "fixed_life") {
    accounting.refuse("not_applicable", "must be \"common_horizon\": a plan's steps need one horizon to add up");
  }
  Project project = read_project(request);
  project.risks = read_risks(request["risks"], project);
  const Simulation simulation = read_simulation(request["simulation"], kDefaultPaths);
  const bool bounds = request["bounds"].flag();
  return {check_plan_budget(request, project, simulation, bounds), [=](const Context& context) {
            const double valued = plan_budget(project, simulation.paths, false).work /
                                  plan_budget(project, simulation.paths, bounds).work;
            const PlanValuation plan = value_plan(project, simulation, {}, context.runner.part(0, valued));
            return plan_json(project, simulation, plan, bounds, context.runner.part(valued, 1));
          }};
}

}  // namespace wattwhen
