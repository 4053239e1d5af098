// A country's tariffs, grants and price paths, as the rules file gives them. Amounts in laws are nominal.
#pragma once

#include <vector>

#include "home/date.h"
#include "market/trend.h"

namespace wattwhen {

struct TariffTier {
  double up_to_kwp = 0;
  double per_kwh = 0;
};

struct SizeLimit {
  Date from;
  double under_kwp = 0;
};

/// A feed-in law, for plants commissioned from a date on.
struct FeedInLaw {
  Date from;
  bool draft = false;
  std::vector<TariffTier> tiers;
  double deduction_per_kwh = 0;  ///< Taken off after the degression.
  double years = 0;
  Date degression_from;
  int degression_months = 12;
  double degression_share = 0;
  std::vector<SizeLimit> size_limits;  ///< Larger plants get no tariff.
  /// On top of the market value, once the tariff has ended.
  double bonus_per_kwh = 0;
  double bonus_years = 0;
  double bonus_under_kwp = 0;
  double export_cap = 1;
};

struct GrantStep {
  Date from;
  double base = 0;
  double made_in_eu = 0;
  double speed_bonus = 0;
  double eligible_cost = 0;
};

struct IncomeBand {
  double up_to = 0;
  double bonus = 0;
  double cap = 0;
};

struct GrantRules {
  std::vector<GrantStep> steps;
  Date last_day;
  double speed_bonus_gas_age_years = 0;
  std::vector<IncomeBand> income_bands;
  double cap = 0;
  double child_allowance = 0;
  double eligible_cost_per_further_dwelling = 0;
};

/// Real prices by calendar year. The fuel's parts are net of VAT.
struct PricePaths {
  Trend co2_per_tonne;
  Trend gas_supply_per_kwh;
  Trend gas_grid_fee_per_kwh;
  Trend green_fuel_per_kwh;
  Trend electricity_per_kwh;
  double vat = 0;
};

struct GreenFuelQuota {
  Date fitted_after;
  Schedule share;  ///< By calendar year.
};

/// Default-constructed, it is a country with no tariff, grant, CO₂ price or quota.
struct Rules {
  std::vector<FeedInLaw> feed_in;
  GrantRules grant;
  PricePaths paths;
  GreenFuelQuota quota;
};

}  // namespace wattwhen
