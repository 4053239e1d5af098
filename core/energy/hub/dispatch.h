#pragma once

// The most profitable dispatch of a hub. Prices change only the objective, so the corners of what is feasible are
// found once and each step is a maximum over them. Converters with too many corners are solved step by step.

#include <optional>
#include <vector>

#include "energy/hub/hub.h"
#include "market/price_stream.h"
#include "numerics/linear_program.h"
#include "numerics/rows.h"

namespace wattwhen {

/// Converters that no limit ties to any others, and that can therefore be dispatched on their own.
struct ConverterGroup {
  std::vector<int> members;
  std::vector<Inequality> ceilings;
  /// Sums that are either nothing or at least the bound.
  std::vector<Inequality> floors;
};

std::vector<ConverterGroup> group_converters(const Hub& hub);

/// A converter whose intake nothing limits.
std::optional<int> unbounded_converter(const ConverterGroup& group);

constexpr int kMostCornerBases = 4096;

struct Dispatch {
  double profit_per_hour = 0;
  std::vector<double> intake_kw;
};

/// For a bounded hub. Each of a group's floors doubles its work.
class Dispatcher {
 public:
  /// A group whose corners take more than `most_bases` to find is solved step by step.
  explicit Dispatcher(const Hub& hub, int most_bases = kMostCornerBases);

  /// `prices` has one for each factor.
  [[nodiscard]] Dispatch best(const std::vector<double>& prices) const;

  /// A thread's own programs, for the groups that are solved step by step.
  using Scratch = std::vector<std::vector<Simplex>>;
  [[nodiscard]] Scratch scratch() const;

  /// The best profit per hour on each path.
  [[nodiscard]] StreamRow best_profits(const std::vector<StreamRow>& prices, Scratch& scratch) const;

  /// Roughly in nanoseconds: for one path and step, and for one call of `best`.
  [[nodiscard]] double work_per_step() const noexcept;
  [[nodiscard]] double work_to_solve() const noexcept;

 private:
  struct Group {
    std::vector<int> members;
    std::vector<RowSum> margins;  // Each member's profit per kWh of intake, from the factors' prices.
    std::vector<Simplex> modes;   // One for each feasible choice of which floors are on.
    std::optional<std::vector<RowSum>> corner_profits;
  };

  int converters_;
  std::vector<Group> groups_;
};

}  // namespace wattwhen
