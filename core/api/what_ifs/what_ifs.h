#pragma once

#include "api/job.h"

namespace wattwhen {

Job prepare_sweep(const Field& request);
Job prepare_tornado(const Field& request);
Job prepare_morris(const Field& request);
Job prepare_scenarios(const Field& request);
Job prepare_ranges(const Field& request);

}  // namespace wattwhen
