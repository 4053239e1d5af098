#pragma once

// Signals are what is known on a date, in a form in which every expected later price is linear. So the expected gain
// of a purchase needs no inner simulation.
//
// With x the shock in a factor's logarithm, a signal is exp(a x), scaled to a mean of 1, less that 1.
// - Geometric Brownian motion needs a = 1 alone.
// - A crisis adds that signal's product with the crisis level.
// - Under mean reversion a later price is exp(a x) with a fading from 1 to 0: it is interpolated between a few a.

#include <span>
#include <vector>

#include "market/exposure.h"
#include "market/market.h"
#include "numerics/rows.h"

namespace wattwhen {

/// An expectation given a date's signals, which have a mean of 0.
struct Forecast {
  double expected = 0;
  std::vector<double> weights;

  void add(const Forecast& other, double times = 1);
  [[nodiscard]] RowSum as_row_sum() const;
};

double covariance_of(const Forecast& first, const Forecast& second, const Matrix& signal_covariance) noexcept;

/// Turns a shock into a row whose mean is 0: `scale × exp(power × x) × (plain + in_crisis × level) − mean`.
struct PriceRecipe {
  int driver = 0;
  float power = 1;
  float scale = 1;
  float plain = 1;
  float in_crisis = 0;
  float mean = 1;

  void fill(const PairRow& shocks, const Row& crisis_level, Row& out) const noexcept;
};

class Signals {
 public:
  /// Drivers are the uncertain factors that matter. The market must outlive this.
  Signals(const Market& market, std::vector<int> drivers);

  [[nodiscard]] const Market& market() const noexcept { return *market_; }
  [[nodiscard]] const std::vector<int>& drivers() const noexcept { return drivers_; }
  [[nodiscard]] int count() const noexcept { return first_signal_.back(); }
  [[nodiscard]] int driver_of(int factor) const noexcept { return driver_of_[factor]; }
  [[nodiscard]] bool feels_crises(int driver) const noexcept;
  [[nodiscard]] bool has_crises() const noexcept;

  /// One for each signal.
  [[nodiscard]] std::vector<PriceRecipe> recipes(double year) const;
  /// For the share by which a driver's price is above its expectation.
  [[nodiscard]] PriceRecipe price_recipe(int driver, double year) const noexcept;

  /// A price from before `year` counts as if it stood as far from its expectation as that year's.
  [[nodiscard]] Forecast forecast(const Exposure& exposure, double year) const;
  /// What a forecast made some years later is expected to be.
  [[nodiscard]] Forecast earlier(const Forecast& later, double years) const;
  /// The same in place, for the weights of many forecasts.
  void move_earlier(std::span<double* const> forecasts, double years) const noexcept;

  /// Adds to `sum` what reads a term from the signals of its own year, which start at `first_row`.
  void add_reader(const Exposure::Term& term, int first_row, RowSum& sum) const;

 private:
  /// `level_now` is the crisis level expected in `year`. `weights` are those of the term's own driver.
  void add_weights(const Exposure::Term& term, double year, double level_now, double* weights) const noexcept;
  [[nodiscard]] const Factor& factor_of(int driver) const noexcept { return market_->factors[drivers_[driver]]; }

  const Market* market_;
  std::vector<int> drivers_;
  std::vector<int> driver_of_;
  std::vector<int> first_signal_;
};

}  // namespace wattwhen
