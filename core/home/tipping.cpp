#include "home/tipping.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "home/trial_case.h"
#include "numerics/bisection.h"

namespace wattwhen {
namespace {

constexpr double kLowestMultiple = 0.2;
constexpr double kHighestMultiple = 3;
// Equal ratios from the current value to either end, of about 1 % each.
constexpr int kSteps = 128;
// Until a tipping point is known to so many steps, a few paths and dates do.
constexpr int kRoughSteps = 8;
constexpr int kRoughPaths = 256;
constexpr std::array kQuoteMultiples{0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.3};
constexpr std::array kPriceMultiples{0.7, 0.85, 1.0, 1.15, 1.3, 1.45};

double value_of(const FilledHome& filled, const std::string& path) {
  const auto is_it = [&path](const Assumption& each) { return each.path == path; };
  return std::get<double>(std::find_if(filled.assumptions.begin(), filled.assumptions.end(), is_it)->value);
}

}  // namespace

Simulation trial_simulation(const Simulation& simulation) {
  return {std::min(simulation.paths, std::max(simulation.paths / 16, kFewestThinnedPaths)), simulation.seed};
}

Trials::Trials(const HomeInputs& inputs, const RuleBook& book, const HomeCase& home_case, const PlanValuation& plan,
               const Technology& technology, const Simulation& simulation)
    : inputs_(&inputs),
      book_(&book),
      energy_(&home_case.energy),
      technology_(&technology),
      simulation_(trial_simulation(simulation)),
      buys_as_it_is_(buys_within_a_year(home_case.project, plan, technology)) {
  const FilledHome filled = fill_home(inputs, book);
  quote_.path = "/quotes/" + std::string(technology.name);
  price_.path = technology.price_path(filled.home);
  for (Lever* lever : {&quote_, &price_}) lever->current = value_of(filled, lever->path);
}

Home Trials::home_at(double quote_multiple, double price_multiple) const {
  HomeInputs inputs = *inputs_;
  for (Input* input : inputs.all()) {
    if (input->spec().path == quote_.path) input->given = quote_.current * quote_multiple;
    if (input->spec().path == price_.path) input->given = price_.current * price_multiple;
  }
  return fill_home(inputs, *book_).home;
}

bool Trials::buys(const Home& home, bool roughly, const Runner& runner) const {
  const HomeCase tried = trial_case(home, *energy_, *technology_, roughly ? Anniversaries::few : Anniversaries::all);
  const int paths = roughly ? std::min(kRoughPaths, simulation_.paths) : simulation_.paths;
  return chance_committed_before(tried.project, technology_->index(), 1, {paths, simulation_.seed}, runner) >= 0.5;
}

std::vector<std::vector<TippingPoint>> Trials::tipping_points(const std::vector<Trials>& all, const Runner& runner) {
  struct Search {
    const Trials* trials;
    bool is_quote;
    double farthest;
    GuidedBisection steps{kSteps, kRoughSteps};

    [[nodiscard]] double multiple_at(double step) const { return std::pow(farthest, step / kSteps); }
  };
  std::vector<Search> searches;
  // A dearer quote speaks against buying, and dearer energy for it. Each thread takes a stretch of the list.
  for (const bool is_quote : {true, false}) {
    for (const Trials& trials : all)
      searches.push_back({&trials, is_quote, trials.buys_as_it_is_ == is_quote ? kHighestMultiple : kLowestMultiple});
  }
  constexpr int kRounds = kTippingRuns / 2;
  for (int round = 0;; ++round) {
    std::vector<std::pair<Search*, Home>> open;
    for (Search& search : searches) {
      if (search.steps.is_done()) continue;
      const double tried = search.multiple_at(search.steps.next_step());
      open.emplace_back(&search, search.trials->home_at(search.is_quote ? tried : 1, search.is_quote ? 1 : tried));
    }
    if (open.empty()) break;
    const Runner stretch = runner.step(std::min(round, kRounds - 1), kRounds);
    stretch.for_each(static_cast<int>(open.size()), [&open](int index, int /*thread*/) {
      auto& [search, home] = open[index];
      const Trials& trials = *search->trials;
      search->steps.report(trials.buys(home, search->steps.wants_rough_test(), Runner()) != trials.buys_as_it_is_);
    });
  }
  std::vector<std::vector<TippingPoint>> points(all.size());
  for (const Search& search : searches) {
    if (search.steps.first_step() > kSteps) continue;
    const Lever& lever = search.is_quote ? search.trials->quote_ : search.trials->price_;
    const double value = lever.current * search.multiple_at(search.steps.first_step() - 0.5);
    points[search.trials - all.data()].push_back({lever.path, value, lever.current, !search.trials->buys_as_it_is_});
  }
  return points;
}

DecisionMap Trials::map(const Runner& runner) const {
  DecisionMap map;
  map.price_path = price_.path;
  for (const double multiple : kQuoteMultiples) map.quotes.push_back(multiple * quote_.current);
  for (const double multiple : kPriceMultiples) map.prices.push_back(multiple * price_.current);
  map.buy.assign(map.quotes.size(), std::vector<bool>(map.prices.size()));
  // At one quote, the plan buys from some price on. That limit is found by stepping on from the last quote's. It need
  // not rise with the quote: under the grant's limit, a falling limit is no reason to hurry.
  int run = 0;
  std::size_t waiting = map.prices.size() / 2;
  for (std::size_t i = 0; i < map.quotes.size(); ++i) {
    const auto buys_at = [&](std::size_t j) {
      const bool is_implied =
          kQuoteMultiples[i] == 1 && (buys_as_it_is_ ? kPriceMultiples[j] >= 1 : kPriceMultiples[j] <= 1);
      if (is_implied) return buys_as_it_is_;
      return buys(home_at(kQuoteMultiples[i], kPriceMultiples[j]), false,
                  runner.step(std::min(run++, kMapRuns - 1), kMapRuns));
    };
    const std::size_t before = waiting;
    while (waiting < map.prices.size() && !buys_at(waiting)) ++waiting;
    while (waiting > 0 && waiting <= before && buys_at(waiting - 1)) --waiting;
    for (std::size_t j = waiting; j < map.prices.size(); ++j) map.buy[i][j] = true;
  }
  return map;
}

}  // namespace wattwhen
