// The example requests against figures from an independent NumPy calculation, which are rounded and have their own
// Monte Carlo error.

#include <algorithm>
#include <cmath>

#include "asking.h"

namespace wattwhen::asking {

TEST_CASE("Tchorz's apartment building", "[thresholds][api]") {
  struct Expected {
    const char* system;
    double now, now_std, best, best_std, probability, wait, fitted_policy;
  };
  const Json request = example("apartment-building-thresholds");
  const Json rules = ask(request)["systems"];
  const Json policies = ask(with(request, "/analysis", "lsmc"))["systems"];
  for (const Expected& row : {Expected{"pv", 9106, 4090, 9106, 4090, 1, 0, 12690},
                              {"pv_battery", -1457, 5420, 6040, 6920, 0.55, 6.5, 9330},
                              {"heat_pump", -18313, 12060, 2580, 6680, 0.30, 10.5, 3840},
                              {"heat_pump_pv", -7359, 8790, 8020, 9240, 0.64, 8.9, 10910},
                              {"heat_pump_pv_battery", -17658, 8100, 6360, 8130, 0.55, 10.0, 9300}}) {
    INFO(row.system);
    const Json& rule = rules[row.system];
    const double noise = 3 * row.best_std / std::sqrt(100000) + 5;
    CHECK(number(rule, "/now/mean") == Approx(row.now).margin(0.5));
    CHECK(number(rule, "/now/std") == Approx(row.now_std).epsilon(0.015));
    CHECK(number(rule, "/best/mean") == Approx(row.best).margin(noise));
    CHECK(number(rule, "/best/std") == Approx(row.best_std).epsilon(0.015));
    CHECK(number(rule, "/best/probability") == Approx(row.probability).margin(0.01));
    CHECK(number(rule, "/best/mean_wait") == Approx(row.wait).margin(0.12));
    CHECK(number(rule, "/flexibility_value") == Approx(row.best - row.now).margin(noise));
    CHECK(number(policies[row.system], "/enpv") == Approx(row.fitted_policy).margin(noise));
  }
  CHECK(rules["pv"]["advice"] == "now");
  CHECK(rules["pv_battery"]["best"]["threshold"]["electricity"] == 0.355);
  CHECK(rules["heat_pump"]["best"]["threshold"]["gas"] == 0.135);
}

TEST_CASE("Glombik and Fromme's family house, with its bounds", "[lsmc][bounds][api]") {
  struct Expected {
    const char* system;
    double now, enpv, never, wait;
  };
  const Json systems = ask(with(example("family-house-lsmc"), "/bounds", true))["systems"];
  for (const Expected& row : {Expected{"pv", -2772, 930, 0.19, 18.0},
                              {"pv_battery", -3254, 1410, 0.13, 18.2},
                              {"heat_pump", -5027, 4390, 0.12, 14.7},
                              {"heat_pump_pv", -6221, 5610, 0.05, 15.3},
                              {"heat_pump_pv_battery", -6722, 6040, 0.03, 15.5}}) {
    INFO(row.system);
    const Json& system = systems[row.system];
    const double enpv = number(system, "/enpv");
    CHECK(number(system, "/now/mean") == Approx(row.now).margin(0.5));
    CHECK(enpv == Approx(row.enpv).margin(3 * number(system, "/policy/std") / std::sqrt(100000) + 5));
    CHECK(number(system, "/option_value") == Approx(enpv - row.now).margin(0.5));
    CHECK(number(system, "/never_probability") == Approx(row.never).margin(0.01));
    CHECK(number(system, "/mean_wait") == Approx(row.wait).margin(0.2));
    CHECK(number(system, "/upper_bound") == Approx(enpv).margin(std::max(25.0, 0.01 * enpv)));
    CHECK(system["advice"] == "wait");
  }
}

TEST_CASE("The family house as a staged plan", "[plan][bounds][api]") {
  Json request = with(example("family-house-plan"), "/bounds", true);
  const Json plan = ask(request)["plan"];
  CHECK(number(plan, "/value") == Approx(17820).margin(10));
  CHECK(number(plan, "/upper_bound") == Approx(number(plan, "/value")).margin(25));
  CHECK(plan["first_step"].is_null());

  for (Json& factor : request["market"]["factors"]) {
    if (factor.contains("volatility")) factor["volatility"] = 0;
  }
  const Json certain = ask(request)["plan"];
  CHECK(number(certain, "/value") == Approx(17786.36).margin(0.005));
  CHECK(certain["fixed_plan"]["steps"] ==
        parsed(R"([{"year": 2, "system": "pv_battery"}, {"year": 6, "system": "heat_pump_pv_battery"}])"));
}

TEST_CASE("Timing cases give the same bits on any number of threads, and can be stopped", "[api]") {
  const char* name = GENERATE("apartment-building-thresholds", "family-house-lsmc", "family-house-plan");
  Json request = with(example(name), "/simulation/paths", 9001);
  request["market"]["crisis"] = parsed(R"({"per_year": 0.1, "half_life_years": 2, "jumps": {"gas": 0.5}})");
  if (request["analysis"] == "plan") request["bounds"] = true;
  const Json alone = ask(request, 1);
  CHECK(alone["paths"] == 9008);
  CHECK((ask(request, 3) == alone));
  CHECK((ask(with(request, "/simulation/seed", 2)) != alone));
  CHECK(stops_halfway(request));
}

}  // namespace wattwhen::asking
