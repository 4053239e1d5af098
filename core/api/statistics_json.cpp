#include "api/statistics_json.h"

#include <array>
#include <cstddef>

namespace wattwhen {
namespace {

constexpr std::array<const char*, kQuantileLevels.size()> kQuantileNames{"p05", "p25", "p50", "p75", "p95"};

}  // namespace

Json distribution_json(const Distribution& distribution) {
  Json json = Json::object();
  json["mean"] = distribution.mean;
  json["std"] = distribution.deviation;
  json["min"] = distribution.min;
  json["max"] = distribution.max;
  for (std::size_t i = 0; i < kQuantileNames.size(); ++i) json[kQuantileNames[i]] = distribution.quantiles[i];
  json["loss_probability"] = distribution.loss_probability;
  Json& histogram = json["histogram"];
  histogram["from"] = distribution.histogram.from;
  histogram["step"] = distribution.histogram.step;
  histogram["shares"] = distribution.histogram.shares;
  histogram["zero_share"] = distribution.histogram.zero_share;
  return json;
}

void write_bands(Json& object, const std::vector<Quantiles>& bands) {
  for (std::size_t i = 0; i < kQuantileNames.size(); ++i) {
    Json& list = object[kQuantileNames[i]] = Json::array();
    for (const Quantiles& band : bands) list.push_back(band[i]);
  }
}

void write_estimate(Json& object, const std::string& name, const Estimate& estimate) {
  object[name] = estimate.mean;
  object[name + "_stderr"] = estimate.standard_error;
}

}  // namespace wattwhen
