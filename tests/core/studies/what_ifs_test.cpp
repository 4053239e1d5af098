#include <cmath>

#include "asking.h"

namespace wattwhen::asking {
namespace {

Json what_if(const char* analysis, const Json& base, const char* fields) {
  Json request = parsed(fields);
  request.update({{"format", 1}, {"analysis", analysis}, {"base", base}});
  return request;
}

Json sweep_of(const Json& base, const std::string& path, const char* values) {
  return with(with(what_if("sweep", base, "{}"), "/input/path", path), "/values", parsed(values));
}

Json few_paths(const std::string& name) { return with(example(name), "/simulation/paths", 256); }

/// The project is worth 4 × share × start − 4 × opex − investment.
Json linear_plant() {
  return parsed(R"({"format": 1, "analysis": "expansion", "trees": false, "last_quarter": 3, "risk_free_rate": 0,
    "revenue": {"start": 100, "step": 0}, "stages": [{"name": "a/b", "investment": 50, "opex": 10}]})");
}
constexpr const char* kWorth = "/stages/a~1b/option_value";

TEST_CASE("A sweep of any analysis equals separate requests with the same seed", "[what-ifs]") {
  const auto check_sweep = [](const Json& base, const std::string& path, double value) {
    CAPTURE(path);
    const Json result = ask(with(sweep_of(base, path, "[]"), "/values/0", value));
    const Json alone = ask(with(base, path, value));
    for (const std::string output : result["outputs"]) {
      CHECK(result["points"][0]["results"][output] == number(alone, output));
    }
    CHECK(result["points"][0]["results"] != result["base"]["results"]);
  };
  check_sweep(few_paths("apartment-building-thresholds"), "/market/factors/gas/volatility", 0.1);
  check_sweep(few_paths("family-house-lsmc"), "/finance/max_wait_years", 5);
  check_sweep(few_paths("family-house-plan"), "/finance/discount_rate", 0.06);
  check_sweep(few_paths("solar-ready-lattice"), "/components/pv/maintenance", 100);
  check_sweep(with(few_paths("energy-hub"), "/years", 1), "/market/correlations/0/2", 0.1);
  check_sweep(linear_plant(), "/stages/0/revenue_share", 2);
}

TEST_CASE("A home's inputs can be varied where they are left at their defaults", "[what-ifs]") {
  const Json home = parsed(R"({"format": 1, "analysis": "home", "today": "2026-12-21", "simulation": {"paths": 256},
    "finance": {"max_wait_years": 2}})");
  const Json result = ask(what_if("tornado", home, R"({"inputs": [
    {"name": "quote", "path": "/quotes/pv", "mode": "scale", "low": 0.5, "high": 1},
    {"name": "roof", "path": "/home/roofs/0/kwp", "low": 4, "high": 4}]})"));
  const auto bar = [&](const char* name) { return result["bars"][result["bars"][0]["name"] == name ? 0 : 1]; };
  CHECK(number(bar("quote"), "/high/results/~1plan~1value") == Approx(number(result, "/base/results/~1plan~1value")));
  CHECK(number(bar("quote"), "/low/results/~1plan~1value") > number(result, "/base/results/~1plan~1value"));
  // The default quote must follow the smaller roof.
  const Json smaller = with(with(home, "/home/roofs/0/kwp", 4), "/advice", false);
  CHECK(number(bar("roof"), "/low/results/~1plan~1value") == number(ask(smaller), "/plan/value"));

  for (const char* path : {"/home/roofs/1/kwp", "/quotes/sauna", "/equipment/sauna/upkeep", "/home/postcode"}) {
    CAPTURE(path);
    CHECK(refusal_of(sweep_of(home, path, "[1]")) == "unknown_input at /input/path");
  }
  CHECK(refusal_of(sweep_of(home, "/home/electricity_kwh", "[3000, -1]")) == "out_of_range at /values/1");
  CHECK(refusal_of(sweep_of(with(home, "/home/postcode", "00000"), "/quotes/pv", "[1]")) ==
        "unknown_postcode at /base/home/postcode");
}

TEST_CASE("Common random numbers make a sweep smooth", "[what-ifs]") {
  // The steps move the value by far less than its standard error.
  const Json result = ask(what_if("sweep", with(few_paths("energy-hub"), "/years", 1), R"({
    "input": {"path": "/market/factors/electricity/volatility"}, "from": 0.5, "to": 0.51, "count": 6})"));
  const auto value = [&](int point) { return result["points"][point]["results"]["/hubs/basic/mean"].get<double>(); };
  CHECK(number(result, "/points/1/value") == Approx(0.502));
  for (int point = 1; point < 6; ++point) {
    CHECK(value(point) - value(point - 1) == Approx((value(5) - value(0)) / 5).epsilon(0.05));
  }
}

