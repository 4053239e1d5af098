#pragma once

#include <vector>

namespace wattwhen {

/// An amount of money that is linear in uncertain prices.
struct Exposure {
  /// Moves the amount by `amount` times the share by which the factor's price in `year` is above its expectation.
  struct Term {
    int factor = 0;  ///< One with shocks of its own.
    double year = 0;
    double amount = 0;
  };
  double expected = 0;
  std::vector<Term> terms;
};

}  // namespace wattwhen
