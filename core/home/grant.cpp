#include "home/grant.h"

#include <limits>

namespace wattwhen {
namespace {

bool earns_speed_bonus(const Home& home, Date applied) {
  const Heater& heater = home.heater;
  if (!heater.working || applied > heater_end(home)) return false;
  if (heater.fuel != Fuel::gas || heater.single_floor) return true;
  return heater.age_years + years_between(home.today, applied) >= home.rules.grant.speed_bonus_gas_age_years;
}

IncomeBand income_band(const GrantRules& rules, const Household& household) {
  const double counted = household.taxable_income - (household.child ? rules.child_allowance : 0);
  for (const IncomeBand& band : rules.income_bands) {
    if (counted <= band.up_to) return band;
  }
  return {counted, 0, rules.cap};
}

}  // namespace

GrantTerms grant_terms(const Home& home, Date applied) {
  if (home.heat_pump.subsidy) return {*home.heat_pump.subsidy, std::numeric_limits<double>::max()};
  const GrantRules& rules = home.rules.grant;
  if (rules.steps.empty() || applied > rules.last_day) return {};
  const GrantStep* step = &rules.steps.front();
  for (const GrantStep& later : rules.steps) {
    if (later.from <= applied) step = &later;
  }
  const Household& household = home.household;
  const double base = step->base + (home.heat_pump_made_in_eu ? step->made_in_eu : 0);
  double own_share = base;
  if (household.owner_occupier) {
    const IncomeBand band = income_band(rules, household);
    own_share = std::min(base + band.bonus + (earns_speed_bonus(home, applied) ? step->speed_bonus : 0), band.cap);
  }
  // The bonuses are for the owner's own dwelling, which bears an equal part of the cost.
  const int others = household.dwellings - 1;
  return {(own_share + others * base) / household.dwellings,
          step->eligible_cost + others * rules.eligible_cost_per_further_dwelling};
}

std::optional<Date> grant_rises_on(const Home& home, Date applied) {
  constexpr double kRounding = 1e-9;
  const double share = grant_terms(home, applied).share;
  for (Date day = applied; day > home.today; day -= kOneDay) {
    if (grant_terms(home, day - kOneDay).share < share - kRounding) return day;
  }
  return std::nullopt;
}

}  // namespace wattwhen
