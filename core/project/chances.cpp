#include "project/chances.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace wattwhen {
namespace {

constexpr double kLongestWindowYears = 2;
constexpr double kChanceRounding = 1e-12;

Matrix staying(int states) {
  Matrix chances(states, states);
  for (int state = 0; state < states; ++state) chances(state, state) = 1;
  return chances;
}

Matrix one_after_another(const Matrix& first, const Matrix& second) {
  Matrix both(first.rows, second.columns);
  for (int from = 0; from < first.rows; ++from) {
    for (int via = 0; via < first.columns; ++via) {
      for (int to = 0; first(from, via) != 0 && to < second.columns; ++to)
        both(from, to) += first(from, via) * second(via, to);
    }
  }
  return both;
}

void move_chance(Matrix& chances, int from, int to, double chance) noexcept {
  chances(from, to) += chance;
  chances(from, from) -= chance;
  if (chances(from, from) < kChanceRounding) chances(from, from) = 0;
}

/// Over a span with constant rates, by uniformisation: a Poisson number of tries, each of which may change the state.
/// No term is negative, so zeros stay exact.
Matrix random_transitions(const Event& event, double year, double years) {
  const int states = static_cast<int>(event.states.size());
  double rate = 0;
  for (const Event::RandomChange& change : event.random_changes) rate += change.per_year.at(year);
  if (rate * years <= 0) return staying(states);
  Matrix one_try = staying(states);
  for (const Event::RandomChange& change : event.random_changes) {
    move_chance(one_try, change.from, change.to, change.per_year.at(year) / rate);
  }

  // With under one try expected, this many terms are exact to a double.
  constexpr int kMostTries = 18;
  const int halvings = std::max(0, std::ilogb(rate * years) + 1);
  const double mean_tries = std::ldexp(rate * years, -halvings);
  Matrix sum(states, states);
  Matrix tried = staying(states);
  double weight = std::exp(-mean_tries);
  for (int tries = 1; tries <= kMostTries; ++tries) {
    for (std::size_t cell = 0; cell < sum.cells.size(); ++cell) sum.cells[cell] += weight * tried.cells[cell];
    tried = one_after_another(tried, one_try);
    weight *= mean_tries / tries;
  }
  for (int i = 0; i < halvings; ++i) sum = one_after_another(sum, sum);
  return sum;
}

Matrix dated_transitions(const Event& event, double year) {
  Matrix chances = staying(static_cast<int>(event.states.size()));
  for (const Event::DatedChange& change : event.dated_changes) {
    if (change.year == year) move_chance(chances, change.from, change.to, change.chance);
  }
  return chances;
}

double cumulative_hazard(const Weibull& law, double year) noexcept {
  return std::pow((law.age_years + year) / law.scale_years, law.shape);
}

FailureWindow window_between(const Weibull& law, double from_year, double to_year) {
  const Weibull then{law.shape, law.scale_years, law.age_years + from_year};
  const double hazard = chance_failed_by(then, to_year - from_year);
  // The mean over equally likely times, which holds for steep laws and for a window without end.
  constexpr int kTimes = 32;
  double sum = 0;
  for (int time = 0; time < kTimes; ++time) {
    sum += std::clamp(from_year + year_failed_with(then, hazard * (time + 0.5) / kTimes), from_year, to_year);
  }
  return {from_year, hazard, sum / kTimes, sum / kTimes};
}

void join_cohorts(double cohort_years, std::vector<FailureWindow>& windows) {
  const std::size_t last = windows.size() - 1;
  for (std::size_t first = 0, end = 0; first < last; first = end) {
    const double latest = windows[first].from_year + cohort_years + kSameMoment;
    double lasting = 1;
    double chance = 0;
    double years = 0;
    do {
      chance += lasting * windows[end].hazard;
      years += lasting * windows[end].hazard * windows[end].year;
      lasting *= 1 - windows[end].hazard;
      ++end;
    } while (end < last && windows[end + 1].from_year <= latest);
    for (std::size_t i = first; i < end && chance > 0; ++i) windows[i].cohort_year = years / chance;
  }
}

std::vector<FailureWindow> failure_windows(const Failure& failure, const Finance& finance) {
  const double horizon = finance.horizon_years;
  std::vector<double> starts = finance.dates;
  while (starts.back() < horizon - kSameMoment)
    starts.push_back(std::min(starts.back() + kLongestWindowYears, horizon));
  std::vector<FailureWindow> windows;
  if (!failure.law) return windows;
  windows.reserve(starts.size());
  for (std::size_t i = 0; i < starts.size(); ++i) {
    windows.push_back(window_between(*failure.law, starts[i], i + 1 < starts.size() ? starts[i + 1] : kForever));
  }
  join_cohorts(failure.cohort_years, windows);
  return windows;
}

int state_told(const Story::Course& course, double year) noexcept {
  int state = 0;
  for (const Story::Change& change : course.changes) {
    if (change.year <= year + kSameMoment) state = change.state;
  }
  return state;
}

void make_certain(const Story::Course& course, const std::vector<double>& dates, std::vector<Matrix>& transitions) {
  for (std::size_t date = 0; date < transitions.size(); ++date) {
    Matrix& chances = transitions[date];
    const int told = state_told(course, dates[date + 1]);
    for (int from = 0; from < chances.rows; ++from) {
      if (chances(from, told) == 0) continue;
      for (int to = 0; to < chances.columns; ++to) chances(from, to) = to == told ? 1 : 0;
    }
  }
}

}  // namespace

