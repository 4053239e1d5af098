// One quarter-hour of four systems. All amounts are in kWh.
#pragma once

#include "numerics/lanes.h"

namespace wattwhen {

struct StepLimits {
  Lanes capacity;  ///< What a full battery can deliver.
  Lanes battery_step;
  Lanes standby;
  Lanes export_step;
  float round_trip_efficiency;
};

struct StepFlows {
  Lanes household_grid;
  Lanes heating_grid;
  Lanes exported;
  Lanes curtailed;
  Lanes into_battery;  ///< Charge and standby, less discharge.
};

/// `stored` counts what the battery can deliver, so the whole round trip's loss falls on charging.
inline StepFlows dispatch_step(const StepLimits& limits, Lanes solar, Lanes household, Lanes heating,
                               Lanes& stored) noexcept {
  const Lanes zero = splat(0);
  const Lanes net = solar - household - heating - limits.standby;
  const Lanes surplus = max(net, zero);
  const Lanes shortfall = max(-net, zero);
  const Lanes room = max(limits.capacity - stored, zero) * (1 / limits.round_trip_efficiency);
  const Lanes charge = min(min(surplus, limits.battery_step), room);
  const Lanes discharge = min(min(shortfall, limits.battery_step), stored);
  stored += charge * limits.round_trip_efficiency - discharge;
  const Lanes grid = shortfall - discharge;
  const Lanes heating_grid = min(grid, heating);
  const Lanes exported = min(surplus - charge, limits.export_step);
  return {grid - heating_grid, heating_grid, exported, surplus - charge - exported,
          charge - discharge + limits.standby};
}

}  // namespace wattwhen
