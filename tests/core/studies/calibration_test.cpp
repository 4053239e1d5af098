#include "market/calibration.h"

#include <array>
#include <cmath>

#include "asking.h"
#include "numerics/random.h"

namespace wattwhen::asking {
namespace {

constexpr double kMonthYears = 1.0 / 12;

/// Monthly: a random walk with drift 0.04 and volatility 0.2, and a price that reverts at 1.69 to 0.054 with
/// volatility 0.4. Their shocks have a correlation of 0.6.
std::array<PriceSeries, 2> simulated_series(ScalarRandom& random, int months) {
  std::array<PriceSeries, 2> series{PriceSeries{0.3}, PriceSeries{0.054}};
  const double kept = std::exp(-1.69 * kMonthYears);
  for (int month = 0; month < months; ++month) {
    const double first = random.normal();
    const double second = 0.6 * first + 0.8 * random.normal();
    series[0].push_back(series[0].back() * std::exp(0.02 * kMonthYears + 0.2 * std::sqrt(kMonthYears) * first));
    const double shock = 0.4 * std::sqrt((1 - kept * kept) / (2 * 1.69)) * second;
    series[1].push_back(0.054 * std::pow(series[1].back() / 0.054, kept) * std::exp(shock));
  }
  return series;
}

Json calibrating(const char* sections) {
  Json request = parsed(sections);
  request.update({{"format", 1}, {"analysis", "calibration"}});
  return request;
}

int covers(const Interval& interval, double truth) {
  return interval.low.value_or(-1e300) <= truth && truth <= interval.high.value_or(1e300) ? 1 : 0;
}

TEST_CASE("Calibration recovers the parameters of simulated series with gaps", "[calibration]") {
  ScalarRandom random(1);
  const auto [walk, reverting] = simulated_series(random, 6000);
  Json request = calibrating(R"({"steps_per_year": 12})");
  request["series"] = {{"walk", walk}, {"reverting", reverting}};
  for (int month = 10; month < 6000; month += 50) request["series"]["walk"][month] = nullptr;
  const Json result = ask(request);
  const auto check_near = [&](const std::string& path, double truth) {
    CAPTURE(path);
    CHECK(number(result, path + "/value") == Approx(truth).margin(4 * number(result, path + "/stderr")));
    CHECK(number(result, path + "/stderr") < 0.3 * truth);
  };
  CHECK(number(result, "/series/walk/changes") == 6000 - 2 * 120);
  check_near("/series/walk/gbm/drift", 0.04);
  check_near("/series/walk/gbm/volatility", 0.2);
  check_near("/series/reverting/log_mean_reverting/reversion", 1.69);
  check_near("/series/reverting/log_mean_reverting/level", 0.054);
  check_near("/series/reverting/log_mean_reverting/volatility", 0.4);
  check_near("/correlations/0", 0.6);
  CHECK(result["series"]["reverting"]["log_mean_reverting"]["significant"] == true);

  Json hub = with(with(example("energy-hub"), "/simulation/paths", 1), "/years", 1);
  hub["market"]["factors"]["gas"] = result["series"]["reverting"]["log_mean_reverting"]["factor"];
  hub["market"]["factors"]["heat"] = result["series"]["walk"]["gbm"]["factor"];
  CHECK(number(ask(hub), "/sample/prices/gas/0") == Approx(reverting.back()));
}

TEST_CASE("Intervals hold the truth 19 times in 20", "[calibration]") {
  constexpr int kTrials = 300;
  ScalarRandom random(2);
  std::array<int, 8> hits{};
  for (int trial = 0; trial < kTrials; ++trial) {
    const GbmFit gbm = fit_gbm(simulated_series(random, 8)[0], kMonthYears);
    const auto [walk, reverting] = simulated_series(random, 360);
    const ReversionFit reversion = fit_reversion(reverting, kMonthYears).value_or(ReversionFit{});
    const std::vector<double> produced{1, 3, 4, 20};
    std::vector<double> costs = produced;
    for (double& cost : costs) cost = std::pow(cost, std::log2(0.8)) * std::exp(0.1 * random.normal());

    hits[0] += covers(gbm.drift, 0.04);
    hits[1] += covers(gbm.volatility, 0.2);
    hits[2] += covers(reversion.reversion, 1.69);
    hits[3] += covers(reversion.level, 0.054);
    hits[4] += covers(reversion.volatility, 0.4);
    hits[5] += covers(fit_correlation(walk, reverting).value_or(CorrelationFit{}).rho, 0.6);
    hits[6] += covers(fit_experience(produced, costs).value_or(ExperienceFit{}).learning_rate, 0.2);
    hits[7] += fit_reversion(walk, kMonthYears).value_or(ReversionFit{}).significant ? 0 : 1;
  }
  CAPTURE(hits);
  for (const int count : hits) CHECK(count == Approx(0.95 * kTrials).margin(3.5 * std::sqrt(0.95 * 0.05 * kTrials)));
}

TEST_CASE("Intervals use the tables' quantiles", "[calibration]") {
  CHECK(mean_interval(0, 1, 1).high.value_or(0) == Approx(12.7062).epsilon(1e-4));
  CHECK(mean_interval(0, 1, 10).high.value_or(0) == Approx(2.22814).epsilon(1e-4));
  CHECK(mean_interval(0, 1, 400000).low.value_or(0) == Approx(-1.95997).epsilon(1e-4));
  CHECK(deviation_interval(1, 4).high.value_or(0) == Approx(std::sqrt(4 / 0.484419)).epsilon(1e-4));
  CHECK(deviation_interval(1, 100).low.value_or(0) == Approx(std::sqrt(100 / 129.561)).epsilon(1e-4));
}

TEST_CASE("Series with no shocks give plain answers", "[calibration]") {
  const Json result = ask(calibrating(R"({"steps_per_year": 1,
    "series": {"flat": [2, 2, 2, 2, 2, 2], "doubling": [1, 2, 4, 8, 16, 32]},
    "experience": {"exact": {"cumulative": [1, 2, 4], "cost": [100, 80, 64]}}})"));
  CHECK(number(result, "/series/flat/gbm/volatility/value") == 0);
  CHECK(number(result, "/series/doubling/gbm/drift/value") == Approx(std::log(2)));
  CHECK(result["series"]["doubling"]["log_mean_reverting"].is_null());
  CHECK(result["correlations"].empty());
  CHECK(number(result, "/experience/exact/learning_rate/value") == Approx(0.2));
  CHECK(number(result, "/experience/exact/fitted/2") == Approx(64));
}

TEST_CASE("Ranges of learning rates give Glombik and Fromme's volatilities", "[calibration]") {
  const Json result = ask(calibrating(R"({"learning_ranges": {
    "pv": {"low": 0.11, "high": 0.26, "production_multiple": 4.2, "years": 22},
    "battery": {"low": 0.095, "high": 0.22, "production_multiple": 4.4, "years": 22},
    "heat_pump": {"low": 0.08, "high": 0.2, "production_multiple": 12.3, "years": 22}}})"))["learning_ranges"];
  CHECK(number(result, "/pv/volatility/value") == Approx(0.06).margin(0.001));
  CHECK(number(result, "/battery/volatility/value") == Approx(0.05).margin(0.001));
  CHECK(number(result, "/heat_pump/volatility/value") == Approx(0.08).margin(0.001));
}

TEST_CASE("Cost functions give the apartment building's components", "[calibration]") {
  const Json sizes = ask(calibrating(R"({"sizes": {
    "pv": {"function": "pv", "size": 20.8}, "battery": {"function": "battery", "size": 20.8},
    "boiler": {"function": "gas_boiler", "size": 60}, "tank": {"function": "tank", "size": 1788}}})"))["sizes"];
  const Json components = example("apartment-building-thresholds")["components"];
  // The thesis rounds the last two to a cost per unit.
  for (const std::string name : {"pv", "battery", "boiler", "tank"}) {
    const double tolerance = name == "pv" || name == "battery" ? 1e-9 : 0.025;
    CHECK(number(sizes[name], "/cost") == Approx(number(components[name], "/cost")).epsilon(tolerance));
    CHECK(number(sizes[name], "/maintenance") == Approx(components[name].value("maintenance", 0.0)).epsilon(tolerance));
  }
}

