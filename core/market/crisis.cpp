#include "market/crisis.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>

#include "numerics/random.h"

namespace wattwhen {

double crisis_fading(const Crisis& crisis, double years) noexcept {
  return std::exp(-std::numbers::ln2 * years / crisis.half_life_years);
}

double lasting_crisis_level(const Crisis& crisis) noexcept {
  return crisis.per_year * crisis.half_life_years / std::numbers::ln2;
}

double expected_crisis_level(const Crisis& crisis, double year) noexcept {
  return crisis.per_year == 0 ? 0 : lasting_crisis_level(crisis) * (1 - crisis_fading(crisis, year));
}

void CrisisHistory::draw(const Crisis& crisis, double years, std::uint64_t key) {
  crisis_ = crisis;
  events_.clear();
  weights_.clear();
  if (crisis.per_year <= 0) return;
  // One process for the whole block, each arrival dealt to a random path, is the same as one for each and comes sorted.
  ScalarRandom random(key);
  const auto gap_years = [&] { return -std::log(random.uniform()) / (crisis.per_year * kBlockPaths); };
  double year = gap_years();
  while (year <= years) {
    events_.push_back({year, static_cast<int>(random.bits() % kBlockPaths)});
    weights_.push_back(crisis_fading(crisis, -year));
    year += gap_years();
  }
}

void CrisisHistory::advance(double from_year, double to_year, Row& level) const noexcept {
  const auto kept = static_cast<float>(crisis_fading(crisis_, to_year - from_year));
  for (Lanes& lanes : level) lanes *= kept;
  const double fading = crisis_fading(crisis_, to_year);
  const auto first =
      std::partition_point(events_.begin(), events_.end(), [&](const Event& event) { return event.year <= from_year; });
  for (std::size_t i = first - events_.begin(); i < events_.size() && events_[i].year <= to_year; ++i) {
    at(level, events_[i].path) += static_cast<float>(weights_[i] * fading);
  }
}

void CrisisHistory::level_in(double year, Row& level) const noexcept {
  level = {};
  advance(0, year, level);
}

}  // namespace wattwhen
