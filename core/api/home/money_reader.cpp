#include <algorithm>
#include <cmath>

#include "api/home/reader.h"
#include "home/feed_in.h"
#include "home/grant.h"

namespace wattwhen {
namespace {

/// An input whose default is a national matter. Elsewhere it takes the plain value.
double read_national(HomeInputs& inputs, const RulesFile& rules, const std::string& path, double plain,
                     DefaultBy by = {}) {
  if (rules.national()) return inputs.number(path, by);
  const double value = inputs.number_or(path, plain);
  inputs.credit_last_to("no_national_rules");
  return value;
}

/// A quote far from the default is more often a slip than a bargain.
double read_quote(HomeInputs& inputs, const RulesFile& rules, std::string_view name, DefaultBy by, double extra = 0) {
  const std::string path = "/quotes/" + std::string(name);
  const double usual = inputs.default_number(path, by) / rules.exchange_rate();
  inputs.expect_usual(path, {usual / 5, usual * 3});
  return extra > 0 ? inputs.number_or(path, inputs.default_number(path, by) + extra) : inputs.number(path, by);
}

void read_offer(HomeInputs& inputs, const RulesFile& rules, Technology technology, DefaultBy by, Home& home) {
  if (!can_have(home, technology)) return;
  Equipment& equipment = home.*equipment_of(technology);
  const std::string name(name_of(technology));
  const std::string path = "/equipment/" + name;
  if (technology != Technology::heat_pump) equipment.ageing = inputs.number(path + "/ageing");
  equipment.lifetime_years = inputs.number(path + "/lifetime_years");
  if (owns(home, technology)) return;
  // Beside owned panels every battery is a retrofit, so its quote already holds that cost.
  const double retrofit = technology == Technology::battery ? inputs.number(path + "/retrofit_cost") : 0;
  const bool in_quote = owns(home, Technology::pv);
  if (technology == Technology::battery && !in_quote) home.battery_retrofit_cost = retrofit;
  equipment.cost = read_quote(inputs, rules, name, by, in_quote ? retrofit : 0);
  equipment.upkeep = inputs.number(path + "/upkeep", by);
  equipment.cost_growth = inputs.number(path + "/cost_growth");
  equipment.cost_volatility = inputs.number(path + "/cost_volatility");
  if (technology != Technology::heat_pump) equipment.subsidy = inputs.number("/policy/" + name + "_subsidy");
}

void read_equipment(HomeInputs& inputs, const RulesFile& rules, const HouseSummary& summary, Home& home) {
  const double kwp = total_kwp(home.house.solar);
  // A house with electric heating has no pipes or radiators for a heat pump to use.
  const DefaultBy heating{summary.heat_kwh, home.heater.fuel == Fuel::electric ? "dry" : "wet"};
  read_offer(inputs, rules, Technology::pv, {kwp}, home);
  read_offer(inputs, rules, Technology::battery, {home.battery_kwh}, home);
  read_offer(inputs, rules, Technology::heat_pump, heating, home);
  if (can_buy(home, Technology::pv)) {
    home.inverter = {inputs.number("/equipment/inverter/cost_share"),
                     inputs.number("/equipment/inverter/lifetime_years")};
    home.prices.smart_meter_fee = read_national(inputs, rules, "/prices/smart_meter_fee", 0, {kwp});
  }
  if (!can_buy(home, Technology::heat_pump)) return;
  home.heat_pump_works = {inputs.number("/equipment/heat_pump/works_share", heating),
                          inputs.number("/equipment/heat_pump/works_lifetime_years")};
  home.boiler.cost = read_quote(inputs, rules, "boiler", {summary.heat_kwh, summary.fuel});
  home.boiler.upkeep = inputs.number("/equipment/boiler/upkeep", {0, summary.fuel});
}

void read_heating_meter(HomeInputs& inputs, const RulesFile& rules, const HouseSummary& summary, Prices& prices) {
  prices.heating_per_kwh = read_national(inputs, rules, "/prices/heat_pump_per_kwh", prices.electricity.per_kwh);
  prices.heat_pump_rebate = read_national(inputs, rules, "/prices/heat_pump_rebate", 0);
  prices.heating_standing_charge = inputs.number("/prices/heat_pump_standing_charge");
  const double kwh = summary.fuel == "electric" ? summary.heat_kwh : summary.heat_pump_kwh;
  const bool separate_is_cheaper = kwh * (prices.electricity.per_kwh - prices.heating_per_kwh) >
                                   prices.heating_standing_charge + prices.heat_pump_rebate;
  prices.heating_meter =
      inputs.text_or("/prices/heat_pump_meter", separate_is_cheaper ? "separate" : "shared") == "separate";
}

void read_prices(HomeInputs& inputs, const RulesFile& rules, const HouseSummary& summary, Home& home) {
  constexpr Range kLogJump{0, 1.5};
  Prices& prices = home.prices;
  const Field crises = rules.section("crises");
  prices.electricity = {inputs.number("/prices/electricity_per_kwh"), inputs.number("/prices/electricity_growth"),
                        inputs.number("/prices/electricity_volatility"),
                        crises["electricity_log_jump"].number(kLogJump)};
  if (rules.national()) inputs.expect_usual("/prices/electricity_per_kwh", {0.15, 0.6});
  prices.crises_per_year = inputs.number("/prices/crises_per_year");
  prices.crisis_half_life_years = crises["half_life_years"].number({0.1, 20});
  read_heating_meter(inputs, rules, summary, prices);
  if (!burns_fuel(home.heater)) return;
  const bool gas = home.heater.fuel == Fuel::gas;
  const double per_kwh =
      gas ? inputs.number("/prices/gas_per_kwh")
          : inputs.number("/prices/oil_per_litre") / rules.section("fuels")["oil_kwh_per_litre"].number({1, 100});
  if (gas) prices.gas_standing_charge = inputs.number("/prices/gas_standing_charge");
  if (gas && rules.national()) inputs.expect_usual("/prices/gas_per_kwh", {0.05, 0.3});
  prices.fuel = {per_kwh, inputs.number("/prices/fuel_growth"), inputs.number("/prices/fuel_volatility"),
                 crises["fuel_log_jump"].number(kLogJump)};
  prices.correlation = inputs.number("/prices/correlation");
}

void read_owned_exports(HomeInputs& inputs, const RulesFile& rules, double years_owned, Home& home) {
  const Field past = rules.section("past_feed_in");
  const bool known = rules.national() && past.present();
  const double since = inputs.field("/home/owned/pv_since").json().get<double>();
  const double tariff = known ? read_curve(past["per_kwh_by_year"], rules.exchange_rate()).at(since) : 0;
  const bool capped = known && !home.rules.feed_in.empty() && since >= past["capped_from_year"].number({0, 3000}, 3000);
  ExportPolicy& exports = home.exports;
  exports.own_per_kwh = inputs.number_or("/policy/feed_in_per_kwh", known ? tariff : exports.market_value_per_kwh);
  inputs.credit_last_to(known ? past["source"].text().c_str() : "no_national_rules");
  exports.own_years = std::max(inputs.number("/policy/feed_in_years") - years_owned, 0.0);
  exports.own_cap = inputs.number_or("/policy/export_cap", capped ? home.rules.feed_in.front().export_cap : 1);
}

void read_exports(HomeInputs& inputs, const RulesFile& rules, Home& home) {
  ExportPolicy& exports = home.exports;
  exports.market_value_per_kwh = inputs.number("/policy/market_value_per_kwh");
  if (home.pv.owned_for_years) {
    read_owned_exports(inputs, rules, *home.pv.owned_for_years, home);
    return;
  }
  const std::vector<FeedInLaw>& laws = home.rules.feed_in;
  if (std::any_of(laws.begin(), laws.end(), [](const FeedInLaw& law) { return law.draft; })) {
    exports.drafts_pass = inputs.flag("/policy/eeg_2027");
  }
  exports.lead_months = static_cast<int>(inputs.number("/equipment/pv/lead_months"));
  const FeedInTerms by_law = terms_if_ordered(home, home.today);
  exports.own_per_kwh = inputs.optional("/policy/feed_in_per_kwh", by_law.tariff_per_kwh);
  if (!rules.national()) inputs.credit_last_to("no_national_rules");
  if (exports.own_per_kwh) exports.own_years = inputs.number("/policy/feed_in_years");
  exports.own_cap = inputs.optional("/policy/export_cap", std::min(by_law.export_cap, 1.0));
  if (!rules.national()) inputs.credit_last_to("no_national_rules");
}

void read_grant(HomeInputs& inputs, Home& home) {
  const std::string own_subsidy = "/policy/heat_pump_subsidy";
  if (!home.rules.grant.steps.empty() && !inputs.field(own_subsidy).present()) {
    home.household = {inputs.flag("/household/owner_occupier"), inputs.number("/household/taxable_income"),
                      inputs.flag("/household/child"), static_cast<int>(inputs.number("/household/dwellings"))};
    home.heat_pump_made_in_eu = inputs.flag("/policy/heat_pump_made_in_eu");
    home.heat_pump.subsidy = inputs.optional(own_subsidy, grant_terms(home, home.today).share);
  } else {
    home.heat_pump.subsidy = inputs.optional(own_subsidy);
    if (home.rules.grant.steps.empty()) inputs.credit_last_to("no_national_rules");
  }
}

void read_home_finance(HomeInputs& inputs, Home& home) {
  home.discount_rate = inputs.number("/finance/discount_rate");
  home.inflation = inputs.number("/finance/inflation");
  const double horizon = std::round(inputs.number("/finance/horizon_years"));
  home.horizon_years = static_cast<int>(horizon);
  home.max_wait_years = std::min(inputs.number("/finance/max_wait_years", {horizon}), horizon - 1);
  static_cast<void>(inputs.field("/finance/max_wait_years").number({0, horizon - 1}, 0));
}

}  // namespace

void read_home_money(HomeInputs& inputs, const RulesFile& rules, const HouseSummary& summary, Home& home) {
  if (rules.national()) {
    const std::string fuel_scenario = burns_fuel(home.heater) ? inputs.text("/prices/scenario") : "base";
    home.rules = rules.rules(fuel_scenario, inputs.text("/prices/electricity_scenario"));
  }
  read_prices(inputs, rules, summary, home);
  read_equipment(inputs, rules, summary, home);
  if (has_roof(home)) read_exports(inputs, rules, home);
  if (can_buy(home, Technology::heat_pump)) read_grant(inputs, home);
  home.grid_g_per_kwh = inputs.number("/emissions/grid_g_per_kwh");
  read_home_finance(inputs, home);
}

}  // namespace wattwhen
