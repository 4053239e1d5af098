#include <cmath>

#include "asking.h"
#include "numerics/random.h"
#include "numerics/statistics.h"

namespace wattwhen::asking {
namespace {

Json solar_ready() { return with(example("solar-ready-lattice"), "/simulation/paths", 2000); }

Json put_on_tree(int steps_per_year) {
  Json request = with(example("bermudan-put-lsmc"), "/analysis", "lattice");
  request["simulation"]["paths"] = 4;
  return with(request, "/lattice/steps_per_year", steps_per_year);
}

double sum_of(const Json& list) {
  double sum = 0;
  for (const Json& item : list) sum += item.get<double>();
  return sum;
}

TEST_CASE("The solar-ready house has its expected values", "[lattice]") {
  const Json solar = ask(example("solar-ready-lattice"))["systems"]["solar"];
  CHECK(number(solar, "/now/mean") == Approx(-12977).margin(1));
  CHECK(number(solar, "/enpv") == Approx(6158).margin(1));
  CHECK(number(solar, "/option_value") == Approx(6158 + 12977).margin(2));
  CHECK(sum_of(solar["timing"]) + number(solar, "/never_probability") == Approx(1));
  CHECK(number(solar, "/savings/kwh/2") == Approx(12000 * 0.99 * 0.99));
  CHECK(number(solar, "/savings/mean/0") == Approx(12000 * 0.1031 * std::exp(0.04)));

  // The walks know nothing of the induction, so their percentiles must average to its values.
  for (const std::string choice : {"now", "policy"}) {
    const double cut_tails = 0.03 * number(solar[choice], "/std");
    const double error = number(solar[choice], "/std") / std::sqrt(20000);
    CHECK(sum_of(solar["cumulative"][choice]) / 99 ==
          Approx(number(solar[choice], "/mean")).margin(cut_tails + 4 * error));
  }

  const Json at_the_limit = with(solar_ready(), "/systems/solar/readiness_cost", solar["max_readiness_cost"]);
  CHECK(number(ask(at_the_limit), "/systems/solar/enpv") == Approx(0).margin(1e-6));
}

TEST_CASE("A tree of two steps equals the sum by hand", "[lattice]") {
  // Installing costs 100 and earns next year's price once, and money is not discounted.
  const Json result = ask(parsed(R"({"format": 1, "analysis": "lattice",
    "finance": {"discount_rate": 0, "max_wait_years": 2, "accounting": "fixed_life", "lifetime_years": 1},
    "market": {"factors": {"power": {"process": "gbm", "volatility": 0.5, "trend": {"start": 100}}}},
    "components": {"pv": {"cost": 101}}, "reference": {"purchases": {"power": 1}},
    "systems": {"pv": {"components": ["pv"]}}})"));
  const double up = std::exp(0.5);
  const double chance = (1 - 1 / up) / (up - 1 / up);
  const Json& pv = result["systems"]["pv"];
  CHECK(number(result, "/tree/up_probability/max") == Approx(chance));
  CHECK(number(result, "/tree/nodes/2/probabilities/0") == Approx(chance * chance));
  CHECK(number(pv, "/enpv") == Approx(chance * chance * (100 * up * up - 101)));
  CHECK(number(pv, "/timing/2") == Approx(chance * chance));
  CHECK(pv["trigger"]["when"] == "at_or_above");
  CHECK(pv["trigger"]["prices"][1].is_null());
  CHECK(number(pv, "/trigger/prices/2") == Approx(100 * up * up));
}

TEST_CASE("A fine tree values the Bermudan put", "[lattice]") {
  // 1,000 steps fall on the 50 dates, and 777 do not.
  for (const int steps : {1000, 777}) {
    const Json put = ask(put_on_tree(steps))["systems"].front();
    CHECK(number(put, "/enpv") == Approx(4.478).margin(0.003));
    CHECK(put["trigger"]["when"] == "at_or_below");
  }
}

TEST_CASE("A risk-neutral tree gives Black and Scholes's call", "[lattice]") {
  // With no payout a call is never worth using early. The trend and the discount rate must play no part.
  const Json call = ask(parsed(R"({"format": 1, "analysis": "lattice", "simulation": {"paths": 4},
    "lattice": {"steps_per_year": 500, "measure": "risk_neutral", "risk_free_rate": 0.03},
    "finance": {"discount_rate": 0.3, "max_wait_years": 2, "accounting": "fixed_life", "lifetime_years": 1},
    "market": {"factors": {"share": {"process": "gbm", "volatility": 0.25, "trend": {"start": 40, "growth": [[0, -0.2]]}}}},
    "components": {"strike": {"cost": 42}}, "reference": {},
    "systems": {"call": {"components": ["strike"], "sales": {"share": 1}}}})"));
  const double strike = 42 / (1.03 * 1.03);
  const double spread = 0.25 * std::sqrt(2);
  const double d = std::log(40 / strike) / spread + spread / 2;
  CHECK(number(call, "/systems/call/enpv") ==
        Approx(40 * normal_cdf(d) - strike * normal_cdf(d - spread)).margin(0.005));
}

TEST_CASE("The lattice converges to lsmc on random houses", "[lattice]") {
  ScalarRandom random(11);
  for (int house = 0; house < 4; ++house) {
    Json request = with(example("solar-ready-lattice"), "/simulation/paths", 4);
    Json& factors = request["market"]["factors"];
    factors["electricity"]["volatility"] = 0.05 + 0.15 * random.uniform();
    factors["electricity"]["trend"]["growth"][0][1] = 0.03 * random.uniform();
    factors["pv_cost"]["trend"]["learning_rate"] = 0.2 * random.uniform();
    factors["feed_in"] = {{"follows", "electricity"}, {"offset", -0.05}};
    request["systems"]["solar"]["sales"]["feed_in"] = 4000 * random.uniform();
    request["finance"]["max_wait_years"] = 10;
    if (house == 3) {
      request["finance"].erase("lifetime_years");
      request["finance"].update({{"accounting", "common_horizon"}, {"horizon_years", 30}});
      request["components"]["pv"]["lifetime_years"] = 22.5;
    }
    const Json tree = ask(with(request, "/lattice/steps_per_year", 100))["systems"]["solar"];
    request.erase("lattice");
    const Json fitted = ask(with(with(request, "/analysis", "lsmc"), "/simulation/paths", 20000))["systems"]["solar"];

    const double error = number(fitted, "/enpv_stderr");
    const double shortfall_of_a_fit = 0.01 * number(tree, "/max_readiness_cost");
    CHECK(number(fitted, "/enpv") <= number(tree, "/enpv") + 4 * error + 1);
    CHECK(number(fitted, "/enpv") >= number(tree, "/enpv") - 4 * error - shortfall_of_a_fit);
    CHECK(number(fitted, "/now/mean") ==
          Approx(number(tree, "/now/mean")).margin(4 * number(fitted, "/now/std") / std::sqrt(20000)));
  }
}

TEST_CASE("With nothing uncertain the lattice takes the best date", "[lattice]") {
  double best = 0;
  for (int year = 0; year <= 20; ++year) {
    double value = 5000 - 25200 * std::pow(1 + year, std::log2(1 - 0.53671));
    for (int age = 1; age <= 20; ++age) {
      value += 12000 * std::pow(0.99, age - 1) * 0.1031 * std::exp(0.04 * (year + age)) / std::pow(1.07, age);
    }
    best = std::max(best, value / std::pow(1.07, year));
  }
  const Json result = ask(with(solar_ready(), "/market/factors/electricity/volatility", 0));
  CHECK(number(result, "/systems/solar/enpv") == Approx(best - 10000));
  CHECK(number(result, "/systems/solar/policy/std") == 0);
}

TEST_CASE("The lattice gives the same bits on any number of threads, and can be cancelled", "[lattice]") {
  CHECK(ask(solar_ready(), 1) == ask(solar_ready(), 3));
  CHECK(stops_halfway(solar_ready()));
}

TEST_CASE("The lattice refuses what no tree can hold", "[lattice]") {
  const std::string electricity = "/market/factors/electricity";
  const Json calm = with(solar_ready(), electricity + "/volatility", 0.015);
  CHECK(refusal_of(calm) == "probability_out_of_range at /lattice/steps_per_year");
  CHECK(refusal_of(with(calm, "/lattice/steps_per_year", 8)) == "not refused");
  CHECK(refusal_of(with(calm, electricity + "/volatility", 1e-5)) ==
        "probability_out_of_range at " + electricity + "/volatility");
  CHECK(refusal_of(with(solar_ready(), "/market/factors/gas", solar_ready()["market"]["factors"]["electricity"])) ==
        "too_many_uncertain_factors at /market/factors/gas");
  CHECK(refusal_of(with(solar_ready(), electricity, example("energy-hub")["market"]["factors"]["gas"])) ==
        "unsupported at " + electricity + "/process");
  CHECK(refusal_of(with(solar_ready(), "/lattice/measure", "risk_neutral")) ==
        "missing_field at /lattice/risk_free_rate");
  CHECK(refusal_of(with(solar_ready(), "/lattice/steps_per_year", 501)) == "too_large at /lattice/steps_per_year");
}

}  // namespace
}  // namespace wattwhen::asking
