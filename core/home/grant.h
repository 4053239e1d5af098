// The heat-pump grant (KfW 458), by the day of application.
#pragma once

#include <algorithm>
#include <optional>

#include "home/home.h"

namespace wattwhen {

struct GrantTerms {
  double share = 0;
  double eligible_cost = 0;  ///< Nominal.
};

GrantTerms grant_terms(const Home& home, Date applied);

/// The first day from which the grant's share stays as high as on `applied`, if it is lower on an earlier day from
/// today on. The speed bonus does that: it starts when a gas boiler is old enough.
std::optional<Date> grant_rises_on(const Home& home, Date applied);

inline double grant_for(const GrantTerms& terms, double cost) {
  return terms.share * std::min(cost, terms.eligible_cost);
}

}  // namespace wattwhen
