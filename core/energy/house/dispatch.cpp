#include "energy/house/dispatch.h"

#include <algorithm>
#include <span>

#include "energy/house/battery_plan.h"

namespace wattwhen {
namespace {

constexpr float kHoursAStep = 0.25F;

void set_battery(const Battery& battery, double kwh, std::size_t lane, StepLimits& limits) {
  if (kwh == 0) return;
  limits.round_trip_efficiency = static_cast<float>(battery.round_trip_efficiency);
  limits.battery_before_inverter = battery.before_inverter;
  limits.capacity[lane] = static_cast<float>(kwh);
  limits.battery_step[lane] = static_cast<float>(kwh * battery.kw_per_kwh * kHoursAStep);
  limits.standby[lane] = static_cast<float>(battery.standby_w / 1000 * kHoursAStep);
}

/// A day is summed in floats and then folded into doubles, which keeps rounding out of the totals.
struct DaySums {
  StepFlows steps{};
  Lanes solar{}, heating{}, extension{}, sold{}, sold_by_extension{}, sold_below_zero{}, swing_cost{}, bands_cost{};
  float household = 0;

  void add_to(Flows& total, std::size_t month, std::size_t lane) const noexcept {
    total.solar[month] += solar[lane] - steps.clipped[lane];
    total.clipped[month] += steps.clipped[lane];
    total.household[month] += household;
    total.heating[month] += heating[lane];
    total.household_grid[month] += steps.household_grid[lane];
    total.heating_grid[month] += steps.heating_grid[lane];
    total.exported[month] += steps.exported[lane];
    total.curtailed[month] += steps.curtailed[lane];
    total.battery_loss[month] += steps.into_battery[lane];
    total.extension_kwh += extension[lane];
    total.sold_by_panels += sold[lane] - sold_by_extension[lane];
    total.sold_by_extension += sold_by_extension[lane];
    total.sold_below_zero += sold_below_zero[lane];
    total.swing_cost += swing_cost[lane];
    total.bands_cost += bands_cost[lane];
  }
};

/// The roof's plant and the plug-in set, each with what its battery holds.
struct Plants {
  StepLimits roof{{}, {}, {}, {}, 1};
  StepLimits set{{}, {}, {}, {}, 1};
  Lanes stored{};
  Lanes set_stored{};
};

/// One plant's quarter-hour, on the demand that is `left`. It adds to `sums` all but what is still left after it.
[[gnu::always_inline]] inline StepFlows serve(const StepLimits& plant, bool is_idle, Lanes kw, const StepFlows& left,
                                              Lanes& stored, Lanes keep, StepFlows& sums) noexcept {
  if (is_idle) {
    sums.into_battery += plant.standby;
    return idle_step(plant, left.household_grid, left.heating_grid);
  }
  const StepFlows served = dispatch_step(plant, kw * kHoursAStep, left.household_grid, left.heating_grid, stored, keep);
  sums.exported += served.exported;
  sums.curtailed += served.curtailed;
  sums.clipped += served.clipped;
  sums.into_battery += served.into_battery;
  return served;
}

/// Up to four systems, which all have the grid fee's time bands or all lack them.
class FourSystems {
 public:
  FourSystems(const Profiles& profiles, const Battery& battery, std::span<const Setup> setups, bool with_bands)
      : profiles_(profiles), with_bands_(with_bands) {
    plants_.set.export_step = plants_.set.inverter_step;
    for (std::size_t lane = 0; lane < setups.size(); ++lane) {
      const Setup& setup = setups[lane];
      set_battery(battery, setup.battery_kwh, lane, plants_.roof);
      set_battery(setup.plug_in.battery, setup.plug_in.battery_kwh, lane, plants_.set);
      plants_.roof.export_step[lane] = static_cast<float>(setup.export_cap_kw * kHoursAStep);
      plants_.roof.inverter_step[lane] = static_cast<float>(setup.inverter_kw * kHoursAStep);
      plants_.set.inverter_step[lane] = static_cast<float>(setup.plug_in.inverter_kw * kHoursAStep);
      solar_share_[lane] = static_cast<float>(setup.solar_share);
      extension_share_[lane] = static_cast<float>(setup.extension_share);
      set_kwp_[lane] = static_cast<float>(setup.plug_in.kwp);
      exports_all_[lane] = setup.exports_all ? -1 : 0;
      heat_pump_[lane] = setup.heat_pump ? -1 : 0;
    }
    has_set_ = any(set_kwp_ > 0);
    if (!profiles.prices.swing.empty() && any(plants_.roof.capacity > 0))
      plans_ = plan_battery(plants_.roof, expected_shortfall(), profiles.prices, with_bands);
  }

  DaySums run_day(std::size_t day) noexcept {
    DaySums sum;
    // No store can reach a local copy, so what follows from the limits is worked out once.
    Plants plants = plants_;
    for (std::size_t hour = day * 24; hour < day * 24 + 24; ++hour) run_hour(hour, plants, sum);
    plants_ = plants;
    return sum;
  }

 private:
  [[nodiscard]] Lanes heating_kw(std::size_t hour) const noexcept {
    return select(heat_pump_, splat(profiles_.heat_pump_kw[hour]), splat(profiles_.direct_heating_kw[hour]));
  }
  [[nodiscard]] Lanes extension_kw(std::size_t hour) const noexcept {
    return extension_share_ * profiles_.extension_kw[hour];
  }
  [[nodiscard]] Lanes set_kw(std::size_t hour) const noexcept {
    return has_set_ ? set_kwp_ * profiles_.plug_in_kw_per_kwp[hour] : Lanes{};
  }

