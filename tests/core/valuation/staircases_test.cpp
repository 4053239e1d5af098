#include "valuation/staircases.h"

#include <catch2/catch.hpp>

#include "numerics/random.h"

namespace wattwhen {
namespace {

/// Random walks that tie often, and reach both ends of the axis.
std::vector<IntRow> wandering_reaches(ScalarRandom& random, int dates, int most) {
  std::vector<IntRow> reaches(dates);
  for (int path = 0; path < Staircases::kPaths; ++path) {
    int reach = static_cast<int>(random.bits() % (most + 1));
    for (IntRow& row : reaches) {
      reach = std::clamp(reach + static_cast<int>(random.bits() % 5) - 2, 0, most);
      row[path / kLanes][path % kLanes] = reach;
    }
  }
  return reaches;
}

}  // namespace

TEST_CASE("The corners give each cell the first moment that meets it, for few dates and for many", "[thresholds]") {
  const int dates = GENERATE(1, 16, 48, 49, 120);
  const Reach grid{9, GENERATE(1, 7)};
  ScalarRandom random(dates);
  Staircases staircases(dates, grid);
  for (int round = 0; round < 20; ++round) {
    const std::vector<IntRow> rows = wandering_reaches(random, dates, grid.rows);
    const std::vector<IntRow> columns = wandering_reaches(random, dates, grid.columns);
    staircases.find(rows.data(), columns.data(), 0);
    // Only the moments that are listed have a record.
    std::vector<std::uint64_t> records(static_cast<std::size_t>(dates + 1) * Staircases::kPaths);
    for (const int moment : staircases.moments()) records[moment] = subkey(1, moment);

    std::vector<std::uint64_t> from_corners;
    std::vector<std::uint64_t> from_paths;
    for (int cell = 0; cell < grid.rows * grid.columns; ++cell) {
      const auto meets = [&](Reach reach) {
        return reach.rows > cell / grid.columns && reach.columns > cell % grid.columns;
      };
      std::uint64_t& sum = from_corners.emplace_back();
      for (const auto& [reach, plus, minus] : staircases.corners())
        sum += meets(reach) ? records[plus] - records[minus] : 0;
      from_paths.emplace_back();
      for (int path = 0; path < Staircases::kPaths; ++path) {
        int date = 0;
        while (date < dates && !meets({at(rows[date], path), at(columns[date], path)})) ++date;
        if (date < dates) from_paths.back() += subkey(1, date * Staircases::kPaths + path);
      }
    }
    CHECK(from_corners == from_paths);
  }
}

}  // namespace wattwhen
