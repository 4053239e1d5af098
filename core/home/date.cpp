#include "home/date.h"

#include <algorithm>
#include <cmath>

namespace wattwhen {
namespace {

using std::chrono::year_month_day;

int year_of(Date date) { return static_cast<int>(year_month_day(date).year()); }

double days_in_year_after(Date date, int whole_years) {
  return static_cast<double>((add_months(date, 12 * whole_years + 12) - add_months(date, 12 * whole_years)).count());
}

}  // namespace

std::optional<Date> parse_date(std::string_view text) {
  if (text.size() != 10 || text[4] != '-' || text[7] != '-') return std::nullopt;
  unsigned digits = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (i == 4 || i == 7) continue;
    if (text[i] < '0' || text[i] > '9') return std::nullopt;
    digits = digits * 10 + static_cast<unsigned>(text[i] - '0');
  }
  const year_month_day date{std::chrono::year(static_cast<int>(digits / 10000)), std::chrono::month(digits / 100 % 100),
                            std::chrono::day(digits % 100)};
  if (!date.ok()) return std::nullopt;
  return Date{date};
}

std::string date_text(Date date) {
  const year_month_day parts(date);
  const auto two_digits = [](unsigned number) { return std::to_string(100 + number).substr(1); };
  return std::to_string(year_of(date)) + '-' + two_digits(static_cast<unsigned>(parts.month())) + '-' +
         two_digits(static_cast<unsigned>(parts.day()));
}

Date first_day_of(int year) { return Date(std::chrono::year(year) / 1 / 1); }

Date add_months(Date date, int months) {
  const year_month_day parts(date);
  const int count = year_of(date) * 12 + static_cast<int>(static_cast<unsigned>(parts.month())) - 1 + months;
  const auto month = std::chrono::year(count / 12) / (count % 12 + 1);
  return Date(month / std::min(parts.day(), (month / std::chrono::last).day()));
}

double years_between(Date from, Date to) {
  int whole = year_of(to) - year_of(from);
  if (add_months(from, 12 * whole) > to) --whole;
  return whole + static_cast<double>((to - add_months(from, 12 * whole)).count()) / days_in_year_after(from, whole);
}

Date add_years(Date date, double years) {
  const auto whole = static_cast<int>(std::floor(years));
  const auto days = static_cast<int>(std::lround((years - whole) * days_in_year_after(date, whole)));
  return add_months(date, 12 * whole) + std::chrono::days(days);
}

double calendar_year(Date date) { return year_of(date) + years_between(first_day_of(year_of(date)), date); }

}  // namespace wattwhen
