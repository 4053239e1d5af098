#include "home/timeline.h"

#include <algorithm>
#include <cmath>

#include "home/feed_in.h"
#include "home/grant.h"

namespace wattwhen {
namespace {

/// Of a technology's cost. A smaller step is not worth a date in a calendar.
constexpr double kLeastLossShare = 0.003;

void add_grant_deadlines(const Home& home, std::vector<Deadline>& deadlines) {
  const GrantRules& rules = home.rules.grant;
  const auto add = [&](RuleStep rule, Date changes_on) {
    const Date last_day = changes_on - kOneDay;
    const double loss = grant_for(grant_terms(home, last_day), home.heat_pump.cost) -
                        grant_for(grant_terms(home, changes_on), home.heat_pump.cost);
    deadlines.push_back({Technology::heat_pump, rule, last_day, changes_on, loss, false});
  };
  for (const GrantStep& step : rules.steps) add(RuleStep::heat_pump_grant, step.from);
  if (!rules.steps.empty()) add(RuleStep::heat_pump_grant_ends, rules.last_day + kOneDay);
}

/// Over the panels' life, for panels alone.
double export_value(const Home& home, const HomeEnergy& energy, const FeedInTerms& terms) {
  const Schedule prices = export_prices(home, terms, 0);
  const double kwh = sum_of(aged_flows(energy, terms.export_cap)[1].exported);
  double value = 0;
  for (int year = 1; year <= std::min(1.0 * home.horizon_years, home.pv.lifetime_years); ++year) {
    value += kwh * prices.integral(year - 1, year) * std::pow(1 + home.discount_rate, -year);
  }
  return value;
}

void add_feed_in_deadlines(const Home& home, const HomeEnergy& energy, std::vector<Deadline>& deadlines) {
  for (const Date changes_on : feed_in_changes(home)) {
    const FeedInTerms before = terms_if_commissioned(home, changes_on - kOneDay);
    const FeedInTerms after = terms_if_commissioned(home, changes_on);
    deadlines.push_back({Technology::pv, after.draft && !before.draft ? RuleStep::eeg_2027 : RuleStep::feed_in_step,
                         add_months(changes_on, -home.exports.lead_months) - kOneDay, changes_on,
                         export_value(home, energy, before) - export_value(home, energy, after), after.draft});
  }
}

}  // namespace

std::vector<Deadline> find_deadlines(const Home& home, const HomeEnergy& energy) {
  std::vector<Deadline> deadlines;
  if (can_buy(home, Technology::heat_pump)) add_grant_deadlines(home, deadlines);
  if (can_buy(home, Technology::pv)) add_feed_in_deadlines(home, energy, deadlines);
  std::erase_if(deadlines, [&](const Deadline& deadline) {
    return deadline.last_day < home.today ||
           deadline.loss <= kLeastLossShare * (home.*equipment_of(deadline.technology)).cost;
  });
  std::stable_sort(deadlines.begin(), deadlines.end(),
                   [](const Deadline& a, const Deadline& b) { return a.last_day < b.last_day; });
  return deadlines;
}

std::vector<Date> decision_dates(const Home& home, const std::vector<Deadline>& deadlines) {
  const auto buyable = [&home](Technology technology) { return can_buy(home, technology); };
  if (std::none_of(kTechnologies.begin(), kTechnologies.end(), buyable)) return {home.today};
  const Date last = add_years(home.today, home.max_wait_years);
  std::vector<Date> dates{home.today, add_years(home.today, 1), last};
  for (const Deadline& deadline : deadlines) dates.push_back(deadline.last_day);
  if (can_buy(home, Technology::heat_pump)) dates.push_back(heater_end(home));

  constexpr std::chrono::days kNear{100};
  constexpr int kYearlyUntil = 8;
  for (int year = 2; year < home.max_wait_years; year += year < kYearlyUntil ? 1 : 2) {
    const Date anniversary = add_years(home.today, year);
    const auto is_near = [&](Date date) { return std::chrono::abs(date - anniversary) < kNear; };
    if (std::none_of(dates.begin(), dates.end(), is_near)) dates.push_back(anniversary);
  }
  std::erase_if(dates, [last](Date date) { return date > last; });
  std::sort(dates.begin(), dates.end());
  dates.erase(std::unique(dates.begin(), dates.end()), dates.end());
  return dates;
}

}  // namespace wattwhen
