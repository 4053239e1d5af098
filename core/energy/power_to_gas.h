#pragma once

// The revenue of a power-to-gas plant under hourly prices: Schultes and Madlener (2019), equations 1 to 6.

#include <array>
#include <vector>

#include "numerics/runner.h"
#include "numerics/statistics.h"
#include "project/project.h"

namespace wattwhen {

/// From January.
using ByMonth = std::array<double, 12>;

/// Prices are per kWh. The defaults are the paper's.
struct GasPlant {
  int years = 20;
  ByMonth electricity_mean{};
  ByMonth electricity_std{};
  double electricity_std_growth = 0;
  ByMonth gas_price{};
  double gas_subsidy = 0;
  double capacity_kw = 5000;
  double electrolysis_efficiency = 0.7;
  double methanation_efficiency = 0.78;
  double oxygen_price_per_tonne = 50;
  double oxygen_share_sold = 0.5;
  double hydrogen_kwh_per_m3 = 5;
  double reserve_per_year = 180000;
};

struct RevenueSources {
  double negative_prices = 0;
  double low_prices = 0;
  double oxygen = 0;
  double reserve = 0;
};

struct SimulatedRevenue {
  std::vector<float> quarters;  ///< Every quarter of every path.
  Distribution monthly_change;
  Estimate quarterly_mean;
  RevenueSources sources;  ///< Means for a quarter.
  ByMonth by_month{};
};

/// Streams the hours: only sums over months are kept.
SimulatedRevenue simulate_revenue(const GasPlant& plant, const Simulation& simulation, const Runner& runner);

/// The mean for a quarter, in closed form.
double expected_quarterly_revenue(const GasPlant& plant) noexcept;

}  // namespace wattwhen
