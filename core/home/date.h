#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace wattwhen {

using Date = std::chrono::sys_days;
constexpr std::chrono::days kOneDay{1};

/// Reads `YYYY-MM-DD`.
std::optional<Date> parse_date(std::string_view text);
std::string date_text(Date date);
Date first_day_of(int year);

/// A day that the month lacks becomes its last.
Date add_months(Date date, int months);

/// Counts anniversaries as whole years, so that a date a year away is exactly 1.
double years_between(Date from, Date to);
Date add_years(Date date, double years);

/// 2026.5 is the middle of 2026.
double calendar_year(Date date);

}  // namespace wattwhen
