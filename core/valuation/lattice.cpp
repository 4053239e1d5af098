#include "valuation/lattice.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>

#include "numerics/random.h"
#include "numerics/rows.h"

namespace wattwhen {
namespace {

bool moves_with_tree(const Project& project, int factor, const Entry& entry) noexcept {
  return entry.factor >= 0 && entry.price_year > 0 && leader_of(project.market, entry.factor).factor == factor;
}

/// Installing on one date. Today's value of it is `constant` plus each term's weight times the tree's ratio then.
struct TreeChoice {
  struct Term {
    int step;
    double weight;
  };
  int step = 0;
  double constant = 0;
  double slope = 0;  // All weights together.
  std::vector<Term> terms;
  // The up-moves with which it is best; none at first.
  int fewest_ups = 0;
  int most_ups = -1;
};

TreeChoice choice_on(const Project& project, const PriceTree& tree, int system, double year) {
  const Ledger ledger = move_ledger(project, {}, system, year);
  TreeChoice choice;
  choice.step = tree.step_at(year);
  for (const Entry& entry : ledger) {
    if (!moves_with_tree(project, tree.factor(), entry)) continue;
    const double weight = entry.amount * discount_factor(project.finance, entry.year) *
                          expected_price(project.market, tree.factor(), entry.price_year);
    choice.terms.push_back({tree.step_at(entry.price_year), weight});
    choice.slope += weight;
  }
  choice.constant = expected_value(project, ledger) - choice.slope;
  return choice;
}

/// Notes in each choice where it is taken, and returns the option's value.
double induce_backwards(const PriceTree& tree, std::vector<TreeChoice>& choices) {
  std::vector<double> values(choices.back().step + 1);
  for (auto choice = choices.rbegin(); choice != choices.rend(); ++choice) {
    tree.roll_back(values, choice->step);
    for (int ups = 0; ups <= choice->step; ++ups) {
      const double installing = choice->constant + choice->slope * tree.ratio(choice->step, ups);
      if (installing <= 0 || installing < values[ups] * (1 - 1e-12)) continue;
      values[ups] = installing;
      if (choice->most_ups < 0) choice->fewest_ups = ups;
      choice->most_ups = ups;
    }
  }
  return values[0];
}

Timing timing_on_tree(const PriceTree& tree, const std::vector<TreeChoice>& choices, const std::vector<double>& dates) {
  Timing timing;
  std::vector<double> waiting{1};
  for (const TreeChoice& choice : choices) {
    tree.spread(waiting, choice.step);
    const auto from = waiting.begin() + choice.fewest_ups;
    const auto to = waiting.begin() + choice.most_ups + 1;
    timing.shares.push_back(std::accumulate(from, to, 0.0));
    std::fill(from, to, 0);
  }
  timing.probability = std::min(1.0, std::accumulate(timing.shares.begin(), timing.shares.end(), 0.0));
  if (timing.probability > 0) {
    timing.mean_wait = std::inner_product(dates.begin(), dates.end(), timing.shares.begin(), 0.0) / timing.probability;
  }
  return timing;
}

/// Four random walks, as their up-moves by each step.
void walk_tree(const PriceTree& tree, RandomLanes& random, std::vector<IntLanes>& ups) noexcept {
  const std::vector<double>& chances = tree.up_probabilities();
  for (std::size_t step = 0; step < chances.size(); ++step) {
    ups[step + 1] = ups[step] - (random.uniform() < static_cast<float>(chances[step]));
  }
}

double realised_on_walk(const PriceTree& tree, const TreeChoice& choice, const std::vector<IntLanes>& ups,
                        int lane) noexcept {
  double value = choice.constant;
  for (const TreeChoice::Term& term : choice.terms) value += term.weight * tree.ratio(term.step, ups[term.step][lane]);
  return value;
}

LatticeOutcomes summarise_walks(std::vector<float>& outcomes, double exact_mean) {
  LatticeOutcomes summary{summarise(outcomes), {}};
  summary.distribution.mean = exact_mean;
  std::sort(outcomes.begin(), outcomes.end());
  for (std::size_t percent = 1; percent < 100; ++percent) {
    summary.percentiles[percent - 1] = outcomes[(percent * outcomes.size() + 99) / 100 - 1];
  }
  return summary;
}

}  // namespace

bool fits_on_tree(const Project& project, int factor, int system) {
  if (project.finance.accounting == Accounting::fixed_life) return true;
  for (const double year : project.finance.dates) {
    for (const Entry& entry : move_ledger(project, {}, system, year)) {
      if (moves_with_tree(project, factor, entry) && entry.price_year < year - kSameMoment) return false;
    }
  }
  return true;
}

LatticeValue value_on_tree(const Project& project, const PriceTree& tree, int system, const Simulation& walks,
                           const Runner& runner) {
  const std::vector<double>& dates = project.finance.dates;
  std::vector<TreeChoice> choices;
  choices.reserve(dates.size());
  for (const double year : dates) choices.push_back(choice_on(project, tree, system, year));
  const double option = induce_backwards(tree, choices);
  const double readiness = project.systems[system].readiness_cost;

  std::vector<float> now(walks.paths);
  std::vector<float> policy(walks.paths);
  runner.for_each(blocks_for(walks.paths), [&](int block, int) {
    RandomLanes random(subkey(subkey(walks.seed, "tree"), block));
    std::vector<IntLanes> ups(tree.up_probabilities().size() + 1);
    for (int path = block * kBlockPaths; path < std::min(walks.paths, (block + 1) * kBlockPaths); ++path) {
      const int lane = path % kLanes;
      if (lane == 0) walk_tree(tree, random, ups);
      const auto taken = std::find_if(choices.begin(), choices.end(), [&](const TreeChoice& choice) {
        return ups[choice.step][lane] >= choice.fewest_ups && ups[choice.step][lane] <= choice.most_ups;
      });
      const double gain = taken == choices.end() ? 0 : realised_on_walk(tree, *taken, ups, lane);
      now[path] = static_cast<float>(realised_on_walk(tree, choices[0], ups, lane) - readiness);
      policy[path] = static_cast<float>(gain - readiness);
    }
  });

  LatticeValue value;
  value.now = summarise_walks(now, choices[0].constant + choices[0].slope - readiness);
  value.policy = summarise_walks(policy, option - readiness);
  value.timing = timing_on_tree(tree, choices, dates);
  double slope = 0;
  for (std::size_t date = 0; date < dates.size(); ++date) {
    const TreeChoice& choice = choices[date];
    slope += choice.slope;
    std::optional<TriggerPrices>& trigger = value.triggers.emplace_back();
    if (tree.factor() < 0 || choice.most_ups < 0) continue;
    const double trend = expected_price(project.market, tree.factor(), dates[date]);
    trigger = {trend * tree.ratio(choice.step, choice.fewest_ups), trend * tree.ratio(choice.step, choice.most_ups),
               choice.fewest_ups == 0, choice.most_ups == choice.step};
  }
  value.gains_from_high_prices = slope >= 0;
  return value;
}

std::vector<Quantiles> ratio_quantiles(const PriceTree& tree, const std::vector<double>& dates) {
  std::vector<Quantiles> bands;
  std::vector<double> chances{1};
  for (const double year : dates) {
    const int step = tree.step_at(year);
    tree.spread(chances, step);
    Quantiles& band = bands.emplace_back();
    int ups = 0;
    double reached = chances[0];
    for (std::size_t level = 0; level < band.size(); ++level) {
      while (reached < kQuantileLevels[level] && ups < step) reached += chances[++ups];
      band[level] = tree.ratio(step, ups);
    }
  }
  return bands;
}

Savings savings_of(const Project& project, int system) {
  const Finance& finance = project.finance;
  const int bills = finance.accounting == Accounting::fixed_life ? finance.lifetime_years : finance.horizon_years;
  Savings savings{std::vector<double>(bills), std::vector<double>(bills), std::vector<double>(bills)};
  std::iota(savings.years.begin(), savings.years.end(), 1);
  for (const Entry& entry : move_ledger(project, {}, system, 0)) {
    if (entry.part != Part::purchases && entry.part != Part::sales) continue;
    const auto bill = std::lround(entry.year) - 1;
    savings.kwh[bill] += entry.amount;
    savings.mean[bill] += entry.amount * expected_price(project.market, entry.factor, entry.price_year);
  }
  return savings;
}

}  // namespace wattwhen
