// The six systems of a home, and their energy.
#pragma once

#include "home/home.h"

namespace wattwhen {

struct Kit {
  std::string_view name;
  bool pv = false;
  bool battery = false;
  bool heat_pump = false;
};

constexpr std::array<Kit, 6> kKits{{{"reference", false, false, false},
                                    {"pv", true, false, false},
                                    {"pv_battery", true, true, false},
                                    {"heat_pump", false, false, true},
                                    {"heat_pump_pv", true, false, true},
                                    {"heat_pump_pv_battery", true, true, true}}};

constexpr bool includes(const Kit& kit, Technology technology) {
  return std::array{kit.pv, kit.battery, kit.heat_pump}[static_cast<std::size_t>(technology)];
}

/// The kit as this home would have it: with what it owns, and without what it has no room for.
Kit as_installed(const Home& home, const Kit& kit);

/// Whether the kit adds something, and is the smallest that leads to its equipment.
bool is_choice(const Home& home, const Kit& kit);

using KitFlows = std::array<Flows, kKits.size()>;

struct HomeEnergy {
  Monthly heat_kwh{};
  KitFlows first_year;
  /// A year in the middle of the equipment's life, under each export cap that an order can meet.
  std::vector<double> export_caps;
  std::vector<KitFlows> aged;
};

HomeEnergy home_energy(const Home& home, HouseCache& cache);

const KitFlows& aged_flows(const HomeEnergy& energy, double export_cap);

/// Gas or oil by month, with today's boiler.
Monthly fuel_kwh(const Home& home, const HomeEnergy& energy, const Kit& kit);

/// In the first year, at today's emission factors. Exports earn no credit.
double co2_kg(const Home& home, const HomeEnergy& energy, std::size_t kit);

}  // namespace wattwhen
