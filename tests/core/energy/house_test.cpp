#include "energy/house/house.h"

#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>

#include "energy/house/dispatch_step.h"
#include "energy/house/measured_load.h"
#include "numerics/random.h"

namespace wattwhen {
namespace {

constexpr std::int32_t kMinuteOf2025 = 20089 * 1440;

House potsdam_house() {
  House house;
  house.region = 4;
  house.solar = {{{8, 35, 180, 0, {}, {}}}, 0.12};
  house.battery = {0.5, 0.88, 12};
  house.electricity_kwh = 4000;
  house.heating = {false, 16000, 0, 2500, 0.85, {55, 0.53}};
  return house;
}

double grid_kwh_of(const Flows& flows) { return sum_of(flows.household_grid) + sum_of(flows.heating_grid); }

}  // namespace

TEST_CASE("energy balances in every step, within every limit", "[house]") {
  ScalarRandom random(5);
  const auto draw = [&random](float most) {
    Lanes lanes{};
    for (int lane = 0; lane < kLanes; ++lane) lanes[lane] = std::max(1.3F * random.uniform() - 0.3, 0.0) * most;
    return lanes;
  };
  int faults = 0;
  for (int system = 0; system < 50; ++system) {
    const StepLimits limits{draw(5), draw(1), draw(0.01F), draw(1), static_cast<float>(0.5 + random.uniform() / 2)};
    Lanes stored{};
    for (int quarter = 0; quarter < 500; ++quarter) {
      const Lanes solar = draw(2.5F);
      const Lanes household = draw(1);
      const Lanes heating = draw(1);
      const Lanes before = stored;
      const StepFlows step = dispatch_step(limits, solar, household, heating, stored);
      const Lanes grid = step.household_grid + step.heating_grid;
      const Lanes gap = solar + grid - household - heating - step.exported - step.curtailed - step.into_battery;
      const Lanes moved = step.into_battery - limits.standby;
      const Lanes unstored = stored - before - min(moved, moved * limits.round_trip_efficiency);
      const IntLanes broken =
          (gap * gap > 1e-10F) | (unstored * unstored > 1e-10F) | (stored < 0) | (stored > limits.capacity + 1e-5F) |
          (max(moved, -moved) > limits.battery_step + 1e-5F) | (step.exported > limits.export_step) |
          (grid * step.exported != 0) | (step.heating_grid > heating) |
          (min(min(step.household_grid, step.heating_grid), min(step.exported, step.curtailed)) < 0);
      for (int lane = 0; lane < kLanes; ++lane) faults += broken[lane] != 0 ? 1 : 0;
    }
  }
  CHECK(faults == 0);
}

TEST_CASE("the year's flows balance, and match a plain sum where there is no battery", "[house]") {
  const House house = potsdam_house();
  const Profiles profiles = simulate_house(house).profiles;
  const std::vector<Setup> setups{
      {1, 0, 4, true}, {1, 5, 4, true}, {1, 10, 4, true}, {0, 0, 0, false}, {1, 5, 99, true}};
  const std::vector<Flows> flows = dispatch_year(profiles, house.battery, setups);
  for (const Flows& each : flows) {
    for (std::size_t m = 0; m < kMonths; ++m) {
      CHECK(each.solar[m] + each.household_grid[m] + each.heating_grid[m] ==
            Approx(each.household[m] + each.heating[m] + each.exported[m] + each.curtailed[m] + each.battery_loss[m]));
    }
  }
  double bought = 0;
  double sold = 0;
  for (std::size_t quarter = 0; quarter < kQuarterHours; ++quarter) {
    const double net =
        (profiles.solar_kw[quarter / 4] - profiles.heat_pump_kw[quarter / 4]) / 4.0 - profiles.household_kwh[quarter];
    bought += std::max(-net, 0.0);
    sold += std::clamp(net, 0.0, 1.0);
  }
  // So a battery of 0 kWh is none: it draws no standby either.
  CHECK(grid_kwh_of(flows[0]) == Approx(bought));
  CHECK(sum_of(flows[0].exported) == Approx(sold));
  CHECK(sum_of(flows[0].battery_loss) == 0);
  CHECK(grid_kwh_of(flows[1]) < grid_kwh_of(flows[0]));
  CHECK(grid_kwh_of(flows[2]) < grid_kwh_of(flows[1]));
  CHECK(grid_kwh_of(flows[3]) == Approx(4000));
  CHECK(grid_kwh_of(flows[4]) == grid_kwh_of(flows[1]));
  CHECK(sum_of(flows[4].exported) == Approx(sum_of(flows[1].exported) + sum_of(flows[1].curtailed)));
}

TEST_CASE("a system's flows are the same to the bit, whichever others run beside it", "[house]") {
  House house = potsdam_house();
  house.plug_in_place = house.solar.roofs[0];
  house.tariff.dynamic = GENERATE(false, true);
  house.battery.standby_w = 10;
  const Profiles profiles = simulate_house(house).profiles;
  std::vector<Setup> setups{{0, 0, 0, true}, {1, 0, 4, true}, {1, 10, 4, true}, {1, 5, 4, true}};
  setups.back().plug_in = {2, 0.8, 1.6, house.battery};
  const std::vector<Flows> together = dispatch_year(profiles, house.battery, setups);
  for (std::size_t i = 0; i < setups.size(); ++i) {
    const Flows alone = dispatch_year(profiles, house.battery, {setups[i]})[0];
    for (const auto flow : {&Flows::household_grid, &Flows::heating_grid, &Flows::exported, &Flows::battery_loss})
      CHECK(alone.*flow == together[i].*flow);
  }
}

TEST_CASE("a small inverter clips, and a battery before it catches some of that", "[house]") {
  House house = potsdam_house();
  const Profiles profiles = simulate_house(house).profiles;
  constexpr double kInverterKw = 2;
  double above_limit = 0;
  for (const float kw : profiles.solar_kw) above_limit += std::max(kw - kInverterKw, 0.0);
  const std::vector<Setup> setups{{1, 0, 99, false, false, kInverterKw}, {1, 5, 99, false, false, kInverterKw}};
  for (const Flows& flows : dispatch_year(profiles, house.battery, setups)) {
    CHECK(sum_of(flows.clipped) == Approx(above_limit).epsilon(1e-4));
  }
  house.battery.before_inverter = true;
  const Flows caught = dispatch_year(profiles, house.battery, setups)[1];
  CHECK(sum_of(caught.clipped) < above_limit - 100);
  CHECK(sum_of(caught.solar) + sum_of(caught.clipped) == Approx(sum_of(profiles.solar_kw)).epsilon(1e-4));
}

TEST_CASE("the household's load has peaks, and a car at home by day uses more solar", "[house]") {
  const Series load = model_household_kwh(4000, false, 1);
  CHECK(sum_of(load) == Approx(4000));
  CHECK(4 * *std::max_element(load.begin(), load.end()) > 3);
  CHECK(monthly_sums(load)[0] > 1.2 * monthly_sums(load)[6]);
  CHECK(monthly_sums(model_household_kwh(4000, true, 1))[0] < monthly_sums(load)[6] * 1.1);

  House house = potsdam_house();
  const auto grid_with_car = [&house](bool by_day) {
    house.car = {2500, by_day};
    const Flows flows = dispatch_year(simulate_house(house).profiles, house.battery, {{1, 0, 99, false}})[0];
    CHECK(sum_of(flows.household) == Approx(6500));
    return grid_kwh_of(flows);
  };
  CHECK(grid_with_car(true) < grid_with_car(false) - 800);
  CHECK(sum_of(car_charging_kwh({50000, false})) == Approx(50000));
}

TEST_CASE("a heat pump's seasonal factor lies in Fraunhofer ISE's measured range", "[house]") {
  House house = potsdam_house();
  double last = 4.9;
  for (const double flow_c : {35, 45, 55, 65}) {
    house.heating.pump.flow_temperature_c = flow_c;
    const HouseYear year = simulate_house(house);
    const double factor = sum_of(year.heat_kwh) / sum_of(year.profiles.heat_pump_kw);
    CHECK(sum_of(year.heat_kwh) == Approx(16000));
    CHECK(factor < last);
    last = factor;
  }
  CHECK(last > 2.6);

  house.heating.heat_pump_bill_kwh = 1500;
  CHECK(sum_of(simulate_house(house).profiles.heat_pump_kw) == Approx(1500).epsilon(0.001));
}

TEST_CASE("the backup rod covers what the heat pump cannot", "[house]") {
  Series outdoor_c(kHours, 5);
  std::fill_n(outdoor_c.begin() + 240, 240, -20);
  const HeatPump pump{55, 0.53};
  const HeatDemand demand = heat_demand(20000, 0, outdoor_c);
  const Series kw = heat_pump_kw(pump, demand, outdoor_c);
  CHECK(demand.space_kw[470] / kw[470] < 0.9 * coefficient_of_performance(pump, -20, 55));
  CHECK(demand.space_kw[5000] / kw[5000] > coefficient_of_performance(pump, 5, 45));
}

TEST_CASE("a measured year keeps its total at any step", "[house]") {
  const int minutes = GENERATE(5, 15, 60, 1440, 7300);
  ScalarRandom random(minutes);
  std::vector<Reading> readings;
  double total_kwh = 0;
  for (std::int32_t from = kMinuteOf2025; from < kMinuteOf2025 + 365 * 1440; from += minutes) {
    readings.push_back({from, from + minutes, static_cast<float>(random.uniform() * minutes / 60)});
    total_kwh += readings.back().kwh;
  }
  const FilledLoad load = fill_load(readings, false);
  CHECK(sum_of(load.kwh) == Approx(total_kwh));
  CHECK(load.filled_share == Approx(0).margin(1e-9));
  if (minutes == 15) CHECK(load.kwh[12345] == Approx(readings[12345].kwh));
}

TEST_CASE("a winter's readings are not taken for the whole year", "[house]") {
  const Series year = model_household_kwh(3000, false, 11);
  std::vector<Reading> readings;
  readings.reserve(59 * 96);
  for (std::int32_t quarter = 0; quarter < 59 * 96; ++quarter) {
    readings.push_back({kMinuteOf2025 + 15 * quarter, kMinuteOf2025 + 15 * quarter + 15, year[quarter]});
  }
  const FilledLoad load = fill_load(readings, false);
  CHECK(load.filled_share == Approx(306.0 / 365));
  CHECK(sum_of(load.kwh) == Approx(3000).epsilon(0.07));
}

TEST_CASE("several measured years give their mean, leap day or not", "[house]") {
  const std::int32_t year_2024 = kMinuteOf2025 - 366 * 1440;
  const FilledLoad load =
      fill_load({{year_2024, kMinuteOf2025, 3660}, {kMinuteOf2025, kMinuteOf2025 + 365 * 1440, 5000}}, false);
  CHECK(sum_of(load.kwh) == Approx((3650 + 5000) / 2.0).epsilon(0.001));
}

}  // namespace wattwhen
