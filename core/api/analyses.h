#pragma once

#include "api/job.h"

namespace wattwhen {

constexpr int kFormat = 1;

/// Reads a whole request of any analysis. Its result starts with `format` and `analysis`.
Job prepare_request(const Field& request);

}  // namespace wattwhen
