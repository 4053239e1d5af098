#include "market/price_stream.h"

#include <cmath>
#include <cstddef>

namespace wattwhen {
namespace {

double mean_logarithm(const Factor& factor, double year) noexcept {
  if (factor.process == Process::gbm) return std::log(factor.trend.at(year)) - log_variance(factor, year) / 2;
  return std::log(factor.level) + std::log(factor.start / factor.level) * std::exp(-factor.reversion * year);
}

}  // namespace

StreamModel::StreamModel(const Market& market, int steps, double step_years) {
  const int factors = static_cast<int>(market.factors.size());
  centres.resize(static_cast<std::size_t>(steps) * factors);
  for (int index = 0; index < factors; ++index) {
    const Factor& factor = market.factors[index];
    leaders.push_back(leader_of(market, index));
    if (factor.process == Process::follower) continue;
    const bool shocked = is_uncertain(market, index);
    for (int step = 0; step < steps; ++step) {
      const double year = step * step_years;
      centres[step * factors + index] =
          static_cast<float>(shocked ? mean_logarithm(factor, year) : expected_price(market, index, year));
    }
    if (!shocked) continue;
    uncertain.push_back(index);
    name_keys.push_back(subkey(0, factor.name));
    kept.push_back(static_cast<float>(std::exp(-factor.reversion * step_years)));
  }
  if (!uncertain.empty()) shock_root = cholesky_root(log_covariance(market, uncertain, step_years));
}

PriceStream::PriceStream(const StreamModel& model, std::uint64_t seed, int block)
    : model_(model),
      shocks_(model.uncertain.size()),
      deviations_(model.uncertain.size()),
      prices_(model.leaders.size()) {
  for (const std::uint64_t name : model.name_keys) randoms_.emplace_back(subkey(subkey(seed, name), block));
  write_prices();
}

void PriceStream::advance() noexcept {
  ++step_;
  for (int own = 0; own < static_cast<int>(randoms_.size()); ++own) {
    randoms_[own].fill_normal(shocks_[own].data(), kStreamVectors);
    StreamRow moved = deviations_[own];
    for (Lanes& lanes : moved) lanes *= model_.kept[own];
    for (int other = 0; other <= own; ++other) {
      const auto weight = static_cast<float>(model_.shock_root(own, other));
      for (int v = 0; v < kStreamVectors; ++v) moved[v] += shocks_[other][v] * weight;
    }
    deviations_[own] = moved;
  }
  write_prices();
}

void PriceStream::write_prices() noexcept {
  const int factors = static_cast<int>(prices_.size());
  const float* const centres = model_.centres.data() + step_ * factors;
  std::size_t next = 0;
  for (int factor = 0; factor < factors; ++factor) {
    const float centre = centres[factor];
    if (next < deviations_.size() && model_.uncertain[next] == factor) {
      const StreamRow& deviation = deviations_[next++];
      for (int v = 0; v < kStreamVectors; ++v) prices_[factor][v] = exp(deviation[v] + centre);
    } else {
      prices_[factor].fill(splat(centre));
    }
  }
  for (int factor = 0; factor < factors; ++factor) {
    const Leader& leader = model_.leaders[factor];
    if (leader.factor == factor) continue;
    const auto offset = static_cast<float>(leader.offset);
    for (int v = 0; v < kStreamVectors; ++v) prices_[factor][v] = prices_[leader.factor][v] + offset;
  }
}

}  // namespace wattwhen
