// A house's physical description, and its year of energy under several systems.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "energy/house/dispatch.h"
#include "energy/house/heat.h"
#include "energy/house/load.h"
#include "energy/house/solar.h"

namespace wattwhen {

struct Heating {
  bool electric = false;  ///< Direct electric heating, as against a boiler.
  double heat_kwh = 0;
  double heat_pump_bill_kwh = 0;  ///< If above 0, the heat is what makes the heat pump use this much.
  double water_kwh = 0;           ///< The part of the heat that is hot water.
  double efficiency = 1;          ///< Of the present heater.
  HeatPump pump;
  bool operator==(const Heating&) const = default;
};

/// On a fixed tariff it holds nothing about money, so that a changed price leaves it equal.
struct House {
  int region = 0;             ///< Of the weather normals; 0 with own weather.
  double extra_sunlight = 0;  ///< On top of the normals, as a share.
  Weather own_weather;
  bool summer_time = false;
  SolarPlant solar;
  Battery battery;
  double electricity_kwh = 0;
  Series measured_kwh;  ///< If given, the load's shape by quarter-hour.
  Car car;
  Heating heating;
  std::optional<Roof> plug_in_place;
  HourlyTariff tariff;
  bool operator==(const House&) const = default;
};

struct HouseYear {
  Site site;
  double mean_temperature_c = 0;
  std::optional<double> sunlight_kwh_m2;
  Monthly heat_kwh{};
  double heat_load_kw = 0;
  std::vector<Series> roof_outputs_kw;
  Profiles profiles;
};

/// Space heating here, over that of the same building in Potsdam, the German reference climate.
double climate_factor(const House& house);

/// Generated from the normals, or the house's own.
Weather weather_of(const House& house);

/// Weather, solar output and demands: all that does not depend on what is bought.
HouseYear simulate_house(const House& house);

/// Remembers the last house and its systems. Other sizes of panels need no new year, nor do the systems without them.
class HouseCache {
 public:
  const HouseYear& year(const House& house);
  /// For the house last given to `year`.
  std::vector<Flows> flows(const std::vector<Setup>& setups);
  /// How often the systems' year has been simulated.
  int runs() const { return runs_; }

 private:
  std::optional<House> house_;
  HouseYear year_;
  std::vector<std::pair<Setup, Flows>> known_;
  int runs_ = 0;
};

}  // namespace wattwhen
