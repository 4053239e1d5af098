#include "api/timing_json.h"

#include <cstddef>

#include "api/statistics_json.h"
#include "market/fans.h"

namespace wattwhen {

Json timing_case_json(const Project& project, const Simulation& simulation, int paths, const Runner& runner) {
  Json json = Json::object();
  json["paths"] = paths;
  json["dates"] = project.finance.dates;
  Json& all = json["fans"] = Json::object();
  const std::vector<double> years = fan_years(last_year(project.finance));
  const std::vector<Fan> fans = price_fans(project.market, years, simulation.paths, simulation.seed, runner.part(0, 0));
  for (std::size_t factor = 0; factor < fans.size(); ++factor) {
    Json& fan = all[project.market.factors[factor].name];
    fan["years"] = years;
    fan["mean"] = fans[factor].mean;
    write_bands(fan, fans[factor].bands);
  }
  return json;
}

Json number_or_null(const std::optional<double>& number) { return number ? Json(*number) : Json(); }

void write_timing(Json& object, const Timing& timing) {
  object["mean_wait"] = number_or_null(timing.mean_wait);
  object["timing"] = timing.shares;
}

const char* advice_of(const Timing& timing, double expected_gain) {
  if (timing.probability == 0 || expected_gain <= 0) return "never";
  return timing.shares[0] == 1 ? "now" : "wait";
}

}  // namespace wattwhen