double chance_failed_by(const Weibull& law, double year) noexcept {
  return -std::expm1(cumulative_hazard(law, 0) - cumulative_hazard(law, year));
}

double year_failed_with(const Weibull& law, double chance) noexcept {
  return law.scale_years * std::pow(cumulative_hazard(law, 0) - std::log1p(-chance), 1 / law.shape) - law.age_years;
}

Matrix transition_chances(const Event& event, double from_year, double to_year) {
  std::vector<double> moments{to_year + kSameMoment};
  const auto add_moment = [&](double year) {
    if (year > from_year + kSameMoment && year < moments.front()) moments.push_back(year);
  };
  for (const Event::DatedChange& change : event.dated_changes) add_moment(change.year);
  for (const Event::RandomChange& change : event.random_changes) {
    for (const Point& step : change.per_year.steps) add_moment(step.year);
  }
  moments.front() = to_year;
  std::sort(moments.begin(), moments.end());
  moments.erase(std::unique(moments.begin(), moments.end()), moments.end());

  Matrix chances = staying(static_cast<int>(event.states.size()));
  double year = from_year;
  for (const double moment : moments) {
    if (moment > year + kSameMoment)
      chances = one_after_another(chances, random_transitions(event, year, moment - year));
    chances = one_after_another(chances, dated_transitions(event, moment));
    year = moment;
  }
  return chances;
}

Chances chances_of(const Project& project) {
  const std::vector<double>& dates = project.finance.dates;
  Chances chances;
  for (const Event& event : project.risks.events) {
    std::vector<Matrix>& transitions = chances.transitions.emplace_back();
    for (std::size_t date = 1; date < dates.size(); ++date) {
      transitions.push_back(transition_chances(event, dates[date - 1], dates[date]));
    }
  }
  if (project.risks.failure.law) chances.windows = failure_windows(project.risks.failure, project.finance);
  return chances;
}

int window_at(const std::vector<FailureWindow>& windows, double year) noexcept {
  const auto has_begun = [year](const FailureWindow& window) { return window.from_year <= year + kSameMoment; };
  return static_cast<int>(std::partition_point(windows.begin(), windows.end(), has_begun) - windows.begin()) - 1;
}

Chances chances_in(const Story& story, const std::vector<double>& dates, Chances chances) {
  for (const Story::Course& course : story.courses) make_certain(course, dates, chances.transitions[course.event]);
  if (story.failure_year && !chances.windows.empty()) {
    const int told = window_at(chances.windows, *story.failure_year);
    for (int window = 0; window <= told; ++window) {
      double& hazard = chances.windows[window].hazard;
      if (hazard > 0 && hazard < 1) hazard = window == told ? 1 : 0;
    }
  }
  return chances;
}

}  // namespace wattwhen
