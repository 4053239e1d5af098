// What exports earn. The day of commissioning fixes the terms.
#pragma once

#include "home/home.h"

namespace wattwhen {

/// As a share of kWp, more than any inverter gives.
constexpr double kNoExportCap = 2;

/// The tariff, then the market value with a bonus, then the market value alone. Nominal.
struct FeedInTerms {
  double tariff_per_kwh = 0;
  double tariff_years = 0;
  double bonus_per_kwh = 0;
  double bonus_years = 0;
  double export_cap = kNoExportCap;
  bool draft = false;
};

FeedInTerms terms_if_commissioned(const Home& home, Date commissioned);

/// Panels run only after the lead time, so an order can miss a law that still holds on its day.
FeedInTerms terms_if_ordered(const Home& home, Date ordered);

/// The real price of exports in years from today, for terms that start in `from_year`.
Schedule export_prices(const Home& home, const FeedInTerms& terms, double from_year);

/// The days of commissioning on which the terms may change, in order. Of the regular cuts, only the next two years'.
std::vector<Date> feed_in_changes(const Home& home);

}  // namespace wattwhen
