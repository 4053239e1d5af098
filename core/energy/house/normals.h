// Monthly normals of the Deutscher Wetterdienst's 15 test reference regions.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "energy/house/year.h"

namespace wattwhen {

struct MonthNormals {
  double temperature_c;
  double temperature_spread_k;  ///< Standard deviation of the daily means.
  double daily_range_k;
  double global_kwh_m2;
  double diffuse_share;
  double clearness_spread;  ///< Standard deviation of a day's light over that above the atmosphere.
};

struct RegionNormals {
  double latitude;
  double longitude;
  std::array<MonthNormals, kMonths> months;
};

/// Correlations between the days' departures from their month.
struct Persistence {
  double warmth_next_day;
  double clearness_next_day;
  Monthly warmth_with_clearness;  ///< Clear days are cold in winter and warm in summer.
};

constexpr int kRegionCount = 15;
extern const std::array<RegionNormals, kRegionCount> kRegionNormals;
extern const Persistence kPersistence;
/// One letter for each three-digit prefix: 'a' is region 1, and '.' is not in use.
extern const std::string_view kRegionByPostcode;

/// The region, from 1 to 15, of a five-digit German postcode.
inline std::optional<int> region_of_postcode(std::string_view postcode) {
  if (postcode.size() != 5 || postcode.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
  std::size_t prefix = 0;
  for (const char digit : postcode.substr(0, 3)) prefix = prefix * 10 + static_cast<std::size_t>(digit - '0');
  const char letter = kRegionByPostcode[prefix];
  if (letter == '.') return std::nullopt;
  return letter - 'a' + 1;
}

}  // namespace wattwhen