  [[nodiscard]] std::vector<Lanes> expected_shortfall() const {
    std::vector<Lanes> kwh(kHours);
    for (std::size_t hour = 0; hour < kHours; ++hour) {
      const Lanes demand = profiles_.expected_household_kw[hour] + heating_kw(hour);
      const Lanes after_set = max(demand - min(set_kw(hour), 4 * plants_.set.inverter_step), Lanes{});
      kwh[hour] = after_set + 4 * plants_.roof.standby - solar_share_ * profiles_.solar_kw[hour] - extension_kw(hour);
    }
    return kwh;
  }

  void run_hour(std::size_t hour, Plants& plants, DaySums& sum) const noexcept {
    const Lanes extension = extension_kw(hour);
    const Lanes solar = solar_share_ * profiles_.solar_kw[hour] + extension;
    const Lanes new_share = extension / max(solar, splat(1e-9F));
    const Lanes heating = heating_kw(hour);
    const Lanes set = set_kw(hour);
    const BatteryPlan plan = plans_.empty() ? BatteryPlan() : plans_[hour];
    plants.roof.sold_share = where(exports_all_, 1 - new_share);
    const bool set_is_idle = !any(set + plants.set_stored != 0);
    const bool roof_is_idle = plans_.empty() && !any(solar + plants.stored != 0);
    Lanes bought{};
    Lanes sold{};
    for (std::size_t quarter = hour * 4; quarter < hour * 4 + 4; ++quarter) {
      sum.household += profiles_.household_kwh[quarter];
      StepFlows step{splat(profiles_.household_kwh[quarter]), heating * kHoursAStep, {}, {}, {}, {}};
      if (has_set_) {
        // A system's flows must not depend on its neighbours, even by rounding.
        const StepFlows served = serve(plants.set, set_is_idle, set, step, plants.set_stored, Lanes{}, sum.steps);
        step.household_grid = select(set_kwp_ > 0, served.household_grid, step.household_grid);
        step.heating_grid = select(set_kwp_ > 0, served.heating_grid, step.heating_grid);
      }
      step = serve(plants.roof, roof_is_idle, solar, step, plants.stored, plan.keep, sum.steps);
      if (!plans_.empty()) {
        const Lanes from_sun = max(step.into_battery - plants.roof.standby, Lanes{});
        // The plan's level is for the hour's end, and the sun goes on charging until then.
        const Lanes from_sun_later = static_cast<float>(hour * 4 + 3 - quarter) * from_sun;
        const Lanes wanted = (plan.fill_to - plants.stored) / plants.roof.round_trip_efficiency - from_sun_later;
        const Lanes charge = max(min(wanted, plants.roof.battery_step - from_sun), Lanes{});
        plants.stored += charge * plants.roof.round_trip_efficiency;
        step.household_grid += charge;
        sum.steps.into_battery += charge;
      }
      sum.steps.household_grid += step.household_grid;
      sum.steps.heating_grid += step.heating_grid;
      bought += step.household_grid + step.heating_grid;
      sold += step.exported;
    }
    sum.solar += solar + set;
    sum.heating += heating;
    sum.extension += extension;
    sum.sold += sold;
    // Two plants behind one meter share its exports by their output.
    const Lanes sold_past_house = plants.roof.sold_share * min(solar, 4 * plants.roof.inverter_step);
    sum.sold_by_extension += select(exports_all_, max(sold - sold_past_house, Lanes{}), sold * new_share);
    const HourlyPrices& prices = profiles_.prices;
    if (!prices.spot.empty() && prices.spot[hour] < 0) sum.sold_below_zero += sold;
    if (!prices.swing.empty()) sum.swing_cost += bought * prices.swing[hour];
    if (with_bands_) sum.bands_cost += bought * prices.bands[hour];
  }

  const Profiles& profiles_;
  bool with_bands_;
  bool has_set_ = false;
  Plants plants_;
  Lanes solar_share_{}, extension_share_{}, set_kwp_{};
  IntLanes exports_all_{}, heat_pump_{};
  std::vector<BatteryPlan> plans_;
};

}  // namespace

std::vector<Flows> dispatch_year(const Profiles& profiles, const Battery& battery, const std::vector<Setup>& setups) {
  const bool is_dynamic = !profiles.prices.swing.empty();
  const auto has_bands = [&](const Setup& setup) { return is_dynamic && (profiles.has_car || setup.heat_pump); };
  // Batteries go together, since planning them is most of the work.
  std::vector<std::size_t> order;
  for (int kind = 0; kind < 4; ++kind) {
    for (std::size_t i = 0; i < setups.size(); ++i) {
      if (has_bands(setups[i]) == (kind >= 2) && (setups[i].battery_kwh > 0) == (kind % 2 == 0)) order.push_back(i);
    }
  }
  std::vector<Flows> flows(setups.size());
  std::vector<Setup> group;
  for (std::size_t first = 0; first < order.size(); first += group.size()) {
    const bool with_bands = has_bands(setups[order[first]]);
    group.clear();
    for (std::size_t i = first; i < std::min(first + kLanes, order.size()); ++i) {
      if (has_bands(setups[order[i]]) == with_bands) group.push_back(setups[order[i]]);
    }
    FourSystems systems(profiles, battery, group, with_bands);
    for (std::size_t month = 0; month < kMonths; ++month) {
      for (std::size_t day = kFirstDayOfMonth[month]; day < kFirstDayOfMonth[month + 1]; ++day) {
        const DaySums sums = systems.run_day(day);
        for (std::size_t lane = 0; lane < group.size(); ++lane) sums.add_to(flows[order[first + lane]], month, lane);
      }
    }
  }
  return flows;
}

}  // namespace wattwhen
