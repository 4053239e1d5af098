#include "home/systems.h"

#include <algorithm>
#include <cmath>

#include "home/feed_in.h"

namespace wattwhen {
namespace {

/// What is left of new equipment's output or capacity: now, or on average over the years that remain of its life.
double share_left(const Equipment& equipment, bool aged) {
  const double age = std::min(equipment.owned_for_years.value_or(0), equipment.lifetime_years);
  return std::pow(1 - equipment.ageing, aged ? (age + equipment.lifetime_years) / 2 : age);
}

Setup setup_for(const Home& home, const Kit& kit, double export_cap, bool aged) {
  const Kit installed = as_installed(home, kit);
  if (!installed.pv) return {0, 0, 0, installed.heat_pump};
  return {share_left(home.pv, aged), installed.battery ? home.battery_kwh * share_left(home.battery, aged) : 0,
          export_cap * total_kwp(home.house.solar), installed.heat_pump};
}

template <typename Value>
std::size_t find_or_add(std::vector<Value>& values, const Value& value) {
  const auto place = static_cast<std::size_t>(std::find(values.begin(), values.end(), value) - values.begin());
  if (place == values.size()) values.push_back(value);
  return place;
}

}  // namespace

Kit as_installed(const Home& home, const Kit& kit) {
  const auto has = [&](Technology technology) {
    return can_have(home, technology) && (includes(kit, technology) || owns(home, technology));
  };
  return {kit.name, has(Technology::pv), has(Technology::battery), has(Technology::heat_pump)};
}

bool is_choice(const Home& home, const Kit& kit) {
  bool adds = false;
  for (const Technology technology : kTechnologies) {
    if (!includes(kit, technology)) continue;
    // Owned panels are named only where a battery needs them.
    const bool needed = technology == Technology::pv && kit.battery && owns(home, technology);
    if (!can_buy(home, technology) && !needed) return false;
    adds = adds || !needed;
  }
  return adds;
}

HomeEnergy home_energy(const Home& home, HouseCache& cache) {
  HomeEnergy energy;
  energy.heat_kwh = cache.year(home.house).heat_kwh;
  energy.export_caps = {terms_if_ordered(home, home.today).export_cap};
  for (const FeedInLaw& law : home.rules.feed_in) {
    if (law.from > home.today) find_or_add(energy.export_caps, terms_if_commissioned(home, law.from).export_cap);
  }

  // Kits that come to the same equipment share a lane.
  std::vector<Setup> setups;
  std::vector<std::size_t> lanes;
  const auto add_kits = [&](double export_cap, bool aged) {
    for (const Kit& kit : kKits) lanes.push_back(find_or_add(setups, setup_for(home, kit, export_cap, aged)));
  };
  add_kits(energy.export_caps.front(), false);
  for (const double export_cap : energy.export_caps) add_kits(export_cap, true);

  const std::vector<Flows>& flows = cache.flows(setups);
  auto lane = lanes.begin();
  for (Flows& kit : energy.first_year) kit = flows[*lane++];
  energy.aged.resize(energy.export_caps.size());
  for (KitFlows& kits : energy.aged) {
    for (Flows& kit : kits) kit = flows[*lane++];
  }
  return energy;
}

const KitFlows& aged_flows(const HomeEnergy& energy, double export_cap) {
  for (std::size_t i = 0; i < energy.export_caps.size(); ++i) {
    if (energy.export_caps[i] == export_cap) return energy.aged[i];
  }
  return energy.aged.front();
}

Monthly fuel_kwh(const Home& home, const HomeEnergy& energy, const Kit& kit) {
  if (!burns_fuel(home.heater) || kit.heat_pump) return {};
  Monthly fuel = energy.heat_kwh;
  for (double& kwh : fuel) kwh /= home.house.heating.efficiency;
  return fuel;
}

double co2_kg(const Home& home, const HomeEnergy& energy, std::size_t kit) {
  const Flows& flows = energy.first_year[kit];
  const double grid_kwh = sum_of(flows.household_grid) + sum_of(flows.heating_grid);
  return (grid_kwh * home.grid_g_per_kwh + sum_of(fuel_kwh(home, energy, kKits[kit])) * home.heater.fuel_g_per_kwh) /
         1000;
}

}  // namespace wattwhen
