// The simulated year: 365 days on the household's winter clock, starting on a Monday.
#pragma once

#include <array>
#include <cstddef>
#include <numeric>
#include <vector>

namespace wattwhen {

constexpr std::size_t kMonths = 12;
constexpr std::size_t kDays = 365;
constexpr std::size_t kHours = kDays * 24;
constexpr std::size_t kQuarterHours = kHours * 4;
constexpr std::array<std::size_t, kMonths + 1> kFirstDayOfMonth{0,   31,  59,  90,  120, 151, 181,
                                                                212, 243, 273, 304, 334, 365};

/// One value for each hour, or each quarter-hour, of the year.
using Series = std::vector<float>;
using Monthly = std::array<double, kMonths>;

template <typename Values>
double sum_of(const Values& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

inline void scale(Series& series, double factor) {
  for (float& value : series) value *= static_cast<float>(factor);
}

inline Monthly monthly_sums(const Series& series) {
  const std::size_t per_day = series.size() / kDays;
  Monthly sums{};
  for (std::size_t month = 0; month < kMonths; ++month) {
    for (std::size_t i = kFirstDayOfMonth[month] * per_day; i < kFirstDayOfMonth[month + 1] * per_day; ++i) {
      sums[month] += series[i];
    }
  }
  return sums;
}

constexpr bool is_weekend(std::size_t day) { return day % 7 >= 5; }

}  // namespace wattwhen
