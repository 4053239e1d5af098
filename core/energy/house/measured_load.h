// Meter readings of any step, laid on the simulated year.
#pragma once

#include <cstdint>
#include <vector>

#include "energy/house/year.h"

namespace wattwhen {

/// Energy used between two wall-clock times, in minutes since 1970.
struct Reading {
  std::int32_t from_minute;
  std::int32_t to_minute;
  float kwh;
};

struct FilledLoad {
  Series kwh;           ///< By quarter-hour of the wall clock.
  double filled_share;  ///< Of the year's time.
};

/// Lays readings, which must be in order and hold some energy, on the calendar. The seasonal model spreads long
/// readings and fills gaps. Of several years the newest gives the shape, since a mean would flatten the peaks, and
/// their mean gives the total.
FilledLoad fill_load(const std::vector<Reading>& readings, bool southern_hemisphere);

}  // namespace wattwhen
