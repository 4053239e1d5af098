#pragma once

#include "api/job.h"

namespace wattwhen {

Job prepare_lattice(const Field& request);
Job prepare_expansion(const Field& request);
Job prepare_hub(const Field& request);
Job prepare_calibration(const Field& request);

/// Roughly in nanoseconds, to put one number into a result.
constexpr double kWorkPerJsonNumber = 100;

}  // namespace wattwhen
