#pragma once

// The energy hub of Kienzle and Andersson (2009). Written in each converter's intake, every flow is linear.

#include <limits>
#include <string>
#include <vector>

#include "numerics/matrix.h"

namespace wattwhen {

constexpr double kNoLimit = std::numeric_limits<double>::infinity();

/// What may become of the hub's net output of a carrier.
enum class Trade { buy_and_sell, buy, sell, none, discard };

struct Carrier {
  std::string name;
  int factor = -1;  ///< Its price, if it is traded.
  Trade trade = Trade::none;
};

inline bool can_buy(Trade trade) noexcept { return trade == Trade::buy_and_sell || trade == Trade::buy; }
inline bool can_shed(Trade trade) noexcept { return trade != Trade::buy && trade != Trade::none; }

/// A flow is either nothing, or between these.
struct PowerRange {
  double min_kw = 0;
  double max_kw = kNoLimit;
};

struct Converter {
  std::string name;
  int input = 0;
  std::vector<double> efficiency;  ///< For each carrier.
  PowerRange intake;
  double cost_per_kwh = 0;
  double investment = 0;
};

/// Of a carrier, per unit of intake.
inline double net_output(const Converter& converter, int carrier) noexcept {
  return converter.efficiency[carrier] - (converter.input == carrier ? 1 : 0);
}

/// A limit on a weighted sum of the intakes of a hub's converters.
struct FlowLimit {
  std::vector<double> weights;
  PowerRange range;
};

struct Hub {
  std::string name;
  std::vector<Carrier> carriers;
  std::vector<Converter> converters;
  std::vector<FlowLimit> limits;
  double investment = 0;
};

/// The paper's equation 1 at one dispatch.
struct Coupling {
  std::vector<int> inputs;  ///< Carriers.
  std::vector<int> outputs;
  std::vector<double> dispatch_factors;  ///< Each converter's share of its input. Equal shares where none runs.
  Matrix matrix;                         ///< Outputs by inputs.
};
Coupling coupling_at(const Hub& hub, const std::vector<double>& intake_kw);

}  // namespace wattwhen
