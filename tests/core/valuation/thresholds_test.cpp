#include "valuation/thresholds.h"

#include <catch2/catch.hpp>

#include "project/pricer.h"
#include "valuation/random_house.h"

namespace wattwhen {
namespace {

/// Each path's price by factor and whole year, drawn as the valuation draws them.
std::vector<Matrix> price_tables(const Project& house, const Simulation& simulation) {
  const int years = static_cast<int>(last_year(house.finance)) + 1;
  const Signals signals(house.market, drivers_of(house));
  const Pricer pricer(house);
  std::vector<Exposure> prices;
  for (int factor = 0; factor < 4; ++factor) {
    for (int year = 0; year < years; ++year)
      prices.push_back(pricer.undiscounted(Ledger{{Part::sales, 0, factor, 0, 1.0 * year, 1}}));
  }
  std::vector<const Exposure*> wanted;
  wanted.reserve(prices.size());
  // Costs are drawn on the decision dates alone.
  for (int cell = 0; cell < slow::kCosts * years; ++cell) wanted.push_back(&prices[cell]);
  const PathModel model(signals, house.finance.dates, wanted, subkey(simulation.seed, "value"));
  std::vector<Matrix> tables(simulation.paths, Matrix(4, years));
  model.for_each_block(simulation.paths, fresh_tasks(simulation.paths), Runner(), [&](const FreshBlock& block) {
    for (std::size_t cell = 0; cell < prices.size(); ++cell) {
      const std::vector<double>& dates = house.finance.dates;
      if (cell >= wanted.size() && std::count(dates.begin(), dates.end(), cell % years) == 0) continue;
      const RowSum reader = model.reader(prices[cell]);
      for (int path = 0; path < block.paths; ++path)
        tables[block.first_path + path].cells[cell] = evaluate(reader, block.prices.rows.data(), path);
    }
  });
  return tables;
}

ThresholdCell cell_the_slow_way(const Project& house, const System& system, const Trigger& trigger,
                                const std::vector<int>& cell, const std::vector<Matrix>& tables) {
  Moments expected;
  Moments realised;
  Moments waits;
  for (const Matrix& table : tables) {
    const slow::Prices prices = [&](int factor, double year) { return table(factor, static_cast<int>(year)); };
    const auto date = std::find_if(house.finance.dates.begin(), house.finance.dates.end(), [&](double year) {
      bool met = true;
      for (std::size_t axis = 0; axis < trigger.size(); ++axis) {
        const double above = prices(trigger[axis].factor, year) - trigger[axis].threshold(cell[axis]);
        met = met && (trigger[axis].at_or_above ? above >= 0 : above <= 0);
      }
      return met;
    });
    const bool invests = date != house.finance.dates.end();
    const slow::Prices foreseen = [&](int factor, double year) {
      const Leader leader = leader_of(house.market, factor);
      const Trend& trend = house.market.factors[leader.factor].trend;
      return prices(leader.factor, *date) * trend.at(year) / trend.at(*date) + leader.offset;
    };
    expected.add(invests ? slow::fixed_life_npv(house, system, *date, foreseen) : 0);
    realised.add(invests ? slow::fixed_life_npv(house, system, *date, prices) : 0);
    if (invests) waits.add(*date);
  }
  return {expected.mean() - system.readiness_cost, realised.deviation(), waits.count / expected.count, waits.mean()};
}

}  // namespace

TEST_CASE("The fast grid equals a calculation cell by cell", "[thresholds]") {
  const std::uint64_t seed = GENERATE(1, 2);
  const Project house = slow::random_house(seed, Accounting::fixed_life, 0.12);
  const auto power = [](bool above) { return TriggerAxis{slow::kTariff, above, 0.1, 0.07, 6}; };
  const auto gas = [](bool above) { return TriggerAxis{slow::kGas, above, 0.06, 0.03, 5}; };
  const std::vector<Trigger> triggers{{power(true)},
                                      {{slow::kCosts, false, 0.35, 0.1, 8}},
                                      {power(false), gas(true)},
                                      {power(false), gas(true)},
                                      {gas(false), power(true)}};
  const Simulation simulation{280, seed};
  const ThresholdsValuation valuation = value_thresholds(house, triggers, simulation, Runner());
  const std::vector<Matrix> tables = price_tables(house, simulation);

  for (std::size_t system = 0; system < triggers.size(); ++system) {
    const ThresholdValuation& fast = valuation.systems[system];
    const int columns = triggers[system].size() == 2 ? triggers[system][1].count : 1;
    for (int cell = 0; cell < static_cast<int>(fast.cells.size()); ++cell) {
      const ThresholdCell slow =
          cell_the_slow_way(house, house.systems[system], triggers[system], {cell / columns, cell % columns}, tables);
      CHECK(fast.cells[cell].mean == Approx(slow.mean).margin(0.01));
      CHECK(fast.cells[cell].deviation == Approx(slow.deviation).margin(0.01));
      CHECK(fast.cells[cell].probability == slow.probability);
      CHECK(fast.cells[cell].mean_wait.value_or(0) == Approx(slow.mean_wait.value_or(0)).margin(1e-9));
      CHECK(fast.best.mean >= slow.mean - 0.01);
    }
    const ThresholdCell best =
        cell_the_slow_way(house, house.systems[system], triggers[system], fast.best_cell, tables);
    CHECK(fast.best.mean == Approx(best.mean).margin(0.01));
    CHECK(fast.best.deviation == Approx(best.deviation).margin(0.01));
    CHECK(fast.timing.probability == best.probability);
  }
}

TEST_CASE("A price that stands on a threshold meets it", "[thresholds]") {
  Project house = slow::random_house(1, Accounting::fixed_life, 0);
  house.market.factors[slow::kPower].trend = {Trend::Kind::growth, 0.35, {}};
  house.systems.resize(1);
  const bool above = GENERATE(true, false);
  const std::vector<ThresholdCell> cells =
      value_thresholds(house, {{{slow::kPower, above, 0.2, 0.005, 81}}}, {8, 1}, Runner()).systems[0].cells;
  CHECK(cells[30].probability == 1);
  CHECK(cells[above ? 31 : 29].probability == 0);
}

}  // namespace wattwhen
