#include "energy/house/measured_load.h"

#include <algorithm>
#include <chrono>

#include "energy/house/load.h"

namespace wattwhen {
namespace {

constexpr std::int32_t kMinutesADay = 1440;
constexpr std::uint64_t kFillSeed = 3;

/// Finds quarter-hours in the simulated year. 29 February falls on the 28th.
class CalendarCursor {
 public:
  std::size_t slot(std::int32_t quarter_since_1970) {
    const std::int32_t day = quarter_since_1970 / 96;
    if (day != day_) {
      const std::chrono::year_month_day date{std::chrono::sys_days{std::chrono::days{day}}};
      const std::size_t month = static_cast<unsigned>(date.month());
      day_of_year_ =
          std::min(kFirstDayOfMonth[month - 1] + static_cast<unsigned>(date.day()), kFirstDayOfMonth[month]) - 1;
      day_ = day;
    }
    return day_of_year_ * 96 + static_cast<std::size_t>(quarter_since_1970 % 96);
  }

 private:
  std::int32_t day_ = -1;
  std::size_t day_of_year_ = 0;
};

/// What was measured in one quarter-hour of the calendar. `covered` counts quarter-hours.
struct Tally {
  double kwh = 0;
  double covered = 0;
  double newest_kwh = 0;
  double newest_covered = 0;
  std::int32_t newest_quarter = -1;
};

double share_of_quarter(const Reading& reading, std::int32_t quarter) {
  return (std::min(reading.to_minute, quarter * 15 + 15) - std::max(reading.from_minute, quarter * 15)) / 15.0;
}

std::vector<Tally> tally_readings(const std::vector<Reading>& readings, const Series& model) {
  std::vector<Tally> tallies(kQuarterHours);
  CalendarCursor cursor;
  for (const Reading& reading : readings) {
    const std::int32_t first = reading.from_minute / 15;
    const std::int32_t last = (reading.to_minute - 1) / 15;
    double expected = 0;
    for (std::int32_t quarter = first; quarter <= last; ++quarter) {
      expected += model[cursor.slot(quarter)] * share_of_quarter(reading, quarter);
    }
    for (std::int32_t quarter = first; quarter <= last; ++quarter) {
      const std::size_t slot = cursor.slot(quarter);
      const double share = share_of_quarter(reading, quarter);
      const double kwh = reading.kwh * model[slot] * share / expected;
      Tally& tally = tallies[slot];
      if (tally.newest_quarter != quarter) tally = {tally.kwh, tally.covered, 0, 0, quarter};
      tally = {tally.kwh + kwh, tally.covered + share, tally.newest_kwh + kwh, tally.newest_covered + share, quarter};
    }
  }
  return tallies;
}

/// Measured over modelled use. It compares with monthly means, so a few days' level does not hang on random appliances.
double seasonal_level(const std::vector<Tally>& tallies, const Series& model) {
  const Monthly monthly = monthly_sums(model);
  double measured = 0;
  double expected = 0;
  for (std::size_t month = 0; month < kMonths; ++month) {
    const std::size_t first = kFirstDayOfMonth[month] * 96;
    const std::size_t end = kFirstDayOfMonth[month + 1] * 96;
    for (std::size_t slot = first; slot < end; ++slot) {
      measured += tallies[slot].kwh;
      expected += tallies[slot].covered * monthly[month] / static_cast<double>(end - first);
    }
  }
  return measured / expected;
}

}  // namespace

FilledLoad fill_load(const std::vector<Reading>& readings, bool southern_hemisphere) {
  double kwh = 0;
  double minutes = 0;
  for (const Reading& reading : readings) {
    kwh += reading.kwh;
    minutes += reading.to_minute - reading.from_minute;
  }
  FilledLoad load{model_household_kwh(kwh / minutes * kMinutesADay * kDays, southern_hemisphere, kFillSeed), 0};
  const std::vector<Tally> tallies = tally_readings(readings, load.kwh);
  const double level = seasonal_level(tallies, load.kwh);
  double mean_year_kwh = 0;
  for (std::size_t slot = 0; slot < kQuarterHours; ++slot) {
    const Tally& tally = tallies[slot];
    const bool gap = tally.covered == 0;
    const double filled_kwh = level * load.kwh[slot];
    mean_year_kwh += gap ? filled_kwh : tally.kwh / tally.covered;
    load.kwh[slot] = static_cast<float>(gap ? filled_kwh : tally.newest_kwh / tally.newest_covered);
    load.filled_share += std::max(1 - tally.covered, 0.0) / kQuarterHours;
  }
  const double newest_kwh = sum_of(load.kwh);
  if (newest_kwh <= 0) return {model_household_kwh(mean_year_kwh, southern_hemisphere, kFillSeed), 1};
  scale(load.kwh, mean_year_kwh / newest_kwh);
  return load;
}

}  // namespace wattwhen
