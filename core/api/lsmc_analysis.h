#pragma once

#include "api/job.h"

namespace wattwhen {

Job prepare_lsmc(const Field& request);

}  // namespace wattwhen
