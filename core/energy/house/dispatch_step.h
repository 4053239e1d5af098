// One quarter-hour of four systems. All amounts are in kWh.
#pragma once

#include <limits>

#include "numerics/lanes.h"

namespace wattwhen {

struct StepLimits {
  Lanes capacity;  ///< What a full battery can deliver.
  Lanes battery_step;
  Lanes standby;
  Lanes export_step;
  float round_trip_efficiency;
  Lanes inverter_step = splat(std::numeric_limits<float>::max());
  bool battery_before_inverter = false;
  Lanes sold_share{};  ///< Of the output, wired past the house.
};

struct StepFlows {
  Lanes household_grid;
  Lanes heating_grid;
  Lanes exported;
  Lanes curtailed;
  Lanes into_battery;  ///< Charge and standby, less discharge.
  Lanes clipped;
};

/// `stored` counts what the battery can deliver, so the whole round trip's loss falls on charging. It does not
/// discharge below `keep`.
inline StepFlows dispatch_step(const StepLimits& limits, Lanes solar, Lanes household, Lanes heating, Lanes& stored,
                               Lanes keep = Lanes{}) noexcept {
  const Lanes zero = splat(0);
  const Lanes converted = min(solar, limits.inverter_step);
  const Lanes sold = limits.sold_share * converted;
  const Lanes net = converted - sold - household - heating - limits.standby;
  const Lanes surplus = max(net, zero) + sold;
  const Lanes shortfall = max(-net, zero);
  const Lanes room = max(limits.capacity - stored, zero) * (1 / limits.round_trip_efficiency);
  const Lanes most_charge = min(limits.battery_step, room);
  const bool direct = limits.battery_before_inverter;
  const Lanes caught = direct ? min(solar - converted, most_charge) : zero;
  const Lanes charge = min(surplus, most_charge - caught);
  const Lanes most_discharge =
      direct ? min(limits.battery_step, limits.inverter_step - converted) : limits.battery_step;
  const Lanes discharge = min(min(shortfall, most_discharge), max(stored - keep, zero));
  stored += (caught + charge) * limits.round_trip_efficiency - discharge;
  const Lanes grid = shortfall - discharge;
  const Lanes heating_grid = min(grid, heating);
  const Lanes exported = min(surplus - charge, limits.export_step);
  return {grid - heating_grid,
          heating_grid,
          exported,
          surplus - charge - exported,
          caught + charge - discharge + limits.standby,
          solar - converted - caught};
}

/// The same to the bit, where there is no sun and nothing is stored.
inline StepFlows idle_step(const StepLimits& limits, Lanes household, Lanes heating) noexcept {
  const Lanes grid = household + heating + limits.standby;
  const Lanes heating_grid = min(grid, heating);
  return {grid - heating_grid, heating_grid, Lanes{}, Lanes{}, limits.standby, Lanes{}};
}

}  // namespace wattwhen
