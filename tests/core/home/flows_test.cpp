#include <cmath>

#include "energy/house/weather.h"
#include "home/homes.h"

namespace wattwhen::homes {
namespace {

/// A series of the household's clock, as a file on a clock `hours_behind` it would hold it.
Json on_other_clock(Series series, int hours_behind) {
  std::rotate(series.begin(), series.begin() + hours_behind, series.end());
  return series;
}

Json potsdam_weather_in_utc() {
  const Weather weather = generate_weather(4, 1);
  return {{"latitude", weather.site.latitude},
          {"longitude", weather.site.longitude},
          {"utc_offset_hours", 0},
          {"temperature_c", on_other_clock(weather.temperature_c, 1)},
          {"global_w_m2", on_other_clock(weather.global_w_m2, 1)},
          {"diffuse_w_m2", on_other_clock(weather.diffuse_w_m2, 1)}};
}

}  // namespace

TEST_CASE("Berlin's yield is within 8 % of PVGIS", "[home]") {
  const Json flows = flows_of(potsdam(R"({"home": {"postcode": "10115", "roofs": [{"kwp": 4, "tilt": 35}]},
                                          "equipment": {"pv": {"losses": 0.1751}}})"));
  CHECK(number(flows, "/pv/pv_kwh") == Approx(4026).epsilon(0.08));
  const auto months = flows["pv"]["monthly"]["pv_kwh"].get<Monthly>();
  CHECK(months[10] + months[11] + months[0] + months[1] == Approx(146 + 105 + 121 + 210).epsilon(0.15));
}

TEST_CASE("self-sufficiency is within 5 points of HTW Berlin's", "[home]") {
  const auto self_sufficiency = [](double mwh, double kwp, double battery_kwh) {
    const Json request = with(with(potsdam(), "/home/electricity_kwh", 1000 * mwh), "/home/roofs/0/kwp", kwp * mwh);
    return number(flows_of(with(request, "/home/battery_kwh", battery_kwh * mwh)), "/pv_battery/self_sufficiency");
  };
  const double mwh = GENERATE(3, 5);
  CHECK(self_sufficiency(mwh, 1, 0) == Approx(0.30).margin(0.05));
  CHECK(self_sufficiency(mwh, 2, 0) == Approx(0.36).margin(0.05));
  CHECK(self_sufficiency(mwh, 1, 1) == Approx(0.56).margin(0.05));
  CHECK(self_sufficiency(mwh, 2, 1) == Approx(0.63).margin(0.05));
  CHECK(self_sufficiency(mwh, 2, 2) == Approx(0.76).margin(0.05));
}

TEST_CASE("generated weather gives the flows of Potsdam's full reference year", "[home]") {
  // The expected figures are from scripts/data/check_weather.py.
  const Json flows = flows_of(potsdam(R"({"home": {"extra_sunlight": 0, "heating": {"age_years": null}}})"));
  CHECK(number(flows, "/pv/pv_kwh") == Approx(9884).epsilon(0.015));
  CHECK(number(flows, "/pv/self_sufficiency") == Approx(0.360).margin(0.015));
  CHECK(number(flows, "/pv_battery/self_sufficiency") == Approx(0.728).margin(0.015));
  CHECK(number(flows, "/heat_pump/seasonal_factor") == Approx(3.18).margin(0.07));
  CHECK(number(flows, "/heat_pump_pv_battery/self_sufficiency") == Approx(0.448).margin(0.015));
}

TEST_CASE("on Glombik and Fromme's inputs the flows are within 15 % of their table 2", "[home]") {
  const Json flows = flows_of(potsdam(R"({
    "home": {"electricity_kwh": 4044, "battery_kwh": 4.5,
             "heating": {"kwh": 17407, "efficiency": 0.98, "flow_temperature_c": 65},
             "roofs": [{"kwp": 3.2, "facing": 90}, {"kwp": 3.2, "facing": 270}]},
    "policy": {"export_cap": 1}})"));
  const auto check = [&flows](const std::string& system, double grid_kwh, double export_kwh) {
    CHECK(number(flows, "/" + system + "/grid_kwh") == Approx(grid_kwh).epsilon(0.15));
    CHECK(number(flows, "/" + system + "/export_kwh") == Approx(export_kwh).epsilon(0.15));
  };
  check("pv", 2477, 3349);
  check("pv_battery", 1453, 2233);
  check("heat_pump", 4474 + 5279, 0);
  check("heat_pump_pv", 2685 + 5020, 2858);
  check("heat_pump_pv_battery", 1865 + 4766, 1706);
}

TEST_CASE("a bearing of 0 is north, and a battery of 0 kWh is none", "[home]") {
  const Json south = flows_of(potsdam(R"({"home": {"roofs": [{"kwp": 10}], "battery_kwh": 0}})"));
  const Json north = flows_of(with(potsdam(), "/home/roofs/0/facing", 0));
  CHECK(number(north, "/pv/pv_kwh") < 0.6 * number(south, "/pv/pv_kwh"));
  CHECK(number(flows_of(with(potsdam(), "/home/roofs/0/facing", 360)), "/pv/pv_kwh") ==
        Approx(number(north, "/pv/pv_kwh")));
  CHECK(south["pv_battery"] == south["pv"]);
  CHECK(south["heat_pump_pv_battery"] == south["heat_pump_pv"]);
}

TEST_CASE("heat comes from a bill in any unit, or from the building", "[home]") {
  const auto fuel_kwh = [](const char* heating) {
    return number(flows_of(with(potsdam(), "/home/heating", parsed(heating))), "/reference/fuel_kwh");
  };
  CHECK(fuel_kwh(R"({"m3": 2000})") == Approx(21000));
  CHECK(fuel_kwh(R"({"fuel": "oil", "litres": 2000})") == Approx(20000));
  CHECK(fuel_kwh(R"({"floor_area_m2": 100, "year_built": 1990, "efficiency": 0.5})") ==
        Approx((100 * 105 + 3 * 600 + 700) / 0.5));

  const Json electric = flows_of(potsdam(R"({"home": {"heating": {"fuel": "electric", "kwh": 12000}}})"));
  CHECK(number(electric, "/reference/grid_kwh") == Approx(17000));
  CHECK(number(electric, "/reference/co2_kg") == Approx(17000 * 0.344));
  CHECK(number(electric, "/heat_pump/grid_kwh") < 9500);
}

TEST_CASE("uploaded weather gives the same flows on any clock", "[home]") {
  const Json expected = flows_of(with(potsdam(), "/home/extra_sunlight", 0));
  Json weather = potsdam_weather_in_utc();
  const Json flows = flows_of(with(potsdam(), "/home/weather", weather));
  CHECK(number(flows, "/heat_pump_pv/grid_kwh") == Approx(number(expected, "/heat_pump_pv/grid_kwh")));
  CHECK(number(flows, "/pv/pv_kwh") == Approx(number(expected, "/pv/pv_kwh")));

  weather.erase("diffuse_w_m2");
  const Json request = with(potsdam(), "/home/weather", weather);
  CHECK(number(flows_of(request), "/pv/pv_kwh") == Approx(number(expected, "/pv/pv_kwh")).epsilon(0.03));
  CHECK(refusal_of(with(request, "/home/weather/utc_offset_hours", 6)) ==
        "implausible_series at /home/weather/global_w_m2");
  CHECK(refusal_of(with(request, "/home/weather/temperature_c/8760", 1)) ==
        "wrong_length at /home/weather/temperature_c");
  CHECK(refusal_of(with(request, "/home/weather/temperature_c/17", 280)) ==
        "out_of_range at /home/weather/temperature_c/17");
}

TEST_CASE("south of the equator the best roof faces north", "[home]") {
  Series light;
  for (const Sun& sun : sun_path({-33.9, 151.2, -9.5})) light.push_back(850 * std::max(sun.up, 0.0F));
  const Json sydney = {{"latitude", -33.9},
                       {"longitude", 151.2},
                       {"utc_offset_hours", 10},
                       {"temperature_c", Series(kHours, 18)},
                       {"global_w_m2", light}};
  const Json request = with(potsdam(R"({"country": "other", "home": {"roofs": [{}]}})"), "/home/weather", sydney);
  const Json flows = flows_of(request);
  CHECK(number(flows, "/pv/pv_kwh") > 1.6 * number(flows_of(with(request, "/home/roofs/0/facing", 180)), "/pv/pv_kwh"));
  CHECK(number(flows, "/pv/self_sufficiency") > 0.35);
  CHECK(number(flows, "/reference/fuel_kwh") == Approx(20000));
}

TEST_CASE("a roof's own series and a measured load meet on the household's clock", "[home]") {
  // 1 kW from 11:00 to 12:00 UTC, against a load at 12:00 on the wall clock, which in summer is 10:00 UTC.
  Series output(kHours);
  Series load(kHours);
  for (std::size_t day = 0; day < kDays; ++day) {
    output[day * 24 + 11] = 0.1F;
    load[day * 24 + 12] = 1;
  }
  Json request = with(potsdam(R"({"home": {"electricity_kwh": null}})"), "/home/roofs/0/series",
                      {{"utc_offset_hours", 0}, {"kw_per_kwp", output}});
  request["home"]["load"] = {{"start", "2025-01-01T00:00"}, {"interval_minutes", 15}, {"kwh", Json::array()}};
  for (const float kwh : load) request["home"]["load"]["kwh"].insert(request["home"]["load"]["kwh"].end(), 4, kwh / 4);
  const Json flows = flows_of(request);
  CHECK(number(flows, "/pv/pv_kwh") == Approx(365));
  CHECK(number(flows, "/pv/monthly/grid_kwh/0") == Approx(0).margin(0.01));
  CHECK(number(flows, "/pv/monthly/grid_kwh/6") == Approx(31));
}

TEST_CASE("a part year is filled, and the result says how much", "[home]") {
  const Json request = potsdam(R"({"advice": false, "home": {"electricity_kwh": null, "load": {"periods": [
    {"from": "2025-01-01", "to": "2025-02-01", "kwh": 400}, {"from": "2025-02-01", "to": "2025-03-01", "kwh": null}]}}})");
  const Json result = ask(request);
  CHECK(number(result, "/demand/load_filled_share") == Approx(334.0 / 365));
  CHECK(number(result, "/flows/reference/monthly/demand_kwh/0") == Approx(400));
  CHECK(result["warnings"][0]["code"] == "load_mostly_filled");
  CHECK(refusal_of(with(request, "/home/load/periods/0/kwh", nullptr)) == "too_little_data at /home/load");
  CHECK(refusal_of(with(request, "/home/load/periods/1/from", "2025-01-20")) ==
        "not_rising at /home/load/periods/1/from");
}

}  // namespace wattwhen::homes
