#include "home/tipping.h"

#include <cmath>

namespace wattwhen {
namespace {

constexpr double kLowestMultiple = 0.2;
constexpr double kHighestMultiple = 3;

bool buys_within_a_year(const Project& project, const PlanValuation& plan, Technology technology) {
  return chance_within_a_year(project, plan, technology) >= 0.5;
}

Lever price_lever(const Home& home, Technology technology) {
  if (technology != Technology::heat_pump) return Lever::electricity_price;
  if (burns_fuel(home.heater)) return Lever::fuel_price;
  return home.prices.heating_meter ? Lever::heating_price : Lever::electricity_price;
}

double& lever_in(Home& home, Lever lever, Technology technology) {
  if (lever == Lever::quote) return (home.*equipment_of(technology)).cost;
  if (lever == Lever::fuel_price) return home.prices.fuel.per_kwh;
  return lever == Lever::heating_price ? home.prices.heating_per_kwh : home.prices.electricity.per_kwh;
}

}  // namespace

std::vector<TippingPoint> tipping_points(const Home& home, const HomeCase& home_case, const PlanValuation& plan,
                                         Technology technology, const Simulation& simulation, const Runner& runner) {
  const bool buys = buys_within_a_year(home_case.project, plan, technology);
  const Simulation shared = comparison_simulation(simulation);
  std::vector<TippingPoint> points;
  int run = 0;
  for (const Lever lever : {Lever::quote, price_lever(home, technology)}) {
    Home trial = home;
    double& value = lever_in(trial, lever, technology);
    const double current = value;
    const auto tips_at = [&](double multiple) {
      value = current * multiple;
      const Project project = home_project(trial, home_case.energy, home_case.dates);
      const PlanValuation tried = value_plan(project, shared, Detail::decision, runner.step(run++, kTippingRuns));
      return buys_within_a_year(project, tried, technology) != buys;
    };
    // A dearer quote speaks against buying, and dearer energy for it.
    double tipped = buys == (lever == Lever::quote) ? kHighestMultiple : kLowestMultiple;
    if (!tips_at(tipped)) continue;
    double unchanged = 1;
    for (int halving = 1; halving < kTippingRuns / 2; ++halving) {
      const double middle = std::sqrt(tipped * unchanged);
      (tips_at(middle) ? tipped : unchanged) = middle;
    }
    points.push_back({lever, std::sqrt(tipped * unchanged), !buys});
  }
  return points;
}

}  // namespace wattwhen
