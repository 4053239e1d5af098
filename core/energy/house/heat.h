// Heat demand by degree-hours, and an air-source heat pump as a share of Carnot's efficiency.
#pragma once

#include "energy/house/year.h"

namespace wattwhen {

/// Above this outdoor temperature, people and sunshine supply the heat.
constexpr float kHeatingLimitC = 15;

struct HeatDemand {
  Series space_kw;
  Series water_kw;
  double design_temperature_c = 0;  ///< The coldest for which the heating is built.
  double load_kw = 0;               ///< The demand at that temperature.
};

struct HeatPump {
  double flow_temperature_c = 55;  ///< At the design temperature.
  double carnot_share = 0.5;
  bool operator==(const HeatPump&) const = default;
};

/// Spreads a year's heat over its hours.
HeatDemand heat_demand(double space_kwh, double water_kwh, const Series& temperature_c);

/// Heat per unit of electricity, defrosting included.
float coefficient_of_performance(const HeatPump& pump, float outdoor_c, float flow_c);

/// Hourly electricity of a heat pump sized for the house, with a backup rod for what it cannot cover.
Series heat_pump_kw(const HeatPump& pump, const HeatDemand& demand, const Series& temperature_c);

}  // namespace wattwhen
