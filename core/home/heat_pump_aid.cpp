#include "home/heat_pump_aid.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace wattwhen {
namespace {

// The three cuts since 2008 each took about a fifth. Rises are sized so that, at the past rates of both, the expected
// grant stays as planned.
constexpr double kShareAfterCut = 0.8;
constexpr double kShareAfterRise = 1.16;

bool is_replaced(const Home& home, Date day, Condition condition) {
  return condition == Condition::replaced || day > heater_end(home).value_or(day);
}

/// The search for a rise in aid asks this for every day, and the calendar is slow. Few days are near enough to need it.
bool is_as_old_as(const Home& home, double age_today, Date day, double years) {
  constexpr double kDaysAYear = 365.25;
  constexpr double kNearYears = 0.02;
  const double beyond = age_today + static_cast<double>((day - home.today).count()) / kDaysAYear - years;
  return std::abs(beyond) > kNearYears ? beyond > 0 : age_today + years_between(home.today, day) >= years;
}

bool earns_speed_bonus(const Home& home, Date applied, Condition condition) {
  const Heater& heater = home.heater;
  if (!heater.working || condition == Condition::failed || is_replaced(home, applied, condition)) return false;
  if (heater.fuel == Fuel::oil || heater.fuel == Fuel::night_storage || heater.single_floor) return true;
  const bool earns_when_old = heater.fuel == Fuel::gas || heater.fuel == Fuel::lpg || heater.fuel == Fuel::wood;
  return earns_when_old && is_as_old_as(home, heater.age_years, applied, home.rules.grant.speed_bonus_gas_age_years);
}

/// Of the cost, after the limits on replacing heat that is already renewable.
double eligible_share(const Home& home, Date applied, Condition condition) {
  const std::optional<ReplacingRenewables>& rule = home.rules.grant.replacing_renewables;
  const Fuel fuel = home.heater.fuel;
  if (!rule || applied < rule->from || (fuel != Fuel::wood && fuel != Fuel::district)) return 1;
  const bool is_old = add_years(home.today, -home.heater.age_years) < rule->wood_fitted_before;
  return fuel == Fuel::wood && is_old && !is_replaced(home, applied, condition) ? rule->eligible_share : 0;
}

bool is_house_as_old_as(const Home& home, Date day, double years) {
  return years == 0 || is_as_old_as(home, home.house_age_years, day, years);
}

IncomeBand income_band(const GrantRules& rules, const Household& household) {
  const double counted = household.taxable_income - (household.child ? rules.child_allowance : 0);
  for (const IncomeBand& band : rules.income_bands) {
    if (counted <= band.up_to) return band;
  }
  return {counted, 0, rules.cap};
}

/// Only the owner's own dwelling counts, and each year's credit lapses where it exceeds the tax.
PumpAid tax_credit(const Home& home, Date ordered, double cost, double worth) {
  const TaxCreditRules& rules = home.rules.tax_credit;
  PumpAid credit{"tax_credit"};
  if (ordered > last_day_for_tax_credit(rules) || !is_house_as_old_as(home, ordered, rules.building_age_years))
    return {};
  for (const double share : rules.shares) {
    const double own_share = share / home.household.dwellings;
    const double most = std::min(home.household.income_tax, share * rules.eligible_cost * worth);
    (own_share * cost > most ? credit.fixed : credit.share) += own_share * cost > most ? most : own_share;
  }
  return credit;
}

}  // namespace

GrantTerms grant_terms(const Home& home, Date applied, const Circumstances& circumstances) {
  if (home.heat_pump.subsidy) return {*home.heat_pump.subsidy, std::numeric_limits<double>::max()};
  const GrantRules& rules = home.rules.grant;
  const double eligible = eligible_share(home, applied, circumstances.heater);
  const GrantState state = circumstances.grant;
  const bool has_ended = state == GrantState::ended || (applied > rules.last_day && state != GrantState::successor);
  if (rules.steps.empty() || has_ended || eligible == 0) return {};
  if (!is_house_as_old_as(home, applied, rules.building_age_years)) return {};
  const GrantStep* step = &rules.steps.front();
  for (const GrantStep& later : rules.steps) {
    if (later.from <= applied) step = &later;
  }
  const Household& household = home.household;
  const double base = step->base + (home.heat_pump_made_in_eu ? step->made_in_eu : 0);
  double own_share = base;
  if (household.owner_occupier) {
    const IncomeBand band = income_band(rules, household);
    own_share = std::min(
        base + band.bonus + (earns_speed_bonus(home, applied, circumstances.heater) ? step->speed_bonus : 0), band.cap);
  }
  // The bonuses are for the owner's own dwelling, which bears an equal part of the cost.
  const int others = household.dwellings - 1;
  const double changed = state == GrantState::cut ? kShareAfterCut : state == GrantState::raised ? kShareAfterRise : 1;
  return {std::min(changed * eligible * (own_share + others * base) / household.dwellings, 1.0),
          (step->eligible_cost + others * rules.eligible_cost_per_further_dwelling) / eligible};
}

Date last_day_for_tax_credit(const TaxCreditRules& rules) {
  return add_months(rules.finished_before, -rules.months_to_finish) - kOneDay;
}

PumpAid heat_pump_aid(const Home& home, Date applied, double cost, double worth, const Circumstances& circumstances) {
  const GrantTerms terms = grant_terms(home, applied, circumstances);
  const double eligible = terms.eligible_cost * worth;
  const PumpAid grant =
      cost > eligible ? PumpAid{"grant", 0, terms.share * eligible} : PumpAid{"grant", terms.share, 0};
  const PumpAid credit = tax_credit(home, applied, cost, worth);
  if (!circumstances.grant_only && credit.on(cost) > grant.on(cost)) return credit;
  return grant.on(cost) > 0 ? grant : PumpAid();
}

}  // namespace wattwhen
