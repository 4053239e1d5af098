#pragma once

// The present value of hubs as a strip of options to run: Kienzle and Andersson (2009), equations 6 to 12.

#include <optional>
#include <vector>

#include "energy/hub/dispatch.h"
#include "numerics/runner.h"
#include "project/project.h"

namespace wattwhen {

struct HubStudy {
  Market market;
  Simulation simulation;
  int steps = 1;
  double step_years = 1;
  double hours_per_step = 1;
  double continuous_rate = 0;
  std::vector<Hub> hubs;
  std::vector<Dispatcher> dispatchers;  ///< One for each hub.
};

struct HubValue {
  std::vector<float> present_values;  ///< For each path.
  double idle_share = 0;
  /// The continuous rate at which the mean present value is the investment.
  std::optional<double> break_even_rate;
  std::vector<Dispatch> sample;
};

struct HubValuation {
  std::vector<HubValue> hubs;
  /// The first path, at steps spread evenly.
  std::vector<double> sample_years;
  std::vector<std::vector<double>> sample_prices;  ///< By step, then factor.
};

constexpr int kMostSampleSteps = 730;

/// All hubs see the same paths.
HubValuation value_hubs(const HubStudy& study, const Runner& runner);

/// Roughly in nanoseconds, for one block of `kStreamPaths` paths.
double hub_block_work(const HubStudy& study) noexcept;

}  // namespace wattwhen
