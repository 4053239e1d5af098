#pragma once

#include <string>

#include "json/json.h"
#include "numerics/runner.h"

namespace wattwhen {

/// Throws a `Refusal` rather than write a number that is not finite.
std::string result_text(Json result, const Runner& runner);

std::string refusal_text(const Refusal& refusal);

}  // namespace wattwhen
