#include "project/books.h"

#include <algorithm>
#include <cstdint>
#include <limits>

namespace wattwhen {
namespace {

bool may_get_aid(const Project& project, int index) noexcept {
  const auto pays = [](const Schedule& aid) {
    return std::any_of(aid.steps.begin(), aid.steps.end(), [](const Point& step) { return step.value != 0; });
  };
  const std::vector<AidCase>& cases = project.risks.aid_cases;
  return pays(project.components[index].subsidy) || pays(project.components[index].grant) ||
         is_covered(project, index) ||
         std::any_of(cases.begin(), cases.end(), [index](const AidCase& each) { return each.component == index; });
}

}  // namespace

Books::Books(const Project& project)
    : systems_(static_cast<int>(project.systems.size())), contract_event_(project.contract.event) {
  const int failing = project.risks.failure.component;
  while (first_without_failing_ < systems_ && has_component(project.systems[first_without_failing_], failing))
    ++first_without_failing_;
  std::vector<int> aided;
  for (int component = 0; component < static_cast<int>(project.components.size()); ++component) {
    if (may_get_aid(project, component)) aided.push_back(component);
  }
  for (int from = kReference; from < systems_; ++from) {
    for (int to = 0; to < systems_; ++to) {
      Change& change = changes_.emplace_back();
      for (const int component : aided) {
        if (!adds(project, from, to, component)) continue;
        change.aided.push_back(component);
        change.uses_application = change.uses_application || is_covered(project, component);
      }
      for (const AidCase& each : project.risks.aid_cases) {
        if (each.event >= 0 && adds(project, from, to, each.component))
          change.aid_events[each.event] = std::numeric_limits<std::uint8_t>::max();
      }
      const auto is_alike = [&change](const Change& other) { return other.aided == change.aided; };
      const auto first = static_cast<int>(std::find_if(changes_.begin(), changes_.end(), is_alike) - changes_.begin());
      change.aid_from = first / systems_ + kReference;
      change.aid_to = first % systems_;
      change.has_contract = has_component(project.systems[to], project.contract.component);
      change.drops_failing = adds(project, to, from, failing);
    }
  }
}

std::optional<Move> Books::as_seen_by(Book book, const Move& move) const noexcept {
  const Change& change = changes_[(move.from.system - kReference) * systems_ + move.to];
  Move seen;
  seen.from.system = move.from.system;
  seen.to = move.to;
  seen.occasion.year = move.occasion.year;
  if (book == Book::equipment) {
    seen.from.since_year = move.from.since_year;
    if (move.occasion.condition == Condition::failed) seen.occasion.condition = Condition::failed;
  } else if (book == Book::aid) {
    if (change.aided.empty()) return std::nullopt;
    seen.from.system = change.aid_from;
    seen.to = change.aid_to;
    seen.occasion.condition = move.occasion.condition;
    seen.occasion.states = only_heeded(move.occasion.states, change.aid_events);
    if (change.uses_application) seen.from.application = move.from.application;
  } else if (book == Book::contract) {
    if (!change.has_contract) return std::nullopt;
    seen.from.since_year = move.from.since_year;
    seen.from.vintage = move.from.vintage;
    if (contract_event_ >= 0) seen.occasion.states[contract_event_] = move.occasion.states[contract_event_];
  } else {
    if (!change.drops_failing) return std::nullopt;
    // Every move that drops the unit saves the same, so the first such move stands for all.
    seen.from.system = kReference;
    seen.to = first_without_failing_;
    seen.from.replaced_year = move.from.replaced_year;
    seen.occasion.condition = move.occasion.condition;
  }
  return seen;
}

}  // namespace wattwhen
