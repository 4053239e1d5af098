#include "home/systems.h"

#include <algorithm>

#include "home/feed_in.h"

namespace wattwhen {
namespace {

/// With what its technologies need.
unsigned completed(unsigned bits) {
  for (const Technology* technology : technologies()) {
    if (Kit{"", bits}.has(*technology) && technology->needs != nullptr) bits |= 1U << technology->needs->index();
  }
  return bits;
}

unsigned first_step_bits(const Home& home) {
  unsigned bits = 0;
  for (const Technology* technology : technologies()) {
    if (technology->is_first_step() && technology->in(home).buyable()) bits |= 1U << technology->index();
  }
  return bits;
}

/// Later technologies stand first, but one that needs another follows it: `heat_pump_pv_battery`.
std::string kit_name(const Kit& kit) {
  std::string name;
  for (const Technology* technology : technologies()) {
    if (!kit.has(*technology)) continue;
    const std::string own(technology->name);
    name = name.empty() ? own : technology->needs != nullptr ? name + '_' + own : own + '_' + name;
  }
  return name.empty() ? "reference" : name;
}

Setup setup_for(const Home& home, const Kit& kit, double export_cap, bool aged, double year) {
  Setup setup;
  for (const Technology* technology : technologies()) {
    if (is_installed(home, kit, *technology, year)) technology->equip(home, aged, year, setup);
  }
  if (setup.solar_share > 0) setup.export_cap_kw += export_cap * total_kwp(home.house.solar);
  return setup;
}

std::vector<Period> periods_of(const Home& home) {
  std::vector<double> starts{0};
  for (const Technology* technology : technologies()) {
    for (const double year : technology->changes(home)) {
      if (year < home.horizon_years) starts.push_back(year);
    }
  }
  std::sort(starts.begin(), starts.end());
  starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
  std::vector<Period> periods;
  for (const double year : starts) {
    if (!periods.empty()) periods.back().until_year = year;
    periods.push_back({year, kForever, {}});
  }
  return periods;
}

/// Storage heaters charge at night and on a meter of their own, so neither panels nor a battery feed them.
void add_night_charging(const Home& home, const HomeEnergy& energy, Flows& flows) {
  for (std::size_t month = 0; month < kMonths; ++month) {
    flows.heating[month] = flows.heating_grid[month] = energy.heat_kwh[month] / home.house.heating.efficiency;
  }
}

template <typename Item>
std::size_t find_or_add(std::vector<Item>& values, const Item& value) {
  const auto place = static_cast<std::size_t>(std::find(values.begin(), values.end(), value) - values.begin());
  if (place == values.size()) values.push_back(value);
  return place;
}

}  // namespace

const std::vector<Kit>& kits() {
  static const std::vector<Kit> all = [] {
    std::vector<Kit> found;
    for (unsigned bits = 0; bits < 1U << technologies().size(); ++bits) {
      if (completed(bits) == bits) found.push_back({kit_name({"", bits}), bits});
    }
    return found;
  }();
  return all;
}

std::size_t kit_with(unsigned bits) {
  std::size_t kit = 0;
  for (bits = completed(bits); kits()[kit].bits != bits;) ++kit;
  return kit;
}

bool is_installed(const Home& home, const Kit& kit, const Technology& technology, double year) {
  const Equipment& equipment = technology.in(home);
  if (technology.needs != nullptr && !is_installed(home, kit, *technology.needs, year)) return false;
  return equipment.owned() ? year < equipment.years_left : equipment.buyable() && kit.has(technology);
}

bool keeps_heater(const Home& home, const Kit& kit) {
  return std::none_of(technologies().begin(), technologies().end(), [&](const Technology* technology) {
    return technology->replaces_heater() && is_installed(home, kit, *technology);
  });
}

bool can_replace_heater(const Home& home) {
  return keeps_heater(home, kits().front()) && !keeps_heater(home, kits().back());
}

std::size_t kit_to_buy(const Home& home, unsigned bits) {
  return kit_with(bits == 0 ? 0 : bits | first_step_bits(home));
}

int system_with(const Home& home, unsigned bits) {
  const std::vector<std::size_t> choices = kits_to_choose(home);
  return static_cast<int>(std::find(choices.begin(), choices.end(), kit_to_buy(home, bits)) - choices.begin());
}

bool is_listed(const Home& home, const Kit& kit) {
  return std::all_of(technologies().begin(), technologies().end(), [&](const Technology* technology) {
    return !kit.has(*technology) || technology->is_listed(home);
  });
}

std::vector<std::size_t> kits_to_choose(const Home& home) {
  unsigned buyable = 0;
  for (const Technology* technology : technologies()) {
    if (technology->in(home).buyable()) buyable |= 1U << technology->index();
  }
  const unsigned first = first_step_bits(home);
  std::vector<std::size_t> choices;
  for (std::size_t kit = 1; kit < kits().size(); ++kit) {
    if (completed((kits()[kit].bits & buyable) | first) == kits()[kit].bits) choices.push_back(kit);
  }
  return choices;
}

HomeEnergy no_energy() { return {{}, 0, KitFlows(kits().size()), {{0, kForever, KitFlows(kits().size())}}, {}}; }

HomeEnergy home_energy(const Home& home, HouseCache& cache, Years years) {
  HomeEnergy energy;
  const HouseYear& simulated_year = cache.year(home.house);
  energy.heat_kwh = simulated_year.heat_kwh;
  for (const float price : simulated_year.profiles.prices.spot) energy.negative_hours += price < 0 ? 1 : 0;
  energy.periods = periods_of(home);
  const double cap =
      (home.pv.owned() ? terms_if_commissioned(home, home.exports.commissioned) : terms_if_ordered(home, home.today))
          .export_cap;
  std::vector<double> caps{cap};
  for (const FeedInLaw& law : home.rules.feed_in) {
    if (!home.pv.buyable()) break;
    if (law.from > home.today) find_or_add(caps, terms_if_commissioned(home, law.from).export_cap);
    if (home.exports.drafts_fail_chance > 0) find_or_add(caps, terms_if_ordered(home, home.today, false).export_cap);
  }
  for (auto later = caps.begin() + 1; later != caps.end(); ++later)
    energy.under_later_caps.emplace_back(*later, KitFlows());

  // Kits that come to the same equipment share a lane.
  std::vector<Setup> setups;
  std::vector<std::size_t> lanes;
  std::vector<KitFlows*> wanted;
  const auto add_kits = [&](KitFlows& flows, double export_cap, bool aged, double year) {
    for (const Kit& kit : kits()) {
      const Kit& bought = aged ? kits()[kit_to_buy(home, kit.bits)] : kit;
      lanes.push_back(find_or_add(setups, setup_for(home, bought, export_cap, aged, year)));
    }
    wanted.push_back(&flows);
  };
  if (years == Years::all) add_kits(energy.first_year, cap, false, 0);
  for (Period& period : energy.periods) add_kits(period.flows, cap, true, period.from_year);
  for (auto& under_cap : energy.under_later_caps) add_kits(under_cap.second, under_cap.first, true, 0);

  const std::vector<Flows> simulated = cache.flows(setups);
  auto lane = lanes.begin();
  for (KitFlows* flows : wanted) {
    for (const Kit& kit : kits()) {
      flows->push_back(simulated[*lane++]);
      if (home.heater.fuel == Fuel::night_storage && keeps_heater(home, kit))
        add_night_charging(home, energy, flows->back());
    }
  }
  return energy;
}

const Period& period_in(const HomeEnergy& energy, double year) {
  return *std::find_if(energy.periods.begin(), energy.periods.end(),
                       [year](const Period& period) { return year < period.until_year; });
}

const KitFlows& aged_flows(const HomeEnergy& energy, double export_cap) {
  for (const auto& under_cap : energy.under_later_caps) {
    if (under_cap.first == export_cap) return under_cap.second;
  }
  return energy.periods.front().flows;
}

Monthly fuel_kwh(const Home& home, const HomeEnergy& energy, const Kit& kit) {
  if (uses_electricity(home.heater.fuel) || !keeps_heater(home, kit)) return {};
  Monthly fuel = energy.heat_kwh;
  for (double& kwh : fuel) kwh /= home.house.heating.efficiency;
  return fuel;
}

double co2_kg(const Home& home, const HomeEnergy& energy, std::size_t kit) {
  const Flows& flows = energy.first_year[kit];
  const double grid_kwh = sum_of(flows.household_grid) + sum_of(flows.heating_grid);
  return (grid_kwh * home.grid_g_per_kwh + sum_of(fuel_kwh(home, energy, kits()[kit])) * home.heater.fuel_g_per_kwh) /
         1000;
}

}  // namespace wattwhen
