// The quotes and energy prices at which "buy it within a year" turns into "wait", or back. Each trial is the home with
// that figure typed in, planned again on few paths that all trials share.
#pragma once

#include "home/advice.h"
#include "home/fill.h"

namespace wattwhen {

struct TippingPoint {
  std::string path;  ///< Of the input.
  double value;
  double current;
  bool becomes_now;
};

struct DecisionMap {
  std::vector<double> quotes;
  std::string price_path;
  std::vector<double> prices;
  std::vector<std::vector<bool>> buy;  ///< By quote and price.
};

// Plans that are made for one technology, as a rule.
constexpr int kTippingRuns = 16;
constexpr int kMapRuns = 20;

Simulation trial_simulation(const Simulation& simulation);

/// For one technology that can be bought.
class Trials {
 public:
  /// All must outlive this. `plan` is that of the home as it is.
  Trials(const HomeInputs& inputs, const RuleBook& book, const HomeCase& home_case, const PlanValuation& plan,
         const Technology& technology, const Simulation& simulation);

  /// For each of `all`. The searches run side by side, each from a fifth to three times the current value.
  static std::vector<std::vector<TippingPoint>> tipping_points(const std::vector<Trials>& all, const Runner& runner);
  [[nodiscard]] DecisionMap map(const Runner& runner) const;

 private:
  struct Lever {
    std::string path;
    double current = 0;
  };

  /// At multiples of the current quote and price.
  [[nodiscard]] Home home_at(double quote_multiple, double price_multiple) const;
  [[nodiscard]] bool buys(const Home& home, bool roughly, const Runner& runner) const;

  const HomeInputs* inputs_;
  const RuleBook* book_;
  const HomeEnergy* energy_;
  const Technology* technology_;
  Simulation simulation_;
  bool buys_as_it_is_;
  Lever quote_;
  Lever price_;
};

}  // namespace wattwhen