TEST_CASE("A tornado orders its bars, and sets, scales and adds", "[what-ifs]") {
  const Json bars = ask(what_if("tornado", linear_plant(), R"({"inputs": [
    {"path": "/stages/0/investment", "low": 40, "high": 70},
    {"name": "size", "paths": ["/revenue/start", "/stages/0/opex"], "mode": "scale", "low": 0.5, "high": 1.5},
    {"path": "/last_quarter", "mode": "add", "whole": true, "low": 0.6, "high": 2.2}]})"))["bars"];
  CHECK(bars[0]["name"] == "size");
  CHECK(bars[0]["low"]["results"][kWorth] == 4 * 45 - 50);
  CHECK(bars[1]["base_value"] == 3);
  CHECK(bars[1]["swing"][kWorth] == 2 * 90);
  CHECK(bars[2]["swing"][kWorth] == 30);
}

TEST_CASE("Morris ranks the inputs of a request", "[what-ifs]") {
  const Json result = ask(what_if("morris", linear_plant(), R"({"trajectories": 8, "inputs": [
    {"path": "/stages/0/investment", "low": 0, "high": 30}, {"path": "/stages/0/opex", "low": 0, "high": 20},
    {"path": "/revenue/start", "low": 100, "high": 101}, {"path": "/stages/0/revenue_share", "low": 1, "high": 2}]})"));
  const Json& ranking = result["ranking"];
  CHECK(result["runs"] == 8 * 5 + 1);
  CHECK(ranking[0]["name"] == "/stages/0/revenue_share");
  CHECK(number(ranking[1]["effects"][kWorth], "/mu") == Approx(-80));
  CHECK(number(ranking[2]["effects"][kWorth], "/mu_star") == Approx(30));
  CHECK(number(ranking[3]["effects"][kWorth], "/sigma") > 0.5);
}

TEST_CASE("Scenarios stand side by side and are weighted", "[what-ifs]") {
  const Json base = few_paths("solar-ready-lattice");
  const Json result = ask(what_if("scenarios", base, R"({
    "outputs": ["/systems/solar/enpv", "/systems/solar/now", "/systems/solar/timing", "/systems/solar/advice"],
    "scenarios": [{"name": "as now", "likelihood": 0.75},
                  {"name": "no grant", "likelihood": 0.25, "changes": {"/components/pv/grant": null}}]})"));
  const Json& first = result["scenarios"][0]["results"];
  const Json& second = result["scenarios"][1]["results"];
  const Json& weighted = result["weighted"]["results"];
  CHECK(first == result["base"]["results"]);
  CHECK(number(second, "/~1systems~1solar~1now/mean") == Approx(-12977.479 - 5000));
  CHECK(number(weighted, "/~1systems~1solar~1now/std") ==
        Approx(std::sqrt(std::pow(number(first, "/~1systems~1solar~1now/std"), 2) + 0.75 * 0.25 * 5000 * 5000)));
  for (const std::string output : {"/~1systems~1solar~1enpv", "/~1systems~1solar~1timing/6"}) {
    CHECK(number(weighted, output) == Approx(0.75 * number(first, output) + 0.25 * number(second, output)));
  }
  CHECK(weighted["/systems/solar/advice"].is_null());
}

TEST_CASE("Ranges of performance and degradation reach the savings and the NPV", "[what-ifs]") {
  const Json base = few_paths("solar-ready-lattice");
  const Json results = ask(what_if("ranges", base, R"({"samples": 100,
    "outputs": ["/systems/solar/savings/kwh", "/systems/solar/now/mean", "/systems/solar/now"],
    "inputs": [{"path": "/reference/purchases/electricity", "low": 9000, "high": 15000},
               {"path": "/systems/solar/degradation", "low": 0, "high": 0.03, "likely": 0}]})"))["results"];
  const Json& savings = results["/systems/solar/savings/kwh"];
  CHECK(number(savings, "/p25/0") == Approx(10500).margin(60));
  CHECK(number(savings, "/mean/1") == Approx(12000 * 0.99).epsilon(0.001));
  const Json& means = results["/systems/solar/now/mean"];
  const Json& pooled = results["/systems/solar/now"];
  CHECK(number(means, "/mean") == Approx(-12977).margin(3 * number(means, "/mean_stderr")));
  CHECK(number(pooled, "/mean") == Approx(number(means, "/mean")));
  CHECK(number(pooled, "/std") > number(ask(base), "/systems/solar/now/std"));
}

