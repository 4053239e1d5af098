// Household electricity by the quarter-hour: a steady base, the day's activity, and appliances that switch on at
// random, after Richardson et al. (2010). A smooth profile would overstate what solar covers.
#pragma once

#include <cstdint>

#include "energy/house/year.h"

namespace wattwhen {

struct Car {
  double kwh_at_home = 0;  ///< In a year.
  bool home_by_day = false;
  bool operator==(const Car&) const = default;
};

/// Energy in each quarter-hour of the wall clock.
Series model_household_kwh(double yearly_kwh, bool southern_hemisphere, std::uint64_t seed);

/// Charging in each quarter-hour of the wall clock. It does not follow the sun, so every system meets one demand.
Series car_charging_kwh(const Car& car);

/// Moves a wall-clock series of quarter-hours onto the winter clock, undoing European summer time.
void undo_summer_time(Series& quarter_hours);

}  // namespace wattwhen
