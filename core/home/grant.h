// The heat-pump grant (KfW 458), by the day of application.
#pragma once

#include <algorithm>

#include "home/home.h"

namespace wattwhen {

struct GrantTerms {
  double share = 0;
  double eligible_cost = 0;  ///< Nominal.
};

GrantTerms grant_terms(const Home& home, Date applied);

inline double grant_for(const GrantTerms& terms, double cost) {
  return terms.share * std::min(cost, terms.eligible_cost);
}

}  // namespace wattwhen
