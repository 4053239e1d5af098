// Light on a tilted roof (Perez et al. 1990), reflection at the glass (Martin and Ruiz 2001), and the module's
// output by light and temperature (Huld et al. 2011, with Faiman's (2008) module temperature).
#pragma once

#include <vector>

#include "energy/house/weather.h"

namespace wattwhen {

struct Roof {
  double kwp = 0;
  double tilt_degrees = 0;
  double facing_degrees = 0;  ///< A compass bearing: 0 is north.
  double shading = 0;
  Series kw_per_kwp;     ///< If given, finished output in place of the model's.
  Series in_plane_w_m2;  ///< If given, light on the panels in place of the weather's.
  bool operator==(const Roof&) const = default;
};

struct SolarPlant {
  std::vector<Roof> roofs;
  double losses = 0;
  double inverter_kw_per_kwp = 1;
  bool operator==(const SolarPlant&) const = default;
};

double total_kwp(const SolarPlant& plant);

/// Hourly output of new panels, after the inverter.
Series solar_output_kw(const SolarPlant& plant, const Weather& weather);

}  // namespace wattwhen
