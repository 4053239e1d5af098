// The step from a home to the case that the studies use, so that there is one valuation engine.
#pragma once

#include "home/systems.h"
#include "project/project.h"

namespace wattwhen {

/// The components of a home's project, in order. The first three are the technologies. What the home owns runs on in
/// every system alike, so no system lists it.
enum HomeComponent : int { kPv, kBattery, kHeatPump, kInverter, kHeatPumpWorks, kBoiler };

constexpr int component_of(Technology technology) { return static_cast<int>(technology); }

Project home_project(const Home& home, const HomeEnergy& energy, const std::vector<Date>& dates);

/// The aid for ordering it today.
double aid_today(const Home& home, Technology technology);

}  // namespace wattwhen
