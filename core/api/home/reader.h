#pragma once

#include "api/home/inputs.h"
#include "home/home.h"

namespace wattwhen {

/// What the defaults for money depend on, known before the house is simulated.
struct HouseSummary {
  std::string fuel;
  double heat_kwh = 0;
  double heat_pump_kwh = 0;  ///< Roughly.
  std::optional<double> load_filled_share;
};

/// Fills `home.house`, the heater, the battery's size and what is owned. Needs `home.today`.
HouseSummary read_house(HomeInputs& inputs, const RulesFile& rules, Home& home);

/// Fills the rest: equipment, prices, policy and finance.
void read_home_money(HomeInputs& inputs, const RulesFile& rules, const HouseSummary& summary, Home& home);

}  // namespace wattwhen