TEST_CASE("A what-if can be cancelled, even where its base has no loop", "[what-ifs]") {
  CHECK(stops_halfway(sweep_of(linear_plant(), "/revenue/start", "[1, 2, 3, 4, 5, 6]")));
}

TEST_CASE("A sweep of a field that does not exist is refused at its path", "[what-ifs]") {
  const Json base = few_paths("solar-ready-lattice");
  for (const char* path : {"/finance/discount", "/money/discount_rate", "/systems/sloar/degradation", "/systems/x",
                           "/market/factors/gas/volatility", "/reference/purchases/gas", "/finance/accounting",
                           "/finance/discount_rate/x", "/market/factors/electricity/trend/growth/1/1", "/format",
                           "/market/factors/electricity/trend/growth/1", "finance", "", "/a~2", "/a~"}) {
    CAPTURE(path);
    CHECK(refusal_of(sweep_of(base, path, "[1]")) == "unknown_input at /input/path");
  }
}

TEST_CASE("A bad what-if is refused where it was typed, before any run", "[what-ifs]") {
  const Json base = few_paths("solar-ready-lattice");
  const auto refusal = [&](const char* analysis, const char* fields) {
    return refusal_of(what_if(analysis, base, fields));
  };
  const Json sweep = sweep_of(base, "/market/factors/electricity/volatility", "[0.2, 0.3]");
  CHECK(refusal_of(with(sweep, "/values/2", -1)) == "out_of_range at /values/2");
  CHECK(refusal_of(with(sweep, "/values/2", 0.02)) == "probability_out_of_range at /values/2");
  CHECK(refusal_of(with(sweep, "/base/finance/discount_rate", "7 %")) == "wrong_type at /base/finance/discount_rate");
  CHECK(refusal_of(with(sweep, "/base", sweep)) == "unknown_name at /base/analysis");
  CHECK(refusal_of(with(sweep, "/outputs/0", "/systems/*/npv")) == "unknown_output at /outputs/0, late");
  CHECK(refusal("tornado", R"({"inputs": [{"path": "/systems/solar/degradation", "low": 0, "high": 2}]})") ==
        "out_of_range at /inputs/0/high");
  CHECK(refusal("morris", R"({"inputs": [{"path": "/finance/lifetime_years", "low": 10, "high": 20}]})") ==
        "not_whole at /inputs/0");
  CHECK(refusal("ranges", R"({"inputs": [{"path": "/components/pv/cost", "low": 1, "high": 2},
                                         {"path": "/components/pv/cost", "low": 1, "high": 2}]})") ==
        "duplicate at /inputs/1/path");
  CHECK(
      refusal("scenarios", R"({"scenarios": [{"name": "a", "likelihood": 0.5}, {"name": "b", "likelihood": 0.4}]})") ==
      "likelihoods_not_one at /scenarios");
  CHECK(refusal("scenarios", R"({"scenarios": [{"name": "a", "likelihood": 1}, {"name": "b"}]})") ==
        "missing_field at /scenarios/1/likelihood");
  CHECK(refusal("scenarios", R"({"scenarios": [{"name": "a", "changes": {"/components/pv/cost": -1}}]})") ==
        "out_of_range at /scenarios/0/changes/~1components~1pv~1cost");
}

TEST_CASE("Too much work in all is refused, though each run is allowed", "[what-ifs]") {
  const Json heavy = with(example("energy-hub"), "/simulation/paths", 200000);
  CHECK(refusal_of(what_if("sweep", heavy, R"({"input": {"path": "/years"}, "from": 10, "to": 20, "count": 200})")) ==
        "too_large at /count");
  Json morris = what_if("morris", linear_plant(), R"({"trajectories": 200})");
  morris["base"] = few_paths("family-house-lsmc");
  for (const std::string component : {"boiler", "pv", "battery", "heat_pump", "tank"}) {
    for (const char* field : {"/cost", "/maintenance"}) {
      morris["inputs"].push_back({{"path", "/components/" + component + field}, {"low", 1}, {"high", 2}});
    }
  }
  CHECK(refusal_of(morris) == "too_large at /trajectories");
}

}  // namespace
}  // namespace wattwhen::asking