TEST_CASE("Hourly prices give each month's mean and spread", "[calibration]") {
  Json request = calibrating("{}");
  for (int month = 0; month < 12; ++month) {
    for (int hour = 0; hour < 24; ++hour) request["prices_by_month"][month].push_back(month + (hour % 2 == 0 ? 1 : -1));
  }
  const Json result = ask(request)["prices_by_month"];
  CHECK(number(result, "/electricity_mean/7") == Approx(7));
  CHECK(number(result, "/electricity_std/7") == Approx(std::sqrt(24.0 / 23)));
}

TEST_CASE("Data that cannot be fitted is refused at its field", "[calibration]") {
  const auto refusal = [](const char* sections) { return refusal_of(calibrating(sections)); };
  CHECK(refusal(R"({"steps_per_year": 1, "series": {"gas": [1, 2, 3]}})") == "too_little_data at /series/gas");
  CHECK(refusal(R"({"steps_per_year": 1, "series": {"gas": [1, null, 2, null, 3, null, 4, null, 5, 6]}})") ==
        "too_little_data at /series/gas");
  CHECK(refusal(R"({"steps_per_year": 1, "series": {"gas": [1, 2, 0, 3, 4, 5]}})") == "out_of_range at /series/gas/2");
  CHECK(refusal(R"({"series": {"gas": [1, 2, 3, 4, 5, 6]}})") == "missing_field at /steps_per_year");
  CHECK(refusal(R"({"experience": {"pv": {"cumulative": [1, 2, 3], "cost": [3, 2]}}})") ==
        "wrong_length at /experience/pv/cost");
  CHECK(refusal(R"({"experience": {"pv": {"cumulative": [2, 2, 2], "cost": [3, 2, 1]}}})") ==
        "too_little_data at /experience/pv/cumulative");
  CHECK(refusal(R"({"sizes": {"roof": {"function": "pv_small", "size": 50}}})") == "out_of_range at /sizes/roof/size");
  CHECK(refusal("{}") == "missing_field at /series");
}

}  // namespace
}  // namespace wattwhen::asking
