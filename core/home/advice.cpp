#include "home/advice.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "project/pricer.h"

namespace wattwhen {
namespace {

// What the model can know, as shares of a technology's cost. Its whole worth rests on decades of prices and on
// simulated flows, the worth of waiting on several years, and that of one year's delay on that year alone.
constexpr double kWorthTolerance = 0.05;
constexpr double kWaitingTolerance = 0.03;
constexpr double kTimingTolerance = 0.01;
/// A rule step this near is a reason to name it, even if the plan would buy today.
constexpr int kUrgentMonths = 6;
// A window runs between these shares of the futures that buy.
constexpr double kWindowFrom = 0.2;
constexpr double kWindowTo = 0.8;
// A date counts as planned if so many futures have ordered by then: fewer where the exact plan orders on that date. In
// between, a verdict that went by the median alone would turn with the seed.
constexpr double kShareBesideFixedPlan = 0.55;
constexpr double kShareAlone = 0.75;

/// The place of the first date by which a share is reached.
std::optional<std::size_t> date_of_share(const std::vector<double>& by_date, double share) {
  const auto reached = std::find_if(by_date.begin(), by_date.end(), [share](double each) { return each >= share; });
  if (reached == by_date.end()) return std::nullopt;
  return reached - by_date.begin();
}

double value_if_bought_today(const Project& project, const PlanValuation& plan, int component) {
  double best = std::numeric_limits<double>::lowest();
  for (const FirstStep& step : plan.first_steps) {
    if (has_component(system_of(project, step.system), component)) best = std::max(best, step.value.mean);
  }
  for (const FirstStep& step : plan.first_steps_applying) {
    if (is_covered(project, component) || has_component(system_of(project, step.system), component))
      best = std::max(best, step.value.mean);
  }
  return best;
}

/// The rule step that a purchase on `date` is in time for, if missing it matters.
std::optional<Deadline> deadline_for(const Home& home, const HomeCase& home_case, const Technology& technology,
                                     Date date) {
  const double least_loss = kTimingTolerance * technology.in(home).cost;
  Date latest = add_months(date, kUrgentMonths);
  // A deadline after the old heater's end would be a false comfort.
  if (const auto end = heater_end(home); end && technology.replaces_heater() && date <= *end)
    latest = std::min(latest, *end);
  for (const Deadline& deadline : home_case.deadlines) {
    const bool in_time = deadline.last_day >= date && deadline.last_day <= latest;
    if (deadline.technology == &technology && in_time && deadline.loss >= least_loss) return deadline;
  }
  return std::nullopt;
}

/// Turns the date of an order and the comparisons in `advice` into its verdict.
void judge_purchase(const Home& home, const Technology& technology, Date date, const Advice* needed, Advice& advice) {
  const double cost = technology.in(home).cost;
  // Buying it today brings forward what it needs, unless that is due anyway.
  const bool brings_needed =
      needed != nullptr && needed->date && (needed->verdict != Verdict::now || needed->about_equal_to);
  const double cost_today = cost + (brings_needed ? technology.needs->in(home).cost : 0);
  advice.not_before = technology.aid_rises(home, date);
  const bool soon = !advice.not_before && is_soon(home, date);
  advice.verdict = soon ? Verdict::now : Verdict::later;
  advice.date = soon ? home.today : date;
  const double lost_by_buying_today = advice.gain - advice.now_or_never;
  if (advice.gain < kWorthTolerance * cost) {
    advice.about_equal_to = Verdict::never;
  } else if (soon && advice.now_or_later < kTimingTolerance * cost && !advice.boiler_wears_out) {
    advice.about_equal_to = Verdict::later;
  } else if (advice.deadline) {
    advice.verdict = Verdict::by_date;
    advice.date = advice.deadline->last_day;
  } else if (!soon && !advice.not_before && advice.now_or_never > 0 &&
             lost_by_buying_today < kWaitingTolerance * cost_today) {
    advice.about_equal_to = Verdict::now;
  }
}

/// The date on which the plan that ignores prices orders it.
std::optional<int> fixed_order(const Project& project, const FixedPlan& plan, int component) {
  if (plan.application_date && is_covered(project, component)) return plan.application_date;
  for (const PlannedPurchase& step : plan.steps) {
    if (has_component(project.systems[step.system], component)) return step.date;
  }
  return std::nullopt;
}

/// Where two dates are nearly as good, noise may lead all futures to either. So the exact plan's date is in it, and
/// the other side of a toss-up.
Window window_of(const HomeCase& home_case, const PlanValuation& plan, const std::vector<double>& by_date,
                 int component, const Advice& advice) {
  constexpr double kWellPastMedian = 0.6;
  const std::vector<Date>& dates = home_case.dates;
  const Date advised = advice.date.value_or(dates.front());
  Window window{advice.about_equal_to == Verdict::now ? dates.front() : advised, advised};
  const auto include = [&](std::optional<std::size_t> date) {
    if (date) window = {std::min(window.from, dates[*date]), std::max(window.to, dates[*date])};
  };
  include(date_of_share(by_date, kWindowFrom * by_date.back()));
  include(date_of_share(by_date, std::max(kWindowTo * by_date.back(), kWellPastMedian)).value_or(dates.size() - 1));
  include(fixed_order(home_case.project, plan.fixed_plan, component));
  if (advice.about_equal_to) window.to = std::max(window.to, add_years(advised, 1));
  return window;
}

/// Of all futures, those in which a failure before a date leads to the purchase, and those in which it finds the unit.
std::pair<double, double> failures_before(const PlanValuation& plan, std::size_t date) {
  double switching = 0;
  double held = 0;
  for (std::size_t i = 0; i < std::min(date, plan.failures.size()); ++i) {
    switching += plan.failures[i].chance_held * (1 - plan.failures[i].like_unit);
    held += plan.failures[i].chance_held;
  }
  return {switching, held};
}

std::optional<EarlyFailure> early_failure(const Home& home, const HomeCase& home_case, const PlanValuation& plan,
                                          const Advice& advice) {
  // Where no date is planned, the chance is for so many years.
  constexpr double kYearsAhead = 5;
  const Date before = advice.install_around.value_or(advice.date.value_or(add_years(home.today, kYearsAhead)));
  const std::vector<Date>& dates = home_case.dates;
  const auto [switching, held] =
      failures_before(plan, std::lower_bound(dates.begin(), dates.end(), before) - dates.begin());
  if (!home.heater.failure || before == home.today) return std::nullopt;
  const Weibull& law = *home.heater.failure;
  return EarlyFailure{before, chance_failed_by(law, years_between(home.today, before)), chance_failed_by(law, 1),
                      held > 0 ? switching / held : 1};
}

/// The date of the order if nothing happens first, where that is near, tied to a deadline, or the same in most futures.
std::optional<std::size_t> planned_order(const Home& home, const HomeCase& home_case, const PlanValuation& plan,
                                         const Technology& technology) {
  const std::vector<double>& committed_by = plan.quiet.committed_by[technology.index()];
  const std::optional<std::size_t> median = date_of_share(committed_by, 0.5);
  if (median && is_soon(home, home_case.dates[*median])) return median;
  const std::optional<std::size_t> exact = fixed_order(home_case.project, plan.fixed_plan, technology.index());
  if (exact && committed_by[*exact] >= kShareBesideFixedPlan &&
      (*exact == 0 || committed_by[*exact - 1] < kShareAlone) && !is_soon(home, home_case.dates[*exact]) &&
      deadline_for(home, home_case, technology, home_case.dates[*exact])) {
    return exact;
  }
  return median && committed_by[*median] >= kShareAlone ? median : std::nullopt;
}

std::size_t dates_within_a_year(const Project& project) {
  const std::vector<double>& dates = project.finance.dates;
  return std::lower_bound(dates.begin(), dates.end(), 1 - kSameMoment) - dates.begin();
}

/// Of all futures. Whether it lies within a year goes by the quiet course, as the tipping points do.
std::optional<std::size_t> median_order(const Project& project, const PlanValuation& plan,
                                        const Technology& technology) {
  if (buys_within_a_year(project, plan, technology))
    return date_of_share(plan.quiet.committed_by[technology.index()], 0.5);
  const std::optional<std::size_t> median = date_of_share(plan.ordered_by[technology.index()], 0.5);
  if (!median) return std::nullopt;
  return std::max(*median, std::min(dates_within_a_year(project), project.finance.dates.size() - 1));
}

/// Without a planned date, the advice goes by the median of all futures.
void judge_timing(const Home& home, const HomeCase& home_case, const PlanValuation& plan, const Technology& technology,
                  HomeAdvice& all) {
  const int component = technology.index();
  Advice& advice = all[component];
  const std::vector<double>& committed_by = plan.quiet.committed_by[component];
  std::optional<std::size_t> date = planned_order(home, home_case, plan, technology);
  const bool is_planned = date.has_value();
  if (date) advice.deadline = deadline_for(home, home_case, technology, home_case.dates[*date]);
  if (!date) date = median_order(home_case.project, plan, technology);
  if (!date) {
    advice.verdict = Verdict::never;
    if (advice.now_or_never > -kWorthTolerance * technology.in(home).cost) advice.about_equal_to = Verdict::now;
    return;
  }
  const Date day = home_case.dates[*date];
  const bool by_failure = !is_planned && failures_before(plan, *date).first > plan.ordered_by[component][*date] / 2;
  advice.boiler_wears_out = technology.replaces_heater() && (by_failure || day == heater_end(home));
  judge_purchase(home, technology, day, technology.needs != nullptr ? &all[technology.needs->index()] : nullptr,
                 advice);
  const Date advised = advice.date.value_or(day);
  advice.window = window_of(home_case, plan, is_planned ? committed_by : plan.ordered_by[component], component, advice);
  advice.install_by = technology.install_by(home, advised);
  const std::optional<std::size_t> fitted = date_of_share(plan.quiet.bought_by[component], 0.5);
  if (is_planned && advice.install_by && fitted > date)
    advice.install_around = std::min(home_case.dates[fitted.value_or(0)], *advice.install_by);
}

/// What is due no later than the technology that it needs is ordered with it, and shares its date and its toss-up.
void follow_needed(const Advice& needed, Advice& advice) {
  if (!needed.date || !advice.date || *advice.date > *needed.date) return;
  advice.with_needed = true;
  advice.verdict = needed.verdict;
  advice.date = needed.date;
  if (advice.window && needed.window)
    advice.window = {std::min(advice.window->from, needed.window->from),
                     std::max(advice.window->to, needed.window->to)};
  advice.deadline = needed.deadline;
  const bool could_wait = advice.verdict == Verdict::now && advice.about_equal_to == Verdict::later;
  if (advice.about_equal_to != Verdict::never && !could_wait) advice.about_equal_to = needed.about_equal_to;
}

Advice first_step_advice(const Home& home, const Project& project) {
  // The first step keeps the heater, so no chance bears on it.
  const auto gain_in = [&project](double year) {
    return expected_value(project, move_ledger(project, {}, {{}, 0, planned_occasion(project, {}, year)}, Book::whole));
  };
  Advice advice;
  advice.verdict = Verdict::now;
  advice.date = home.today;
  advice.window = {home.today, home.today};
  advice.probability = 1;
  advice.gain = advice.now_or_never = home.plug_in_gain;
  advice.now_or_later = gain_in(0) - gain_in(1);
  return advice;
}

/// Gains overlap: a technology's includes those that need it, and two may share a saving. Each one's own gain is
/// scaled so that they add up to the plan's value.
void share_out(double value, HomeAdvice& all) {
  for (const Technology* technology : technologies()) {
    const double gain = all[technology->index()].gain;
    all[technology->index()].share_of_value += gain;
    if (technology->needs == nullptr) continue;
    double& needed = all[technology->needs->index()].share_of_value;
    needed = std::max(needed - gain, 0.0);
  }
  double sum = 0;
  for (const Advice& advice : all) sum += advice.share_of_value;
  for (Advice& advice : all) advice.share_of_value *= sum > 0 ? value / sum : 0;
}

}  // namespace

bool is_soon(const Home& home, Date date) { return date <= add_months(home.today, kUrgentMonths); }

HomeCase home_case(const Home& home, const HomeEnergy& energy) {
  HomeCase result{energy, find_deadlines(home, energy), {}, {}};
  result.dates = decision_dates(home, result.deadlines);
  result.project = home_project(home, energy, result.dates);
  return result;
}

bool buys_within_a_year(const Project& project, const PlanValuation& plan, const Technology& technology) {
  return plan.quiet.committed_by[technology.index()][dates_within_a_year(project) - 1] >= 0.5;
}

double outlay(const Home& home, const Technology& technology, Date ordered) {
  return technology.in(home).cost - technology.aid(home, ordered).amount;
}

double end_credit(const PlanValuation& plan) {
  double credit = 0;
  for (const ValuePart& part : plan.parts) credit += part.part == Part::residual ? part.value : 0;
  return credit;
}

double outlay_soon(const Home& home, const HomeAdvice& advice) {
  double sum = 0;
  for (const Technology* each : technologies()) {
    const Technology& technology = *each;
    const std::optional<Date> date = advice[technology.index()].date;
    if (!date || !is_soon(home, *date)) continue;
    sum += outlay(home, technology, *date);
  }
  return sum;
}

double value_at_todays_prices(Home home, const HomeCase& home_case, const FixedPlan& plan) {
  home.rules.paths = {};
  home.rules.quota = {};
  home.prices.electricity.growth = 0;
  home.prices.electricity.calm_per_kwh = 0;
  home.prices.fuel.growth = 0;
  home.prices.fuel.calm_per_kwh = 0;
  const Project project = home_project(home, home_case.energy, home_case.dates);
  const Chances chances = chances_of(project);
  const Pricer pricer(project);
  double value = 0;
  for (const ExpectedPosting& posting : plan.postings)
    value += posting.chance * pricer.present_value(move_ledger(project, chances, posting.move, posting.book)).expected;
  return value;
}

const Kit& planned_kit(const PlanValuation& plan) {
  unsigned bits = 0;
  for (const Technology* technology : technologies()) {
    if (plan.bought_by[technology->index()].back() >= 0.5) bits |= 1U << technology->index();
  }
  return kits()[kit_with(bits)];
}

std::vector<Bar> bars_to_compare(const Home& home) {
  std::vector<Bar> bars;
  for (const Technology* technology : technologies()) {
    if (technology->in(home).buyable() && !technology->is_first_step())
      bars.insert(bars.end(), {{technology->index(), kForever}, {technology->index(), 1}});
  }
  return bars;
}

HomeAdvice advise(const Home& home, const HomeCase& home_case, const PlanValuation& plan) {
  HomeAdvice all(technologies().size());
  auto barred = plan.barred.begin();
  for (const Technology* each : technologies()) {
    const Technology& technology = *each;
    Advice& advice = all[technology.index()];
    if (!technology.in(home).buyable()) {
      advice.verdict = technology.in(home).obstacle.empty() ? Verdict::owned : Verdict::not_possible;
      continue;
    }
    if (technology.is_first_step()) {
      advice = first_step_advice(home, home_case.project);
      continue;
    }
    const double today = value_if_bought_today(home_case.project, plan, technology.index());
    const double never = (barred++)->mean;
    const double later = (barred++)->mean;
    advice.probability = plan.bought_by[technology.index()].back();
    advice.gain = std::max(plan.value.mean - never, 0.0);
    advice.now_or_never = today - never;
    advice.now_or_later = today - later;
    judge_timing(home, home_case, plan, technology, all);
    if (technology.replaces_heater()) advice.failure = early_failure(home, home_case, plan, advice);
    if (technology.needs != nullptr) follow_needed(all[technology.needs->index()], advice);
  }
  share_out(plan.value.mean, all);
  return all;
}

}  // namespace wattwhen
