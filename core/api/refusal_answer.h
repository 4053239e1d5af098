#pragma once

#include <string>

#include "api/engine.h"

namespace wattwhen {

/// For a mistake that the engine never gets to see, such as a missing file, in the shape of the engine's own refusals.
Answer refusal_answer(const std::string& code, const std::string& message);

}  // namespace wattwhen
