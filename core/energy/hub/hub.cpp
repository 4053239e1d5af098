#include "energy/hub/hub.h"

#include <algorithm>
#include <cstddef>

namespace wattwhen {

Coupling coupling_at(const Hub& hub, const std::vector<double>& intake_kw) {
  Coupling coupling;
  for (int carrier = 0; carrier < static_cast<int>(hub.carriers.size()); ++carrier) {
    const auto takes = [carrier](const Converter& converter) { return converter.input == carrier; };
    const auto makes = [carrier](const Converter& converter) { return converter.efficiency[carrier] > 0; };
    if (std::any_of(hub.converters.begin(), hub.converters.end(), takes)) coupling.inputs.push_back(carrier);
    if (std::any_of(hub.converters.begin(), hub.converters.end(), makes)) coupling.outputs.push_back(carrier);
  }

  std::vector<double> total_kw(hub.carriers.size());
  std::vector<int> takers(hub.carriers.size());
  for (std::size_t i = 0; i < hub.converters.size(); ++i) {
    total_kw[hub.converters[i].input] += intake_kw[i];
    ++takers[hub.converters[i].input];
  }

  coupling.matrix = Matrix(static_cast<int>(coupling.outputs.size()), static_cast<int>(coupling.inputs.size()));
  for (std::size_t i = 0; i < hub.converters.size(); ++i) {
    const Converter& converter = hub.converters[i];
    const int input = converter.input;
    const double share = total_kw[input] > 0 ? intake_kw[i] / total_kw[input] : 1.0 / takers[input];
    coupling.dispatch_factors.push_back(share);
    const auto column = std::find(coupling.inputs.begin(), coupling.inputs.end(), input) - coupling.inputs.begin();
    for (int row = 0; row < coupling.matrix.rows; ++row) {
      coupling.matrix(row, static_cast<int>(column)) += share * converter.efficiency[coupling.outputs[row]];
    }
  }
  return coupling;
}

}  // namespace wattwhen
