#include "valuation/histories.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "numerics/random.h"

namespace wattwhen {
namespace {

/// One uniform number decides an event's whole course: each date takes its part of the number, and stretches what is
/// left to a uniform number again.
void step_event(const Matrix& changes, int event, std::array<double, kBlockPaths>& draws, StatesRow& states) noexcept {
  struct Part {
    double from;
    double size;
    double stretch;
  };
  std::array<Part, kMostEventStates> staying{};
  bool can_change = false;
  for (int state = 0; state < changes.rows; ++state) {
    for (int to = 0; to < state; ++to) staying[state].from += changes(state, to);
    staying[state].size = changes(state, state);
    staying[state].stretch = 1 / changes(state, state);
    can_change = can_change || changes(state, state) < 1;
  }
  for (int path = 0; can_change && path < kBlockPaths; ++path) {
    std::uint8_t& state = states[path][event];
    const int from = state;
    if (const double left = draws[path] - staying[from].from; left >= 0 && left < staying[from].size) {
      draws[path] = left * staying[from].stretch;
      continue;
    }
    double left = draws[path];
    for (int to = 0; to < changes.columns && left >= 0; left -= changes(from, to++)) {
      if (changes(from, to) == 0) continue;
      state = static_cast<std::uint8_t>(to);
      draws[path] = left / changes(from, to);
    }
  }
}

/// Or the last date.
int first_date_from(const std::vector<double>& dates, double year) noexcept {
  return static_cast<int>(std::lower_bound(dates.begin(), dates.end() - 1, year - kSameMoment) - dates.begin());
}

}  // namespace

std::vector<EventStates> quiet_history(const Chances& chances, int dates) {
  std::vector<EventStates> history(dates);
  for (std::size_t event = 0; event < chances.transitions.size(); ++event) {
    for (int date = 1, state = 0; date < dates; ++date) {
      const Matrix& changes = chances.transitions[event][date - 1];
      const auto row = changes.cells.begin() + static_cast<std::ptrdiff_t>(state) * changes.columns;
      if (changes(state, state) == 0) state = static_cast<int>(std::max_element(row, row + changes.columns) - row);
      history[date][event] = static_cast<std::uint8_t>(state);
    }
  }
  return history;
}

Histories::Histories(const Project& project, const Chances& chances, const Story& story, std::uint64_t seed)
    : dates_(static_cast<int>(project.finance.dates.size())),
      contract_event_(project.contract.event),
      settled_date_(first_date_from(project.finance.dates, project.contract.settled_year)),
      doubts_(static_cast<int>(project.risks.doubts.size())),
      chances_(chances_in(story, project.finance.dates, chances)),
      told_ranks_(story.ranks) {
  double lasting = 1;
  for (const FailureWindow& window : chances_.windows) failed_by_.push_back(1 - (lasting *= 1 - window.hazard));
  // The square roots of primes (Richtmyer 1951), as fractions of 2^64.
  constexpr std::array<double, kFirstDoubt + kMostDoubts> kPrimes{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41};
  ScalarRandom random(subkey(seed, "histories"));
  for (std::size_t i = 0; i < kPrimes.size(); ++i) {
    shifts_[i] = random.bits();
    strides_[i] = static_cast<std::uint64_t>(std::fmod(std::sqrt(kPrimes[i]), 1) * 0x1p64);
  }
}

double Histories::uniform(int dimension, int number) const noexcept {
  const std::uint64_t bits = shifts_[dimension] + strides_[dimension] * static_cast<std::uint64_t>(number);
  return (static_cast<double>(static_cast<std::int64_t>(bits >> 12)) + 0.5) * 0x1p-52;
}

int Histories::failure_window(int number) const noexcept {
  if (failed_by_.empty()) return kNoFailure;
  return static_cast<int>(std::upper_bound(failed_by_.begin(), failed_by_.end() - 1, uniform(kFailure, number)) -
                          failed_by_.begin());
}

void Histories::draw(int first, std::vector<StatesRow>& states, FateRow& fates) const {
  const auto events = static_cast<int>(chances_.transitions.size());
  std::array<std::array<double, kBlockPaths>, kMostEvents> draws;
  for (int event = 0; event < events; ++event) {
    for (int path = 0; path < kBlockPaths; ++path) draws[event][path] = uniform(event, first + path);
  }
  states.resize(dates_);
  states[0] = {};
  for (int date = 1; date < dates_; ++date) {
    states[date] = states[date - 1];
    for (int event = 0; event < events; ++event)
      step_event(chances_.transitions[event][date - 1], event, draws[event], states[date]);
  }
  for (int path = 0; path < kBlockPaths; ++path)
    fates[path] = {failure_window(first + path),
                   contract_event_ < 0 ? 0 : states[settled_date_][path][contract_event_]};
}

std::vector<Row> Histories::ranks(int first) const {
  std::vector<Row> rows(doubts_);
  for (int doubt = 0; doubt < doubts_; ++doubt) {
    for (int path = 0; path < kBlockPaths; ++path)
      at(rows[doubt], path) = static_cast<float>(uniform(kFirstDoubt + doubt, first + path));
  }
  for (const Story::Rank& told : told_ranks_) rows[told.doubt].fill(splat(static_cast<float>(told.share_below)));
  return rows;
}

}  // namespace wattwhen
