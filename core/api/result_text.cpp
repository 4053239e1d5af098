#include "api/result_text.h"

#include <algorithm>
#include <cmath>

namespace wattwhen {
namespace {

bool is_finite(const Json& value) {
  if (value.is_number_float()) return std::isfinite(value.get<double>());
  return !value.is_structured() || std::all_of(value.begin(), value.end(), is_finite);
}

std::string compact_text(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

}  // namespace

std::string result_text(const Json& result) {
  if (!is_finite(result)) {
    throw Refusal{
        "not_finite", "", "The request's amounts, growth rates or volatilities are too extreme to value.", {}};
  }
  return compact_text(result);
}

std::string refusal_text(const Refusal& refusal) {
  Json json = Json::object();
  json["error"] = to_json(refusal);
  return compact_text(json);
}

}  // namespace wattwhen
