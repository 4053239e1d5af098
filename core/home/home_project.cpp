#include "home/home_project.h"

#include <cmath>

#include "home/feed_in.h"
#include "home/grant.h"
#include "home/home_market.h"

namespace wattwhen {
namespace {

Component component_from(std::string_view name, const Equipment& equipment, int cost_factor) {
  Component component;
  component.name = name;
  component.cost = equipment.cost;
  component.cost_factor = cost_factor;
  component.maintenance = equipment.upkeep;
  component.lifetime_years = equipment.lifetime_years;
  if (equipment.subsidy) component.subsidy.steps = {{0, *equipment.subsidy}};
  return component;
}

/// Takes a part's share out of `whole`.
Component split_off(std::string_view name, const PartOfQuote& part, Component& whole) {
  Component component = whole;
  component.name = name;
  component.cost = whole.cost * part.share;
  component.maintenance = 0;
  component.grant = {};
  component.lifetime_years = part.lifetime_years;
  whole.cost -= component.cost;
  return component;
}

/// The grant is a share while the expected price is under the eligible cost, and a fixed sum above it. The eligible
/// cost is nominal, so inflation wears it down.
void schedule_grant(const Home& home, const std::vector<Date>& dates, Component& heat_pump) {
  heat_pump.subsidy = {};
  for (const Date date : dates) {
    const double year = years_between(home.today, date);
    const GrantTerms terms = grant_terms(home, date);
    const double eligible = terms.eligible_cost * std::pow(1 + home.inflation, -year);
    const bool capped = home.heat_pump.cost * std::pow(1 + home.heat_pump.cost_growth, year) > eligible;
    heat_pump.subsidy.steps.push_back({year, capped ? 0 : terms.share});
    heat_pump.grant.steps.push_back({year, capped ? terms.share * eligible : 0});
  }
}

std::vector<Component> home_components(const Home& home, const std::vector<Date>& dates) {
  const Prices& prices = home.prices;
  const double meter_charge = prices.heating_meter ? prices.heating_standing_charge : 0;

  Component pv = component_from("pv", home.pv, kPvCost);
  pv.maintenance += prices.smart_meter_fee;
  const Component inverter = split_off("inverter", home.inverter, pv);

  Component battery = component_from("battery", home.battery, kBatteryCost);
  battery.retrofit_to = kPv;
  battery.retrofit_cost = home.battery_retrofit_cost;

  Component heat_pump = component_from("heat_pump", home.heat_pump, kHeatPumpCost);
  heat_pump.maintenance += prices.heating_meter ? meter_charge : -prices.heat_pump_rebate;
  schedule_grant(home, dates, heat_pump);
  const Component works = split_off("heat_pump_works", home.heat_pump_works, heat_pump);

  Component boiler = component_from("boiler", home.boiler, -1);
  boiler.maintenance += home.heater.fuel == Fuel::electric ? meter_charge : prices.gas_standing_charge;
  boiler.remaining_years = years_between(home.today, heater_end(home));
  return {pv, battery, heat_pump, inverter, works, boiler};
}

System system_for(const Home& home, const HomeEnergy& energy, std::size_t index) {
  const Kit& kit = kKits[index];
  const Flows& flows = energy.aged.front()[index];
  System system;
  system.name = kit.name;
  std::vector<int>& components = system.components;
  if (kit.pv && !owns(home, Technology::pv)) components = {kPv, kInverter};
  if (kit.battery) components.push_back(kBattery);
  if (kit.heat_pump) components.insert(components.end(), {kHeatPump, kHeatPumpWorks});
  if (!as_installed(home, kit).heat_pump) components.push_back(kBoiler);

  const double fuel = sum_of(fuel_kwh(home, energy, kit));
  system.purchases = {{kElectricity, sum_of(flows.household_grid)},
                      {kHeatPumpTariff, sum_of(flows.heating_grid)},
                      {kFuel, fuel},
                      {kNewBoiler, fuel}};
  if (owns(home, Technology::pv)) system.sales = {{kOwnedFeedIn, sum_of(flows.exported)}};
  return system;
}

Contract feed_in_contract(const Home& home, const HomeEnergy& energy, const std::vector<Date>& dates) {
  Contract contract{"feed_in", kPv, {}};
  for (const Date date : dates) {
    const FeedInTerms terms = terms_if_ordered(home, date);
    Vintage vintage;
    vintage.from_year = years_between(home.today, date);
    vintage.price = export_prices(home, terms, vintage.from_year);
    for (std::size_t kit = 0; kit < kKits.size(); ++kit) {
      if (!is_choice(home, kKits[kit])) continue;
      vintage.sales_kwh.push_back(sum_of(aged_flows(energy, terms.export_cap)[kit].exported));
    }
    contract.vintages.push_back(std::move(vintage));
  }
  return contract;
}

}  // namespace

Project home_project(const Home& home, const HomeEnergy& energy, const std::vector<Date>& dates) {
  Project project;
  project.market = home_market(home);
  project.finance = {home.discount_rate, Accounting::common_horizon, 0, home.horizon_years, {}};
  for (const Date date : dates) project.finance.dates.push_back(years_between(home.today, date));
  project.components = home_components(home, dates);
  project.reference = system_for(home, energy, 0);
  for (std::size_t kit = 0; kit < kKits.size(); ++kit) {
    if (is_choice(home, kKits[kit])) project.systems.push_back(system_for(home, energy, kit));
  }
  if (can_buy(home, Technology::pv)) project.contract = feed_in_contract(home, energy, dates);
  return project;
}

double aid_today(const Home& home, Technology technology) {
  const Equipment& equipment = home.*equipment_of(technology);
  if (technology == Technology::heat_pump) return grant_for(grant_terms(home, home.today), equipment.cost);
  return equipment.cost * equipment.subsidy.value_or(0);
}

}  // namespace wattwhen
