#include <algorithm>
#include <cmath>

#include "api/home/reader.h"
#include "api/home/uploads.h"
#include "energy/house/normals.h"

namespace wattwhen {
namespace {

constexpr double kMostKwp = 100;
constexpr Range kPositiveFact{0.01, 1e5};

Site read_site(HomeInputs& inputs, double local_offset_hours, House& house) {
  if (const Field weather = inputs.field("/home/weather"); weather.present()) {
    house.own_weather = read_weather(weather, local_offset_hours);
    const Site& site = house.own_weather.site;
    house.summer_time = site.latitude > 35 && site.longitude > -11 && site.longitude < 29;
    return site;
  }
  const std::string postcode = inputs.text("/home/postcode");
  const std::optional<int> region = region_of_postcode(postcode);
  if (!region) {
    inputs.field("/home/postcode")
        .refuse("unknown_postcode", "is not a German postcode of five digits; elsewhere, give /home/weather",
                detail("name", postcode.substr(0, 20)));
  }
  house.region = *region;
  house.summer_time = true;
  return site_of_region(*region);
}

void read_electricity(HomeInputs& inputs, double people, bool southern, House& house, HouseSummary& summary) {
  const std::string path = "/home/electricity_kwh";
  if (const Field load = inputs.field("/home/load"); load.present()) {
    FilledLoad filled = fill_load(read_load(load), southern);
    house.measured_kwh = std::move(filled.kwh);
    load.limit(sum_of(house.measured_kwh), 100000, "kWh a year");
    house.electricity_kwh = inputs.number_or(path, sum_of(house.measured_kwh));
    if (!inputs.field(path).present()) house.electricity_kwh = sum_of(house.measured_kwh);
    summary.load_filled_share = filled.filled_share;
    if (filled.filled_share > 0.5) {
      inputs.warn("/home/load", "load_mostly_filled", "covers less than half of the year; the rest is modelled",
                  detail("share", filled.filled_share));
    }
  } else {
    house.electricity_kwh = inputs.number(path, {people});
  }
  inputs.expect_usual(path, {800, 15000});

  const double km = inputs.number("/home/car/km");
  if (km == 0) return;
  house.car.home_by_day = inputs.text("/home/car/at_home") == "daytime";
  const double kwh = km / 100 * inputs.number("/home/car/kwh_per_100km");
  house.car.kwh_at_home = kwh * inputs.number("/home/car/home_share");
}

double read_roof_kwp(HomeInputs& inputs, const std::string& path) {
  const Field given = inputs.field(path);
  if (!given.present() || given.json() <= kMostKwp) {
    inputs.expect_usual(path, {0, 30});
    return inputs.number(path);
  }
  const double kwp = given.json().get<double>() / 1000;
  inputs.warn(path, "watts_as_kwp", "looks like watts, and is read as " + number_text(kwp) + " kWp",
              detail("used", kwp));
  inputs.record_number(path, kwp, inputs.default_number(path));
  return kwp;
}

Roof read_roof(HomeInputs& inputs, const std::string& path, const Site& site, double local_offset_hours) {
  Roof roof;
  roof.kwp = read_roof_kwp(inputs, path + "/kwp");
  if (const Field series = inputs.field(path + "/series"); series.present()) {
    read_roof_series(series, local_offset_hours, site, roof);
  } else {
    const Field weather = inputs.field("/home/weather");
    if (weather.present()) static_cast<void>(weather["global_w_m2"].json());
    roof.tilt_degrees = inputs.number(path + "/tilt");
    roof.facing_degrees = inputs.number(path + "/facing", {0, site.latitude < 0 ? "south" : "north"});
    const double to_pole = std::cos(roof.facing_degrees * kRadiansPerDegree) * (site.latitude < 0 ? -1 : 1);
    if (roof.tilt_degrees >= 20 && to_pole > 0.85 && std::abs(site.latitude) > 20) {
      inputs.warn(path + "/facing", "north_facing", "points away from the sun: 0 is north and 180 is south");
    }
  }
  roof.shading = inputs.number(path + "/shading");
  return roof;
}

std::optional<double> read_years_owned(HomeInputs& inputs, const std::string& path, Date today) {
  const std::optional<double> since = inputs.optional(path);
  if (!since) return std::nullopt;
  static_cast<void>(inputs.field(path).number({1990, std::floor(calendar_year(today))}));
  return std::max(calendar_year(today) - (*since + 0.5), 0.0);
}

void read_solar(HomeInputs& inputs, const Site& site, double local_offset_hours, Home& home) {
  SolarPlant& plant = home.house.solar;
  const Field roofs = inputs.field("/home/roofs");
  for (std::size_t i = 0; i < (roofs.present() ? roofs.json().size() : 1); ++i) {
    plant.roofs.push_back(read_roof(inputs, "/home/roofs/" + std::to_string(i), site, local_offset_hours));
  }
  roofs.limit(total_kwp(plant), kMostKwp, "kWp");
  home.pv.owned_for_years = read_years_owned(inputs, "/home/owned/pv_since", home.today);
  if (owns(home, Technology::pv) && !has_roof(home)) {
    inputs.field("/home/owned/pv_since").refuse("conflicting_fields", "needs a roof that describes the panels");
  }
  if (!has_roof(home)) return;
  if (home.house.region > 0) home.house.extra_sunlight = inputs.number("/home/extra_sunlight");
  plant.losses = inputs.number("/equipment/pv/losses");
  plant.inverter_kw_per_kwp = inputs.number("/equipment/inverter/kw_per_kwp");
}

void read_battery(HomeInputs& inputs, Home& home) {
  const std::string path = "/home/battery_kwh";
  home.battery.owned_for_years = read_years_owned(inputs, "/home/owned/battery_since", home.today);
  if (owns(home, Technology::battery) && !owns(home, Technology::pv)) {
    inputs.field("/home/owned/battery_since").refuse("battery_without_solar", "needs solar panels that are owned too");
  }
  if (!has_roof(home)) {
    const Field size = inputs.field(path);
    if (size.present() && size.json() > 0) size.refuse("battery_without_solar", "needs a roof with solar panels");
    return;
  }
  const double sized_for = std::min(home.house.electricity_kwh / 1000, total_kwp(home.house.solar));
  home.battery_kwh = inputs.number_or(path, std::max(std::round(inputs.default_number(path) * sized_for), 1.0));
  inputs.expect_usual(path, {0, 30});
  if (home.battery_kwh == 0) {
    home.battery.owned_for_years.reset();
    return;
  }
  home.house.battery = {inputs.number("/equipment/battery/kw_per_kwh"), inputs.number("/equipment/battery/efficiency"),
                        inputs.number("/equipment/battery/standby_w")};
}

/// The bill in kWh, if there is one.
std::optional<double> read_heating_bill(HomeInputs& inputs, const RulesFile& rules, const std::string& fuel) {
  std::string unit;
  for (const std::string each : {"kwh", "m3", "litres"}) {
    const Field amount = inputs.field("/home/heating/" + each);
    if (!amount.present()) continue;
    if (!unit.empty()) amount.refuse("conflicting_fields", "cannot stand beside " + unit + ": give the amount once");
    if (each != "kwh" && fuel != (each == "m3" ? "gas" : "oil")) {
      amount.refuse("conflicting_fields", "is not a unit of the fuel " + fuel);
    }
    unit = each;
  }
  if (unit.empty()) return std::nullopt;
  const std::string path = "/home/heating/" + unit;
  const auto amount = inputs.field(path).json().get<double>();
  if (unit != "kwh") {
    inputs.optional(path);
    if (amount >= 8000) inputs.warn(path, "kwh_as_" + unit, "is so high that it may be in kWh");
    return amount * rules.section("fuels")[unit == "m3" ? "gas_kwh_per_m3" : "oil_kwh_per_litre"].number(kPositiveFact);
  }
  if (fuel == "oil" && amount <= 6000) {
    inputs.warn(path, "litres_as_kwh", "is so low that it may be in litres; a litre of oil holds about 10 kWh");
  } else if (fuel == "gas" && amount <= 4000) {
    inputs.warn(path, "m3_as_kwh", "is so low that it may be in cubic metres; one of gas holds about 10 kWh");
  } else {
    inputs.expect_usual(path, {500, fuel == "heat_pump" ? 20000.0 : 70000.0});
  }
  return amount;
}

void read_heater(HomeInputs& inputs, const RulesFile& rules, const std::string& fuel, Home& home) {
  Heater& heater = home.heater;
  heater.fuel = fuel == "gas"        ? Fuel::gas
                : fuel == "oil"      ? Fuel::oil
                : fuel == "electric" ? Fuel::electric
                                     : Fuel::heat_pump;
  heater.age_years = inputs.number("/home/heating/age_years", {0, fuel});
  if (heater.fuel == Fuel::heat_pump) {
    home.heat_pump.owned_for_years = heater.age_years;
    return;
  }
  home.boiler.lifetime_years = inputs.number("/equipment/boiler/lifetime_years", {0, fuel});
  heater.working = inputs.flag("/home/heating/working");
  if (heater.working) {
    heater.remaining_years =
        inputs.number("/home/heating/remaining_years", {heater.age_years - home.boiler.lifetime_years});
  }
  if (heater.fuel == Fuel::gas) heater.single_floor = inputs.flag("/home/heating/single_floor");
  home.house.heating.electric = heater.fuel == Fuel::electric;
  home.house.heating.efficiency = inputs.number("/home/heating/efficiency", {heater.age_years, fuel});
  heater.new_efficiency = inputs.default_number("/home/heating/efficiency", {0, fuel});
  if (burns_fuel(heater)) heater.fuel_g_per_kwh = rules.section("fuels")[fuel + "_g_per_kwh"].number({0, 2000});
}

void read_heat(HomeInputs& inputs, const RulesFile& rules, double people, Home& home, HouseSummary& summary) {
  Heating& heating = home.house.heating;
  const Field demand = rules.section("heat_demand");
  const std::string emitters = inputs.text("/home/heating/emitters");
  heating.pump = {inputs.number("/home/heating/flow_temperature_c", {0, emitters}),
                  inputs.number("/equipment/heat_pump/carnot_share")};
  if (inputs.text("/home/heating/hot_water") == "central") {
    heating.water_kwh = people * demand["hot_water_kwh_per_person"].number(kPositiveFact) +
                        demand["hot_water_losses_kwh"].number({0, kPositiveFact.max});
  }
  const bool has_pump = home.heater.fuel == Fuel::heat_pump;
  // A season's mean conditions. Only defaults rest on this figure, never the flows.
  const double rough_factor =
      coefficient_of_performance(heating.pump, 3, static_cast<float>(0.7 * heating.pump.flow_temperature_c + 6));
  const double heat_per_kwh = has_pump ? rough_factor : heating.efficiency;

  std::optional<double> bill_kwh = read_heating_bill(inputs, rules, summary.fuel);
  const auto building = [&](const std::string& path) {
    return bill_kwh && !inputs.field(path).present() ? inputs.default_number(path) : inputs.number(path);
  };
  const double area_m2 = building("/home/heating/floor_area_m2");
  const double kwh_per_m2 = read_curve(demand["kwh_per_m2_by_year_built"]).at(building("/home/heating/year_built"));
  const double estimate_kwh = (area_m2 * kwh_per_m2 * climate_factor(home.house) + heating.water_kwh) / heat_per_kwh;
  if (!bill_kwh || inputs.field("/home/heating/kwh").present()) {
    bill_kwh = inputs.number_or("/home/heating/kwh", estimate_kwh);
  }
  summary.heat_kwh = *bill_kwh * heat_per_kwh;
  summary.heat_pump_kwh = summary.heat_kwh / rough_factor;
  (has_pump ? heating.heat_pump_bill_kwh : heating.heat_kwh) = has_pump ? *bill_kwh : summary.heat_kwh;
}

}  // namespace

HouseSummary read_house(HomeInputs& inputs, const RulesFile& rules, Home& home) {
  HouseSummary summary;
  const bool in_germany = rules.national() && rules.section("country").text() == "DE";
  const double local_offset_hours = read_local_offset(inputs.field("/home/weather"), in_germany);
  const Site site = read_site(inputs, local_offset_hours, home.house);
  if (!in_germany && home.house.region > 0) {
    inputs.warn("/home/weather", "german_weather", "is not given, so the weather of a German postcode stands in");
  }
  const double people = inputs.number("/home/people");
  read_electricity(inputs, people, site.latitude < 0, home.house, summary);
  summary.fuel = inputs.text("/home/heating/fuel");
  read_heater(inputs, rules, summary.fuel, home);
  read_heat(inputs, rules, people, home, summary);
  read_solar(inputs, site, local_offset_hours, home);
  read_battery(inputs, home);
  return summary;
}

}  // namespace wattwhen
