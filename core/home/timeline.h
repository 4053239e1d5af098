// The rule steps that cost a home money, and the dates on which it may decide.
#pragma once

#include "home/systems.h"

namespace wattwhen {

enum class RuleStep { heat_pump_grant, heat_pump_grant_ends, feed_in_step, eeg_2027 };

struct Deadline {
  Technology technology;
  RuleStep rule;
  Date last_day;  ///< To apply or to order.
  Date changes_on;
  double loss;  ///< From the grant on today's quote, or from the present value of exports.
  bool assumed;
};

/// In order of their last days.
std::vector<Deadline> find_deadlines(const Home& home, const HomeEnergy& energy);

/// Today, each deadline, the heater's end, and anniversaries between them that thin out with the years.
std::vector<Date> decision_dates(const Home& home, const std::vector<Deadline>& deadlines);

}  // namespace wattwhen
