#include "market/signals.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <utility>

#include "market/crisis.h"

namespace wattwhen {
namespace {

/// Chebyshev-Lobatto points on [0, 1], less the 0, whose signal is a constant. Within |x| < 2 they miss by under 1e-6.
constexpr std::array<double, 7> kPowers{1,           0.950484434, 0.811744901, 0.611260467,
                                        0.388739533, 0.188255099, 0.049515566};

void add_interpolated(double power, double amount, double* weights) noexcept {
  for (std::size_t node = 0; node < kPowers.size(); ++node) {
    double share = power / kPowers[node];
    for (std::size_t other = 0; other < kPowers.size(); ++other) {
      if (other != node) share *= (power - kPowers[other]) / (kPowers[node] - kPowers[other]);
    }
    weights[node] += amount * share;
  }
}

}  // namespace

void Forecast::add(const Forecast& other, double times) {
  expected += times * other.expected;
  weights.resize(std::max(weights.size(), other.weights.size()));
  for (std::size_t i = 0; i < other.weights.size(); ++i) weights[i] += times * other.weights[i];
}

RowSum Forecast::as_row_sum() const {
  RowSum sum{static_cast<float>(expected), {}};
  sum.terms.reserve(weights.size());
  for (std::size_t i = 0; i < weights.size(); ++i) {
    if (weights[i] != 0) sum.terms.push_back({static_cast<int>(i), static_cast<float>(weights[i])});
  }
  return sum;
}

double covariance_of(const Forecast& first, const Forecast& second, const Matrix& signal_covariance) noexcept {
  double sum = 0;
  for (int i = 0; i < signal_covariance.rows; ++i) {
    for (int j = 0; j < signal_covariance.rows; ++j)
      sum += first.weights[i] * signal_covariance(i, j) * second.weights[j];
  }
  return sum;
}

void PriceRecipe::fill(const PairRow& shocks, const Row& crisis_level, Row& out) const noexcept {
  const PriceRecipe recipe = *this;  // A local copy cannot alias `out`.
  const float centre = recipe.in_crisis == 0 ? recipe.mean : 0;
  const PowersOfTwo two = powers_of_two;
  const float twos = recipe.power * std::numbers::log2e_v<float>;
  for (std::size_t v = 0; v < shocks.size(); ++v) {
    const Lanes growth = two.of(shocks[v] * twos);
    out[2 * v] = recipe.scale * growth - centre;
    out[2 * v + 1] = recipe.scale / growth - centre;
  }
  if (recipe.in_crisis == 0) return;
  for (int v = 0; v < kRowVectors; ++v) {
    out[v] = out[v] * (recipe.plain + recipe.in_crisis * crisis_level[v]) - recipe.mean;
  }
}

Signals::Signals(const Market& market, std::vector<int> drivers)
    : market_(&market), drivers_(std::move(drivers)), driver_of_(market.factors.size(), -1), first_signal_{0} {
  for (int driver = 0; driver < static_cast<int>(drivers_.size()); ++driver) {
    driver_of_[drivers_[driver]] = driver;
    const int own = factor_of(driver).reversion > 0 ? static_cast<int>(kPowers.size()) : feels_crises(driver) ? 2 : 1;
    first_signal_.push_back(first_signal_.back() + own);
  }
}

bool Signals::feels_crises(int driver) const noexcept {
  return market_->crisis.per_year > 0 && factor_of(driver).crisis_jump != 0;
}

bool Signals::has_crises() const noexcept {
  return std::any_of(drivers_.begin(), drivers_.end(), [this](int factor) { return feels_crises(driver_of(factor)); });
}

std::vector<PriceRecipe> Signals::recipes(double year) const {
  std::vector<PriceRecipe> all;
  for (int driver = 0; driver < static_cast<int>(drivers_.size()); ++driver) {
    const double variance = log_variance(factor_of(driver), year);
    const auto with_power = [&](double power) {
      return PriceRecipe{driver, static_cast<float>(power),
                         static_cast<float>(std::exp(-power * power * variance / 2))};
    };
    all.push_back(with_power(1));
    if (factor_of(driver).reversion > 0) {
      for (std::size_t node = 1; node < kPowers.size(); ++node) all.push_back(with_power(kPowers[node]));
    } else if (feels_crises(driver)) {
      const auto level = static_cast<float>(expected_crisis_level(market_->crisis, year));
      all.push_back({driver, 1, all.back().scale, 0, 1, level});
    }
  }
  return all;
}

PriceRecipe Signals::price_recipe(int driver, double year) const noexcept {
  const double jump = feels_crises(driver) ? factor_of(driver).crisis_jump : 0;
  const double scale =
      std::exp(-log_variance(factor_of(driver), year) / 2) / (1 + jump * expected_crisis_level(market_->crisis, year));
  return {driver, 1, static_cast<float>(scale), 1, static_cast<float>(jump), 1};
}

void Signals::add_weights(const Exposure::Term& term, double year, double level_now, double* weights) const noexcept {
  const int driver = driver_of(term.factor);
  const Factor& factor = factor_of(driver);
  const double ahead = std::max(0.0, term.year - year);
  if (factor.reversion > 0) {
    add_interpolated(std::exp(-factor.reversion * ahead), term.amount, weights);
  } else if (feels_crises(driver)) {
    const double fading = crisis_fading(market_->crisis, ahead);
    const double level_then = level_now * fading + lasting_crisis_level(market_->crisis) * (1 - fading);
    const double lasting = factor.crisis_jump * fading / (1 + factor.crisis_jump * level_then);
    weights[0] += term.amount * (1 - lasting * level_now);
    weights[1] += term.amount * lasting;
  } else {
    weights[0] += term.amount;
  }
}

Forecast Signals::forecast(const Exposure& exposure, double year) const {
  Forecast result{exposure.expected, std::vector<double>(count())};
  const double level = expected_crisis_level(market_->crisis, year);
  for (const Exposure::Term& term : exposure.terms)
    add_weights(term, year, level, &result.weights[first_signal_[driver_of(term.factor)]]);
  return result;
}

void Signals::add_reader(const Exposure::Term& term, int first_row, RowSum& sum) const {
  std::array<double, kPowers.size()> weights{};
  add_weights(term, term.year, expected_crisis_level(market_->crisis, term.year), weights.data());
  const int first = first_row + first_signal_[driver_of(term.factor)];
  for (int i = 0; i < static_cast<int>(weights.size()); ++i) {
    if (weights[i] != 0) sum.terms.push_back({first + i, static_cast<float>(weights[i])});
  }
}

Forecast Signals::earlier(const Forecast& later, double years) const {
  Forecast result = later;
  result.weights.resize(count());
  move_earlier(std::array{result.weights.data()}, years);
  return result;
}

void Signals::move_earlier(std::span<double* const> forecasts, double years) const noexcept {
  for (int driver = 0; driver < static_cast<int>(drivers_.size()); ++driver) {
    const int first = first_signal_[driver];
    if (const double reversion = factor_of(driver).reversion; reversion > 0) {
      const double kept = std::exp(-reversion * years);
      for (double* weights : forecasts) {
        std::array<double, kPowers.size()> faded{};
        for (std::size_t node = 0; node < kPowers.size(); ++node) {
          add_interpolated(kPowers[node] * kept, weights[first + node], faded.data());
        }
        std::copy(faded.begin(), faded.end(), weights + first);
      }
    } else if (feels_crises(driver)) {
      const double arriving = expected_crisis_level(market_->crisis, years);
      const double kept = crisis_fading(market_->crisis, years);
      for (double* weights : forecasts) {
        weights[first] += weights[first + 1] * arriving;
        weights[first + 1] *= kept;
      }
    }
  }
}

}  // namespace wattwhen
