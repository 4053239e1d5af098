#include "market/fans.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "market/paths.h"

namespace wattwhen {
namespace {

/// Bands of a price as a multiple of its expectation.
std::vector<Quantiles> lognormal_bands(const Factor& factor, const std::vector<double>& years) {
  static const Quantiles scores = [] {
    Quantiles all{};
    std::transform(kQuantileLevels.begin(), kQuantileLevels.end(), all.begin(), normal_quantile);
    return all;
  }();
  std::vector<Quantiles> bands(years.size());
  for (std::size_t i = 0; i < years.size(); ++i) {
    const double variance = log_variance(factor, years[i]);
    for (std::size_t q = 0; q < scores.size(); ++q)
      bands[i][q] = std::exp(scores[q] * std::sqrt(variance) - variance / 2);
  }
  return bands;
}

std::vector<Quantiles> sampled_bands(const Signals& signals, const std::vector<double>& years, int path_count,
                                     std::uint64_t seed, const Runner& runner) {
  constexpr int kMostBlocks = 16;
  const int blocks = std::min(blocks_for(path_count), kMostBlocks);
  const PathModel model(signals, years, {}, subkey(seed, "fans"));
  std::vector<std::vector<Row>> samples(years.size(), std::vector<Row>(blocks));
  std::vector<RowSum> readers;
  readers.reserve(years.size());
  for (const double year : years) readers.push_back(model.reader({1, {{signals.drivers()[0], year, 1}}}));
  model.for_each_block(blocks * kBlockPaths, {blocks, blocks}, runner, [&](const FreshBlock& block) {
    for (std::size_t i = 0; i < years.size(); ++i)
      evaluate(readers[i], block.prices.rows.data(), samples[i][block.task]);
  });
  std::vector<Quantiles> bands(years.size());
  runner.for_each(static_cast<int>(years.size()), [&](int i, int /*thread*/) {
    bands[i] = quantiles_of({floats(samples[i][0].data()), samples[i].size() * kBlockPaths});
  });
  return bands;
}

}  // namespace

std::vector<double> fan_years(double last_year) {
  constexpr double kFewestWholeYears = 5;
  constexpr int kShortSteps = 20;
  const bool yearly = last_year >= kFewestWholeYears;
  const int steps = yearly ? static_cast<int>(std::ceil(last_year - kSameMoment)) : last_year > 0 ? kShortSteps : 0;
  std::vector<double> years{0};
  for (int step = 1; step <= steps; ++step) years.push_back(yearly ? step : last_year * step / steps);
  return years;
}

std::vector<Fan> price_fans(const Market& market, const std::vector<double>& years, int paths, std::uint64_t seed,
                            const Runner& runner) {
  std::vector<std::vector<Quantiles>> multiples(market.factors.size());
  std::vector<Fan> fans(market.factors.size());
  for (int factor = 0; factor < static_cast<int>(fans.size()); ++factor) {
    const Leader leader = leader_of(market, factor);
    std::vector<Quantiles>& shared = multiples[leader.factor];
    if (shared.empty()) {
      const Signals signals(market, {leader.factor});
      shared = signals.has_crises() ? sampled_bands(signals, years, paths, seed, runner)
                                    : lognormal_bands(market.factors[leader.factor], years);
    }
    fans[factor].bands = shared;
    for (std::size_t i = 0; i < years.size(); ++i) {
      const double expected = expected_price(market, leader.factor, years[i]);
      fans[factor].mean.push_back(expected + leader.offset);
      for (double& price : fans[factor].bands[i]) price = price * expected + leader.offset;
    }
  }
  return fans;
}

}  // namespace wattwhen
