#include "energy/house/house.h"

#include <algorithm>
#include <utility>

#include "energy/house/normals.h"

namespace wattwhen {
namespace {

// Fixed, so that the price simulation's seed never changes a house.
constexpr std::uint64_t kWeatherSeed = 1;
constexpr std::uint64_t kLoadSeed = 2;
constexpr std::size_t kPotsdam = 3;

HeatDemand demand_for_total(double heat_kwh, double water_kwh, const Series& temperature_c) {
  const double water = std::min(water_kwh, 0.6 * heat_kwh);
  return heat_demand(heat_kwh - water, water, temperature_c);
}

HeatDemand find_heat_demand(const Heating& heating, const Series& temperature_c) {
  if (heating.heat_pump_bill_kwh <= 0) return demand_for_total(heating.heat_kwh, heating.water_kwh, temperature_c);
  // Electricity is nearly proportional to heat, so a few corrections find the heat behind the bill.
  double heat_kwh = 3 * heating.heat_pump_bill_kwh;
  for (int pass = 0; pass < 4; ++pass) {
    const HeatDemand demand = demand_for_total(heat_kwh, heating.water_kwh, temperature_c);
    heat_kwh *= heating.heat_pump_bill_kwh / sum_of(heat_pump_kw(heating.pump, demand, temperature_c));
  }
  return demand_for_total(heat_kwh, heating.water_kwh, temperature_c);
}

void add_heating(const Heating& heating, const Series& temperature_c, HouseYear& year) {
  HeatDemand demand = find_heat_demand(heating, temperature_c);
  if (!year.profiles.prices.swing.empty()) heat_water_when_cheapest(year.profiles.prices, demand.water_kw);
  Series heat_kw = demand.space_kw;
  for (std::size_t hour = 0; hour < kHours; ++hour) heat_kw[hour] += demand.water_kw[hour];
  year.heat_kwh = monthly_sums(heat_kw);
  year.heat_load_kw = demand.load_kw;
  year.profiles.heat_pump_kw = heat_pump_kw(heating.pump, demand, temperature_c);
  scale(heat_kw, heating.electric ? 1 / heating.efficiency : 0);
  year.profiles.direct_heating_kw = std::move(heat_kw);
}

/// The mean of the same hour over the week before.
Series forecast_kw(const Series& kwh) {
  constexpr std::size_t kDaysBack = 7;
  Series kw(kHours);
  for (std::size_t quarter = 0; quarter < kQuarterHours; ++quarter) {
    // The day before is not over when the plan is made.
    for (std::size_t days = 2; days < 2 + kDaysBack; ++days)
      kw[(quarter / 4 + 24 * days) % kHours] += kwh[quarter] / kDaysBack;
  }
  return kw;
}

void add_car_at_cheap_hours(const Car& car, Profiles& profiles) {
  profiles.expected_household_kw = forecast_kw(profiles.household_kwh);
  const Series charging = cheapest_charging_kwh(car, profiles.prices);
  for (std::size_t quarter = 0; quarter < kQuarterHours; ++quarter) {
    profiles.household_kwh[quarter] += charging[quarter];
    profiles.expected_household_kw[quarter / 4] += charging[quarter];
  }
  profiles.has_car = car.kwh_at_home > 0;
}

void add_household(const House& house, HouseYear& year) {
  const bool southern = year.site.latitude < 0;
  Series& kwh = year.profiles.household_kwh;
  kwh =
      house.measured_kwh.empty() ? model_household_kwh(house.electricity_kwh, southern, kLoadSeed) : house.measured_kwh;
  scale(kwh, house.electricity_kwh / sum_of(kwh));
  const Series charging = car_charging_kwh(house.tariff.dynamic ? Car() : house.car);
  for (std::size_t quarter = 0; quarter < kQuarterHours; ++quarter) kwh[quarter] += charging[quarter];
  if (house.summer_time) undo_summer_time(kwh);
  if (house.tariff.dynamic) add_car_at_cheap_hours(house.car, year.profiles);
}

void add_roofs(const House& house, const Weather& weather, HouseYear& year) {
  SolarPlant places = house.solar;
  const bool has_light = !weather.global_w_m2.empty();
  if (house.plug_in_place && has_light) places.roofs.push_back(*house.plug_in_place);
  year.roof_outputs_kw = roof_outputs_kw(places, weather);
  // Without light in the weather, a roof's own series stands in.
  if (house.plug_in_place) year.profiles.plug_in_kw_per_kwp = year.roof_outputs_kw.back();
  Series light = weather.global_w_m2;
  if (!has_light) {
    light = year.roof_outputs_kw.empty() ? Series(kHours) : year.roof_outputs_kw.front();
    scale(light, 1000);
  }
  year.profiles.prices = hourly_prices(house.tariff, light);
}

void size_panels(const SolarPlant& plant, HouseYear& year) {
  year.profiles.solar_kw = plant_output_kw(plant, year.roof_outputs_kw, &Roof::kwp);
  year.profiles.extension_kw = plant_output_kw(plant, year.roof_outputs_kw, &Roof::spare_kwp);
}

}  // namespace

double climate_factor(const House& house) {
  const Monthly own_sums = house.region > 0 ? Monthly{} : monthly_sums(house.own_weather.temperature_c);
  double here = 0;
  double reference = 0;
  for (std::size_t month = 0; month < kMonths; ++month) {
    const auto hours = static_cast<double>(24 * (kFirstDayOfMonth[month + 1] - kFirstDayOfMonth[month]));
    const double mean_c = house.region > 0
                              ? kRegionNormals[static_cast<std::size_t>(house.region) - 1].months[month].temperature_c
                              : own_sums[month] / hours;
    here += hours * std::max(kHeatingLimitC - mean_c, 0.0);
    reference += hours * std::max(kHeatingLimitC - kRegionNormals[kPotsdam].months[month].temperature_c, 0.0);
  }
  return here / reference;
}

Weather weather_of(const House& house) {
  Weather weather = house.region > 0 ? generate_weather(house.region, kWeatherSeed) : house.own_weather;
  scale(weather.global_w_m2, 1 + house.extra_sunlight);
  scale(weather.diffuse_w_m2, 1 + house.extra_sunlight);
  return weather;
}

HouseYear simulate_house(const House& house) {
  const Weather weather = weather_of(house);
  HouseYear year;
  year.site = weather.site;
  year.mean_temperature_c = sum_of(weather.temperature_c) / kHours;
  if (!weather.global_w_m2.empty()) year.sunlight_kwh_m2 = sum_of(weather.global_w_m2) / 1000;
  add_roofs(house, weather, year);
  size_panels(house.solar, year);
  add_household(house, year);
  add_heating(house.heating, weather.temperature_c, year);
  return year;
}

const HouseYear& HouseCache::year(const House& house) {
  if (house_ == house) return year_;
  std::optional<House> last = std::exchange(house_, std::nullopt);
  for (std::size_t roof = 0; last && roof < std::min(last->solar.roofs.size(), house.solar.roofs.size()); ++roof) {
    last->solar.roofs[roof].kwp = house.solar.roofs[roof].kwp;
    last->solar.roofs[roof].spare_kwp = house.solar.roofs[roof].spare_kwp;
  }
  if (last == house) {
    std::erase_if(known_, [](const auto& each) { return each.first.solar_share + each.first.extension_share > 0; });
    size_panels(house.solar, year_);
  } else {
    known_.clear();
    year_ = simulate_house(house);
  }
  house_ = house;
  return year_;
}

std::vector<Flows> HouseCache::flows(const std::vector<Setup>& setups) {
  constexpr std::size_t kMostKnown = 200;
  if (known_.size() > kMostKnown) known_.clear();
  const auto find = [this](const Setup& setup) {
    return std::find_if(known_.begin(), known_.end(), [&setup](const auto& each) { return each.first == setup; });
  };
  std::vector<Setup> unknown = setups;
  std::erase_if(unknown, [&](const Setup& setup) { return find(setup) != known_.end(); });
  if (house_ && !unknown.empty()) {
    const std::vector<Flows> found = dispatch_year(year_.profiles, house_->battery, unknown);
    for (std::size_t i = 0; i < unknown.size(); ++i) known_.emplace_back(unknown[i], found[i]);
    ++runs_;
  }
  std::vector<Flows> flows;
  flows.reserve(setups.size());
  for (const Setup& setup : setups) flows.push_back(find(setup)->second);
  return flows;
}

}  // namespace wattwhen
