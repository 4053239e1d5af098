#pragma once

#include "api/job.h"

namespace wattwhen {

Job prepare_thresholds(const Field& request);

}  // namespace wattwhen
