#include <algorithm>
#include <bitset>
#include <cmath>

#include "asking.h"
#include "numerics/random.h"

namespace wattwhen::asking {
namespace {

Json gas_plant() { return with(example("power-to-gas-expansion"), "/trees", false); }

/// German day-ahead prices of 2011 to 2018.
Json simulated_gas_plant(int paths, int years) {
  Json request = with(gas_plant(), "/revenue", parsed(R"({"simulated": {"gas_price": 0.021,
    "electricity_mean": [0.03862, 0.04031, 0.03629, 0.03491, 0.03383, 0.03508, 0.03757, 0.03818, 0.04067, 0.0408, 0.04293, 0.03638],
    "electricity_std": [0.01708, 0.01457, 0.01255, 0.0121, 0.01264, 0.01086, 0.0101, 0.01049, 0.01209, 0.01488, 0.01557, 0.02116]
  }})"));
  return with(with(request, "/revenue/simulated/years", years), "/simulation/paths", paths);
}

/// Every path of a short tree, one by one, with no recombining.
struct PathSearch {
  Json request;
  int last = request["last_quarter"];
  int delay = request["construction_quarters"];
  double up = 0.5 + number(request, "/revenue/drift") / (2 * number(request, "/revenue/step"));

  [[nodiscard]] double discount(int quarter) const {
    return std::pow(1 + number(request, "/risk_free_rate"), -quarter / 4.0);
  }

  /// Today's value of building at a node: each later cash flow on each way of getting there.
  [[nodiscard]] double building(const Json& stage, int quarter, int net_ups) const {
    const auto cost_left = [&](int when) { return std::pow(1 - number(stage, "/cost_decline"), when / 4.0); };
    double value = -number(stage, "/investment") * cost_left(quarter) * discount(quarter);
    for (int moves = delay; quarter + moves <= last; ++moves) {
      for (unsigned way = 0; way < 1U << moves; ++way) {
        const int ups = static_cast<int>(std::bitset<32>(way).count());
        const double walked =
            number(request, "/revenue/start") + (net_ups + 2 * ups - moves) * number(request, "/revenue/step");
        const double cash = number(stage, "/revenue_share") * std::max(0.0, walked) -
                            number(stage, "/opex") * cost_left(quarter + moves);
        value += std::pow(up, ups) * std::pow(1 - up, moves - ups) * cash * discount(quarter + moves);
      }
    }
    return value;
  }

