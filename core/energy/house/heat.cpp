#include "energy/house/heat.h"

#include <algorithm>
#include <cmath>

namespace wattwhen {
namespace {

constexpr float kRoomC = 20;
constexpr float kHotWaterFlowC = 55;

/// Kelvin below the heating limit. Walls store heat, so the building feels the last day's weather too.
Series heating_degrees(const Series& temperature_c) {
  Series degrees(kHours);
  float walls_c = temperature_c.front();
  for (std::size_t hour = 0; hour < kHours; ++hour) {
    walls_c += (temperature_c[hour] - walls_c) / 24;
    degrees[hour] = std::max(kHeatingLimitC - (0.4F * temperature_c[hour] + 0.6F * walls_c), 0.0F);
  }
  return degrees;
}

/// The tank is reheated before the morning's showers, at midday and in the evening.
float hot_water_share(std::size_t hour_of_day) {
  if (hour_of_day == 5 || hour_of_day == 19) return 0.2F;
  return hour_of_day >= 11 && hour_of_day < 14 ? 0.2F : 0;
}

}  // namespace

HeatDemand heat_demand(double space_kwh, double water_kwh, const Series& temperature_c) {
  HeatDemand demand{heating_degrees(temperature_c), Series(kHours)};
  const double degrees = sum_of(demand.space_kw);
  // Heating is designed for a harder winter than that of a mean year.
  constexpr double kHardWinterK = 4;
  const double coldest = *std::max_element(demand.space_kw.begin(), demand.space_kw.end()) + kHardWinterK;
  // Where it is hardly ever cold, a heating bill can only be for hot water.
  const bool has_winter = degrees > 1000;
  const double kw_per_kelvin = has_winter ? space_kwh / degrees : 0;
  const double daily_water_kwh = (has_winter ? water_kwh : water_kwh + space_kwh) / kDays;
  scale(demand.space_kw, kw_per_kelvin);
  for (std::size_t hour = 0; hour < kHours; ++hour) {
    demand.water_kw[hour] = static_cast<float>(daily_water_kwh) * hot_water_share(hour % 24);
  }
  demand.design_temperature_c = kHeatingLimitC - coldest;
  demand.load_kw = kw_per_kelvin * coldest + daily_water_kwh / 24;
  return demand;
}

float coefficient_of_performance(const HeatPump& pump, float outdoor_c, float flow_c) {
  constexpr float kCondenserK = 4;
  constexpr float kEvaporatorK = 7;
  constexpr float kLeastLiftK = 25;  // Below it, pumps and fans dominate.
  const float condensing_c = flow_c + kCondenserK;
  const float lift_k = std::max(condensing_c - (outdoor_c - kEvaporatorK), kLeastLiftK);
  // Damp air near freezing ices the evaporator.
  const float defrosting = 0.1F * std::max(1 - std::abs(outdoor_c - 1) / 6, 0.0F);
  return std::max(static_cast<float>(pump.carnot_share) * (condensing_c + 273.15F) / lift_k * (1 - defrosting), 1.0F);
}

Series heat_pump_kw(const HeatPump& pump, const HeatDemand& demand, const Series& temperature_c) {
  // The pump alone covers 65 % of the load at the design temperature, and gains 2.5 % with each kelvin above it.
  const auto design_c = static_cast<float>(demand.design_temperature_c);
  const auto design_kw = static_cast<float>(0.65 * demand.load_kw);
  const float flow_span_k = static_cast<float>(pump.flow_temperature_c) - kRoomC;
  Series electricity_kw(kHours);
  for (std::size_t hour = 0; hour < kHours; ++hour) {
    const float outdoor_c = temperature_c[hour];
    // Radiators give off heat with the 1.3rd power of their excess temperature, which bends the heating curve.
    const float load = std::clamp((kRoomC - outdoor_c) / (kRoomC - design_c), 0.0F, 1.0F);
    const float flow_c = kRoomC + flow_span_k * (load + std::sqrt(load)) / 2;
    const float capacity_kw = design_kw * std::max(1 + 0.025F * (outdoor_c - design_c), 0.0F);
    const float pumped_kw = std::min(demand.space_kw[hour], capacity_kw);
    const float rod_kw = demand.space_kw[hour] - pumped_kw;
    electricity_kw[hour] = rod_kw + pumped_kw / coefficient_of_performance(pump, outdoor_c, flow_c) +
                           demand.water_kw[hour] / coefficient_of_performance(pump, outdoor_c, kHotWaterFlowC);
  }
  return electricity_kw;
}

}  // namespace wattwhen
