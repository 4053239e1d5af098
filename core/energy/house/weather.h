// A synthetic year from monthly normals, in the manner of Graham, Hollands and Unny (1988), with the diffuse
// share of Erbs, Klein and Duffie (1982).
#pragma once

#include <cstdint>

#include "energy/house/sun.h"
#include "energy/house/year.h"

namespace wattwhen {

/// Hourly series. Light is on the horizontal; it is empty where every roof brings its own series.
struct Weather {
  Site site;
  Series temperature_c;
  Series global_w_m2;
  Series diffuse_w_m2;
  bool operator==(const Weather&) const = default;
};

/// Where the reference year of a region, from 1 to 15, was recorded.
Site site_of_region(int region);

/// A year of a region, from 1 to 15, on Central European Time. Each month has its normal mean temperature and
/// light whatever the seed; the seed decides the order of the days and the passing clouds.
Weather generate_weather(int region, std::uint64_t seed);

/// The diffuse part of measured global light.
Series estimate_diffuse(const Series& global_w_m2, const std::vector<Sun>& sun);

}  // namespace wattwhen
