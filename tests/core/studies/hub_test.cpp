#include <cmath>

#include "asking.h"
#include "numerics/statistics.h"

namespace wattwhen::asking {
namespace {

Json weekly_hub() {
  Json request = example("energy-hub");
  request.update({{"steps_per_year", 52}, {"hours_per_step", 56}});
  return with(request, "/simulation/paths", 100);
}

/// One hour at certain prices. Gas becomes steam, which has no price, and steam becomes power or heat.
Json steam_hub() {
  return parsed(R"({"format": 1, "analysis": "hub", "simulation": {"paths": 1},
    "years": 1, "steps_per_year": 1, "hours_per_step": 1, "discount_rate": 0.05,
    "market": {"factors": {"gas": {"trend": {"start": 1}}, "power": {"trend": {"start": 5}}, "heat": {"follows": "gas", "offset": 0.5}}},
    "converters": {
      "boiler": {"input": "gas", "efficiency": {"steam": 0.8}, "capacity_kw": {"gas": 100}},
      "turbine": {"input": "steam", "efficiency": {"power": 0.5}, "capacity_kw": {"power": 10}},
      "exchanger": {"input": "steam", "efficiency": {"heat": 1}}},
    "hubs": {"plant": {"converters": ["boiler", "turbine", "exchanger"]}}})");
}

double plant_profit(const Json& request) { return number(ask(request), "/hubs/plant/mean"); }

TEST_CASE("The paper's hubs have their expected values", "[hub]") {
  const Json result = ask(example("energy-hub"));
  const Json& basic = result["hubs"]["basic"];
  const Json& flexible = result["hubs"]["flexible"];
  CHECK(number(basic, "/mean") == Approx(95440).margin(3 * number(basic, "/mean_stderr")));
  CHECK(number(flexible, "/mean") == Approx(101550).margin(3 * number(flexible, "/mean_stderr")));
  CHECK(number(flexible, "/flexibility/value") == Approx(6110).margin(4 * number(flexible, "/flexibility/stderr")));
  // A spread from 1,500 paths is known to 2 %, and so is the published one.
  CHECK(number(basic, "/std") == Approx(16117).epsilon(0.08));
  CHECK(number(flexible, "/std") == Approx(17042).epsilon(0.08));

  // The paper's equation 14.
  const double share = number(flexible, "/coupling/dispatch_factors/chp");
  CHECK(number(flexible, "/coupling/matrix/0/0") == Approx(share * 0.3));
  CHECK(number(flexible, "/coupling/matrix/1/0") == Approx(share * 0.5 + (1 - share) * 0.9));

  const Json& sample = result["sample"];
  REQUIRE(sample["years"].size() == 730);
  for (int step = 0; step < 730; step += 29) {
    const auto price = [&](const char* name) { return sample["prices"][name][step].get<double>(); };
    const double margin = 0.3 * price("electricity") + 0.5 * price("heat") - price("gas");
    CHECK(sample["hubs"]["basic"]["intake_kw"]["chp"][step].get<double>() == Approx(margin > 0 ? 200 : 0));
    CHECK(sample["hubs"]["basic"]["profit"][step].get<double>() == Approx(std::max(0.0, 1600 * margin)).margin(1e-3));
  }
}

TEST_CASE("One converter is a strip of Margrabe's exchange options", "[hub]") {
  const Json hub = ask(parsed(R"({"format": 1, "analysis": "hub", "simulation": {"paths": 40001, "seed": 3},
    "years": 3, "steps_per_year": 4, "hours_per_step": 1, "continuous_discount_rate": 0.1,
    "market": {"factors": {
      "gas": {"process": "log_mean_reverting", "volatility": 0.6, "reversion": 3, "start": 2, "level": 1},
      "power": {"process": "gbm", "volatility": 0.3, "trend": {"start": 2, "growth": [[0, 0.05]]}}},
      "correlations": [["gas", "power", 0.7]]},
    "converters": {"engine": {"input": "gas", "efficiency": {"power": 0.5}, "capacity_kw": {"gas": 1}}},
    "hubs": {"one": {"converters": ["engine"]}}})"))["hubs"]["one"];
  double value = 0;
  double idle_steps = 1;  // Today gas costs 2 and makes power worth 1.
  for (int step = 1; step < 12; ++step) {
    const double year = step / 4.0;
    const double gas_variance = 0.36 * (1 - std::exp(-6 * year)) / 6;
    const double covariance = 0.7 * 0.6 * 0.3 * (1 - std::exp(-3 * year)) / 3;
    const double spread = std::sqrt(gas_variance + 0.09 * year - 2 * covariance);
    const double gas = std::exp(std::log(2) * std::exp(-3 * year) + gas_variance / 2);
    const double power = std::exp(0.05 * year);
    const double d = std::log(power / gas) / spread + spread / 2;
    value += std::exp(-0.1 * year) * (power * normal_cdf(d) - gas * normal_cdf(d - spread));
    idle_steps += normal_cdf((std::log(gas / power) - gas_variance / 2 + 0.045 * year) / spread);
  }
  CHECK(number(hub, "/mean") == Approx(value).margin(4 * number(hub, "/mean_stderr")));
  CHECK(number(hub, "/idle_share") == Approx(idle_steps / 12).margin(4 * 0.5 / std::sqrt(40001)));
}

TEST_CASE("Converters feed one another within their limits", "[hub]") {
  // 80 kW of steam: 20 to the turbine, for 50, and 60 to the exchanger, for 90.
  CHECK(plant_profit(steam_hub()) == Approx(50 + 90 - 100));
  CHECK(plant_profit(with(steam_hub(), "/converters/boiler/cost_per_kwh", 0.1)) == Approx(30));
  const auto limited = [](const char* limit) { return with(steam_hub(), "/hubs/plant/limits/0", parsed(limit)); };
  CHECK(plant_profit(limited(R"({"flow": "sold", "carrier": "heat", "max_kw": 20})")) == Approx(50 + 30 - 50));
  CHECK(plant_profit(limited(R"({"flow": "bought", "carrier": "gas", "max_kw": 25})")) == Approx(50 - 25));
  CHECK(plant_profit(limited(R"({"flow": "output", "carrier": "steam", "max_kw": 10})")) == Approx(25 - 12.5));
  CHECK(plant_profit(limited(R"({"flow": "intake", "carrier": "steam", "converters": ["exchanger"], "min_kw": 70})")) ==
        Approx(25 + 105 - 100));

  // Once heat loses money, a boiler's minimum load costs something, and then too much.
  const Json cheap_heat = with(steam_hub(), "/market/factors/heat/offset", -0.5);
  CHECK(plant_profit(cheap_heat) == Approx(25));
  CHECK(plant_profit(with(cheap_heat, "/converters/boiler/minimum_kw/steam", 40)) == Approx(50 + 10 - 50));
  CHECK(plant_profit(with(cheap_heat, "/converters/boiler/minimum_kw/steam", 60)) == 0);
  const Json dear_disposal =
      with(with(cheap_heat, "/market/factors/heat/offset", -3), "/converters/boiler/minimum_kw/gas", 40);
  CHECK(plant_profit(dear_disposal) == 0);
  CHECK(plant_profit(with(dear_disposal, "/carriers/steam/trade", "discard")) == Approx(10));
}

TEST_CASE("At the break-even rate a hub is worth its investment", "[hub]") {
  for (const std::string rate : {"continuous_discount_rate", "discount_rate"}) {
    Json request = with(weekly_hub(), "/converters/chp/investment", 70000);
    request.erase("continuous_discount_rate");
    request[rate] = ask(with(request, '/' + rate, 0.07))["hubs"]["basic"]["break_even_rate"];
    const Json basic = ask(request)["hubs"]["basic"];
    CHECK(number(basic, "/mean") == Approx(70000).epsilon(2e-4));
    CHECK(number(basic, "/shortfall_probability") == Approx(0.5).margin(0.15));
  }
}

TEST_CASE("A hub has the same bits on any number of threads, and can be cancelled", "[hub]") {
  CHECK(ask(weekly_hub(), 1) == ask(weekly_hub(), 3));
  CHECK(stops_halfway(weekly_hub()));
}

TEST_CASE("A bad hub is refused at its field", "[hub]") {
  CHECK(refusal_of(with(weekly_hub(), "/converters/chp/input", "coal")) ==
        "carrier_without_source at /converters/chp/input");
  CHECK(refusal_of(with(steam_hub(), "/hubs/plant/converters", parsed(R"(["turbine"])"))) ==
        "carrier_without_source at /converters/turbine/input");
  CHECK(refusal_of(with(weekly_hub(), "/converters/chp/efficiency/steam", 0.1)) ==
        "carrier_without_price at /converters/chp/efficiency/steam");
  CHECK(refusal_of(with(steam_hub(), "/converters/boiler/capacity_kw", Json::object())) ==
        "unbounded_profit at /converters/boiler/capacity_kw");
  CHECK(refusal_of(with(steam_hub(), "/carriers/steam/price", "heat")) ==
        "unbounded_profit at /converters/exchanger/capacity_kw");
  CHECK(refusal_of(with(weekly_hub(), "/converters/chp/minimum_kw/heat", 101)) ==
        "conflicting_fields at /converters/chp/minimum_kw/heat");
  CHECK(refusal_of(with(weekly_hub(), "/hubs/basic/converters/0", "cph")) ==
        "unknown_name at /hubs/basic/converters/0");
  CHECK(refusal_of(with(weekly_hub(), "/discount_rate", 0.07)) == "conflicting_fields at /discount_rate");
  CHECK(refusal_of(with(weekly_hub(), "/hours_per_step", 200)) == "out_of_range at /hours_per_step");
  const Json hourly = with(with(weekly_hub(), "/steps_per_year", 8760), "/hours_per_step", 1);
  CHECK(refusal_of(with(hourly, "/simulation/paths", 1000000)) == "too_large at /simulation/paths");
  CHECK(refusal_of(with(hourly, "/years", 50)) == "too_large at /steps_per_year");
}

}  // namespace
}  // namespace wattwhen::asking
