#pragma once

#include "api/home/analysis.h"
#include "asking.h"

namespace wattwhen::homes {

using asking::ask;
using asking::number;
using asking::parsed;
using asking::refusal_of;
using asking::with;

/// The example home in Potsdam, on few paths, with a JSON merge patch (RFC 7386) applied.
inline Json potsdam(const char* patch = "{}") {
  Json request = with(asking::example("home"), "/simulation/paths", 512);
  request.merge_patch(parsed(patch));
  return request;
}

inline Json with_certain_prices(Json request) {
  request.merge_patch(parsed(R"({
    "prices": {"electricity_volatility": 0, "fuel_volatility": 0, "crises_per_year": 0},
    "equipment": {"pv": {"cost_volatility": 0}, "battery": {"cost_volatility": 0}, "heat_pump": {"cost_volatility": 0}}
  })"));
  return request;
}

/// Only the flows matter: one decision date, and no advice.
inline Json flows_of(const Json& request) {
  return ask(with(with(request, "/advice", false), "/finance/max_wait_years", 0), 1)["flows"];
}

inline Home home_of(const Json& request) { return read_home(Field(request)); }

inline Date day(const char* text) { return parse_date(text).value_or(Date()); }

inline Json built_in_rules_json() {
  std::ifstream file(WATTWHEN_SOURCE_DIR "/public/rules/germany.json");
  return Json::parse(file);
}

}  // namespace wattwhen::homes