  /// The right to build the stages from `next` up to `end`, in order.
  [[nodiscard]] double best(int next, int end, int quarter = 0, int net_ups = 0) const {
    if (next == end || quarter > last) return 0;
    return std::max(
        building(request["stages"][next], quarter, net_ups) + best(next + 1, end, quarter, net_ups),
        up * best(next, end, quarter + 1, net_ups + 1) + (1 - up) * best(next, end, quarter + 1, net_ups - 1));
  }
};

TEST_CASE("Power-to-gas as published has the expected figures", "[expansion]") {
  const Json plant = ask(gas_plant())["stages"]["plant"];
  CHECK(number(plant, "/max_present_value") == Approx(30504351).epsilon(1e-7));
  CHECK(plant["max_present_value_quarter"] == 39);
  CHECK(number(plant, "/max_project_value") == Approx(14464387).epsilon(1e-7));
  CHECK(plant["max_project_value_quarter"] == 38);
  CHECK(number(plant, "/option_value") == Approx(184404).epsilon(1e-5));
  CHECK(plant["earliest_quarter"] == 8);
  CHECK(plant["max_down_moves"] == 17);
  CHECK(plant["max_down_moves_quarters"] == parsed("[53, 57]"));
  CHECK(number(plant, "/threshold/revenue") == 126346 + 8 * 18112);
  CHECK(number(plant, "/threshold/tree_probability") == Approx(1.0 / 256).epsilon(1e-3));
  CHECK(ask(with(gas_plant(), "/stages/1/revenue_share", 0.75))["stages"]["extension"]["max_down_moves"] == 12);
}

TEST_CASE("Power-to-gas is corrected by default", "[expansion]") {
  Json request = example("power-to-gas-expansion");
  request.erase("as_published");
  const Json result = ask(with(request, "/stages/1/revenue_share", 0.75));
  const Json& plant = result["stages"]["plant"];
  CHECK(number(plant, "/max_project_value") == Approx(21714184).epsilon(1e-7));
  CHECK(number(plant, "/option_value") == Approx(690500).epsilon(1e-5));
  CHECK(plant["earliest_quarter"] == 6);
  CHECK(plant["max_down_moves"] == 20);
  CHECK(plant["trees"]["region"][6] == parsed("[2, 1, 1, 1, 1, 1, 1]"));
  CHECK(number(plant, "/timing/6") == Approx(1.0 / 64).epsilon(1e-3));
  CHECK(number(result, "/revenue/tree/79/79") == 0);
}

TEST_CASE("Options apart and compound equal a search through all paths", "[expansion]") {
  ScalarRandom random(4);
  for (int trial = 0; trial < 6; ++trial) {
    Json request = gas_plant();
    request.update(
        {{"as_published", false}, {"last_quarter", 6}, {"construction_quarters", trial % 4}, {"risk_free_rate", 0.1}});
    request["revenue"] = {{"start", 100}, {"step", 40}, {"drift", 20 * random.uniform() - 10}};
    for (Json& stage : request["stages"]) {
      stage.update({{"investment", 100 + 300 * random.uniform()},
                    {"opex", 30 * random.uniform()},
                    {"revenue_share", 0.5 + random.uniform()},
                    {"cost_decline", 0.3 * random.uniform()}});
    }
    const Json result = ask(request);
    const PathSearch search{request};
    CHECK(number(result, "/stages/plant/option_value") == Approx(search.best(0, 1)));
    CHECK(number(result, "/stages/extension/option_value") == Approx(search.best(1, 2)));
    CHECK(number(result, "/compound/option_value") == Approx(search.best(0, 2)));
    CHECK(number(result, "/compound/stages/extension/probability") <=
          number(result, "/compound/stages/plant/probability") + 1e-12);
  }
}

TEST_CASE("An extension waits for the plant that unlocks it", "[expansion]") {
  const Json result = ask(with(gas_plant(), "/stages/1/investment", 5e6));
  const Json& compound = result["compound"]["stages"];
  CHECK(result["stages"]["extension"]["earliest_quarter"] < compound["plant"]["earliest_quarter"]);
  CHECK(compound["extension"]["earliest_quarter"] == compound["plant"]["earliest_quarter"]);
}

TEST_CASE("Simulated revenue matches its closed form", "[expansion]") {
  const Json paper = simulated_gas_plant(201, 2);
  CHECK(number(ask(paper), "/revenue/simulated/closed_form") == Approx(48603).margin(2));
  for (const Json& request : {paper, with(paper, "/revenue/simulated/gas_subsidy", 0.025),
                              with(paper, "/revenue/simulated/electricity_std_growth", 0.3)}) {
    const Json revenue = ask(request)["revenue"];
    const Json& simulated = revenue["simulated"];
    CHECK(number(revenue, "/start") ==
          Approx(number(simulated, "/closed_form")).margin(4 * number(simulated, "/mean_stderr")));
    CHECK(number(simulated, "/quarterly/mean") == Approx(number(revenue, "/start")));
    double sources = 0;
    for (const Json& source : simulated["sources"]) sources += source.get<double>();
    CHECK(sources == Approx(number(revenue, "/start")));
  }
}

TEST_CASE("Each source of revenue, and the step, has its value by hand", "[expansion]") {
  // Prices are normal about 0 and gas is worthless, so the plant runs in the half of all hours with negative prices.
  Json request = simulated_gas_plant(400, 1);
  request["revenue"]["simulated"].update({{"electricity_mean", 0}, {"electricity_std", 0.02}, {"gas_price", 0}});
  const Json sources = ask(request)["revenue"]["simulated"]["sources"];
  const double kwh_in_a_quarter = 5000 * 8766 / 4.0;
  const double pi = std::acos(-1);
  CHECK(number(sources, "/negative_prices") == Approx(kwh_in_a_quarter * 0.02 / std::sqrt(2 * pi)).epsilon(0.004));
  CHECK(number(sources, "/low_prices") == Approx(0).margin(1e-6));
  CHECK(number(sources, "/oxygen") == Approx(kwh_in_a_quarter / 2 / 5 * 0.5 * 1.439e-3 * 25).epsilon(0.003));
  CHECK(number(sources, "/reserve") == 45000);

  // With certain prices only the lengths of the months differ: by −66 and 66 hours, eight times by ±24 and once by 0.
  request["revenue"]["simulated"].update({{"electricity_std", 0}, {"gas_price", 0.02}, {"oxygen_share_sold", 0}});
  const Json revenue = ask(request)["revenue"];
  const double per_hour = 5000 * 0.02 * 0.546;
  CHECK(number(revenue, "/simulated/sources/low_prices") == Approx(per_hour * 8766 / 4).epsilon(1e-4));
  CHECK(number(revenue, "/step") == Approx(per_hour * std::sqrt(3 * (2 * 66 * 66 + 8 * 24 * 24) / 11.0)).epsilon(1e-3));
}

TEST_CASE("Simulated revenue has the same bits on any number of threads, and can be cancelled", "[expansion]") {
  CHECK(ask(simulated_gas_plant(50, 1), 1) == ask(simulated_gas_plant(50, 1), 3));
  CHECK(stops_halfway(simulated_gas_plant(50, 1)));
}

TEST_CASE("A bad expansion is refused at its field", "[expansion]") {
  CHECK(refusal_of(with(gas_plant(), "/revenue/drift", 20000)) == "probability_out_of_range at /revenue/drift");
  CHECK(refusal_of(with(gas_plant(), "/stages/1/name", "plant")) == "duplicate at /stages/1/name");
  CHECK(refusal_of(with(gas_plant(), "/last_quarter", 1e9)) == "out_of_range at /last_quarter");
  CHECK(refusal_of(simulated_gas_plant(100000, 20)) == "too_large at /simulation/paths");
  CHECK(refusal_of(with(simulated_gas_plant(4, 1), "/revenue/step", 1)) == "conflicting_fields at /revenue/step");
  CHECK(refusal_of(with(simulated_gas_plant(4, 1), "/revenue/simulated/gas_price", parsed("[1, 2]"))) ==
        "too_few at /revenue/simulated/gas_price");
}

}  // namespace
}  // namespace wattwhen::asking
