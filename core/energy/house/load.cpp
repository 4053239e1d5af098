#include "energy/house/load.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "numerics/random.h"

namespace wattwhen {
namespace {

constexpr std::size_t kQuartersADay = 96;

// How busy the home is in each hour of the day, with a mean of about 1.
constexpr std::array<double, 24> kWeekdayActivity{0.3, 0.12, 0.08, 0.08, 0.1,  0.3,  0.9, 1.25, 1.05, 0.9, 0.85, 1.0,
                                                  1.2, 1.1,  0.95, 0.95, 1.15, 1.65, 2.1, 2.25, 2.0,  1.7, 1.25, 0.7};
constexpr std::array<double, 24> kWeekendActivity{0.45, 0.2, 0.1, 0.08, 0.08, 0.12, 0.3,  0.7, 1.25, 1.5, 1.6,  1.85,
                                                  1.85, 1.5, 1.3, 1.3,  1.4,  1.8,  2.15, 2.2, 1.9,  1.6, 1.25, 0.8};

// Shares of the year's energy: fridges and standby; lights and electronics; cooking, washing and drying.
constexpr double kBaseShare = 0.28;
constexpr double kActivityShare = 0.32;
constexpr double kApplianceShare = 0.4;
constexpr double kApplianceRunKwh = 0.5;  // 2 kW for a quarter of an hour.

}  // namespace

Series model_household_kwh(double yearly_kwh, bool southern_hemisphere, std::uint64_t seed) {
  const double mean_kwh = yearly_kwh / kQuarterHours;
  // A large consumer's appliances overlap, so they run no more often, but draw more.
  const double run_kwh = std::max(kApplianceRunKwh, 4 * mean_kwh);
  ScalarRandom draws(seed);
  Series kwh(kQuarterHours);
  for (std::size_t day = 0; day < kDays; ++day) {
    const double winter = std::cos(2 * std::numbers::pi * (static_cast<double>(day) - 10) / kDays);
    const double day_level = (1 + (southern_hemisphere ? -0.24 : 0.24) * winter) * (0.6 + 0.8 * draws.uniform());
    const std::array<double, 24>& activity = is_weekend(day) ? kWeekendActivity : kWeekdayActivity;
    for (std::size_t quarter = 0; quarter < kQuartersADay; ++quarter) {
      const double busy_kwh = mean_kwh * day_level * activity[quarter / 4];
      const double chance = kApplianceShare * busy_kwh / run_kwh;
      const double draw = draws.uniform();
      // Below the chance the draw is still uniform, and sets the appliance's power.
      const double appliance_kwh = draw < chance ? run_kwh * (0.4 + 1.2 * draw / chance) : 0;
      kwh[day * kQuartersADay + quarter] =
          static_cast<float>(kBaseShare * mean_kwh + kActivityShare * busy_kwh + appliance_kwh);
    }
  }
  scale(kwh, yearly_kwh / sum_of(kwh));
  return kwh;
}

Series car_charging_kwh(const Car& car) {
  constexpr double kEveningKw = 11;
  constexpr double kDaytimeKw = 2.3;  // A car that stands at home all day can charge slowly.
  const double daily_kwh = car.kwh_at_home / kDays;
  Series kwh(kQuarterHours);
  for (std::size_t day = 0; day < kDays; ++day) {
    const bool by_day = car.home_by_day || is_weekend(day);
    const double step_kwh = std::max((by_day ? kDaytimeKw : kEveningKw) / 4, daily_kwh / 24);
    std::size_t quarter = day * kQuartersADay + (by_day ? 44 : 72);
    for (double left_kwh = daily_kwh; left_kwh > 1e-9; ++quarter) {
      kwh[quarter] = static_cast<float>(std::min(left_kwh, step_kwh));
      left_kwh -= step_kwh;
    }
  }
  return kwh;
}

void undo_summer_time(Series& quarter_hours) {
  constexpr std::ptrdiff_t kBegins = 86 * 96 + 8;  // 28 March, 02:00.
  constexpr std::ptrdiff_t kEnds = 300 * 96 + 12;  // 28 October, 03:00.
  std::rotate(quarter_hours.begin() + kBegins, quarter_hours.begin() + kBegins + 4, quarter_hours.begin() + kEnds);
}

}  // namespace wattwhen
