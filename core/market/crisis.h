#pragma once

// The crisis level is shot noise: it rises by 1 at each arrival of a Poisson process, and fades exponentially.

#include <cstdint>
#include <vector>

#include "market/market.h"
#include "numerics/rows.h"

namespace wattwhen {

/// The share of a crisis that is left after some years.
double crisis_fading(const Crisis& crisis, double years) noexcept;
double expected_crisis_level(const Crisis& crisis, double year) noexcept;
/// What that comes to in the long run.
double lasting_crisis_level(const Crisis& crisis) noexcept;

/// All crises on the paths of one block. Kept as events, the level is exact on any dates and in any order.
class CrisisHistory {
 public:
  void draw(const Crisis& crisis, double years, std::uint64_t key);

  /// Takes the level from one year to a later one.
  void advance(double from_year, double to_year, Row& level) const noexcept;
  void level_in(double year, Row& level) const noexcept;

 private:
  struct Event {
    double year;
    int path;
  };
  Crisis crisis_;
  std::vector<Event> events_;    // In order of time.
  std::vector<double> weights_;  // The inverse of the fading up to each event.
};

}  // namespace wattwhen
