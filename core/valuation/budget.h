#pragma once

// Generous estimates of what a valuation takes, made before anything is allocated.

#include "project/project.h"

namespace wattwhen {

struct Budget {
  double work = 0;   ///< Roughly in nanoseconds of one core.
  double bytes = 0;  ///< On the eight threads that the WebAssembly module has at most.
};

Budget lsmc_budget(const Project& project, int paths, bool wait_curve, bool bounds);
Budget plan_budget(const Project& project, int paths, bool bounds);
Budget thresholds_budget(const Project& project, int paths, double cells);

}  // namespace wattwhen
