#pragma once

#include "api/field.h"
#include "project/project.h"

namespace wattwhen {

constexpr Range kMoneyRange{-1e12, 1e12};

/// Reads a timing case: `finance`, `market`, `components`, `reference` and `systems`. The caller checks the request's
/// other fields; a system's `trigger` is left to `thresholds`.
Project read_project(const Field& request);

}  // namespace wattwhen
