// The best sizes of panels, battery and plug-in set, each judged with its own best timing.
#pragma once

#include "home/fill.h"
#include "numerics/runner.h"

namespace wattwhen {

/// Where one is unset, the home's inputs stand.
struct Sizes {
  std::optional<double> panels_kwp;  ///< Of `new_panels`.
  std::optional<double> battery_kwh;
  std::optional<PlugInChoice> plug_in;
};

struct SizeOption {
  double size = 0;
  double loss = 0;  ///< Against the best size, with the rest at its best.
};

struct SizeChoice {
  std::vector<SizeOption> options;  ///< Rising. Empty where the size was not open.
  /// The run of sizes around the best that are about as good.
  double good_from = 0;
  double good_to = 0;
};

struct Sizing {
  Sizes best;
  SizeChoice panels;
  SizeChoice battery;
};

/// Plans that it values, at most, and the paths of each.
constexpr int kSizingRuns = 64;
constexpr int kSizingPaths = 256;

/// Gives a home other sizes. Each roof's size in the inputs is the room that it has, and the roof with the highest
/// yield is filled first.
class Resizer {
 public:
  /// Both must outlive this. `room` is the home that the inputs give.
  Resizer(const HomeInputs& inputs, const Home& room);

  [[nodiscard]] HomeInputs with(const Sizes& sizes) const;
  /// The sizes at which one more roof is full.
  [[nodiscard]] std::vector<double> full_roofs() const;

 private:
  [[nodiscard]] double room_on(std::size_t roof) const;

  const HomeInputs* inputs_;
  const Home* room_;
  std::vector<std::size_t> best_first_;
};

/// The sizes among the assumptions stay as the user gave them, and so do the warnings but those about legal steps.
FilledHome fill_resized(const HomeInputs& resized, const RuleBook& book, const FilledHome& room, const Sizes& sizes);

/// Keeps what is `given` or quoted. Without `inputs.sizes`, only a plug-in set is chosen.
Sizing choose_sizes(const HomeInputs& inputs, const RuleBook& book, const Sizes& given, const Simulation& simulation,
                    HouseCache& cache, const Runner& runner);

}  // namespace wattwhen
