// Lays out a plan's graph, forwards from today. States that differ only in what can no longer matter become one node.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "project/books.h"
#include "valuation/decision_graph.h"
#include "valuation/places.h"

namespace wattwhen {
namespace {

constexpr std::uint8_t kHeeded = 0xff;

struct State {
  Holding holding;
  EventStates events{};
  int bar = kNone;

  bool operator==(const State&) const = default;
};

struct BookedMove {
  Book book;
  Move move;

  bool operator==(const BookedMove&) const = default;
};

struct StateHash {
  /// A sum of products, which the processor works out side by side. The factors are random and odd.
  static std::size_t of(const Holding& holding, const EventStates& events, int more) noexcept {
    const auto bits = [](double year) { return __builtin_bit_cast(std::uint64_t, year) >> 24; };
    std::uint64_t sum = holding.system * 0x9e3779b97f4a7c15ULL + holding.vintage * 0xbf58476d1ce4e5b9ULL +
                        more * 0x94d049bb133111ebULL + word_of(events) * 0xd6e8feb86659fd93ULL +
                        bits(holding.since_year) * 0xa0761d6478bd642fULL;
    if (holding.replaced_year) sum += bits(*holding.replaced_year) * 0xe7037ed1a0b428dbULL;
    if (const std::optional<Occasion>& filed = holding.application)
      sum += (bits(filed->year) + 1) * 0x8ebc6af09c88c6e3ULL + word_of(filed->states) * 0x589965cc75374cc3ULL;
    return static_cast<std::size_t>(sum >> 40);
  }
  std::size_t operator()(const State& state) const noexcept { return of(state.holding, state.events, state.bar); }
  std::size_t operator()(const BookedMove& booked) const noexcept {
    const Move& move = booked.move;
    const int kind = static_cast<int>(booked.book) * 3 + static_cast<int>(move.occasion.condition);
    return of(move.from, move.occasion.states, move.to * 16 + kind);
  }
};

bool same_from(const Vintage& first, const Vintage& second, double year) noexcept {
  const auto agree_at_steps = [&](const Vintage& vintage) {
    return std::all_of(vintage.price.steps.begin(), vintage.price.steps.end(), [&](const Point& step) {
      return step.year <= year || first.price.at(step.year) == second.price.at(step.year);
    });
  };
  return first.price.at(year) == second.price.at(year) && first.sales_kwh == second.sales_kwh &&
         agree_at_steps(first) && agree_at_steps(second);
}

/// What a system can still lead to, with one component ruled out for good or none.
struct Prospects {
  struct Target {
    int system;
    bool uses_application;
    bool meets_failure;  ///< It drops the failing component, and adds no more than it must.
  };
  std::vector<Target> targets;
  bool can_apply = false;
  bool can_meet_failure = false;
  EventStates heeded{};
  EventStates heeded_once_applied{};
};

void heed_events(const Project& project, int from, int to, Prospects& prospects) noexcept {
  for (const AidCase& each : project.risks.aid_cases) {
    if (each.event < 0 || !adds(project, from, to, each.component)) continue;
    prospects.heeded[each.event] = kHeeded;
    if (!is_covered(project, each.component)) prospects.heeded_once_applied[each.event] = kHeeded;
  }
  const Contract& contract = project.contract;
  if (contract.event >= 0 && adds(project, from, to, contract.component))
    prospects.heeded[contract.event] = prospects.heeded_once_applied[contract.event] = kHeeded;
}

Prospects prospects_of(const Project& project, int from, int ruled_out) {
  const Risks& risks = project.risks;
  const int covered = risks.application.components.empty() ? kNone : risks.application.components[0];
  Prospects prospects;
  std::vector<int> dropping;
  for (int to = 0; to < static_cast<int>(project.systems.size()); ++to) {
    if (!can_move(project, from, to) || adds(project, from, to, ruled_out)) continue;
    prospects.targets.push_back({to, adds(project, from, to, covered), false});
    prospects.can_apply = prospects.can_apply || prospects.targets.back().uses_application;
    if (risks.failure.law && adds(project, to, from, risks.failure.component)) dropping.push_back(to);
    heed_events(project, from, to, prospects);
  }
  prospects.can_meet_failure = !dropping.empty();
  for (Prospects::Target& target : prospects.targets) {
    const auto is_smaller = [&](int other) { return can_move(project, other, target.system); };
    target.meets_failure = std::find(dropping.begin(), dropping.end(), target.system) != dropping.end() &&
                           std::none_of(dropping.begin(), dropping.end(), is_smaller);
  }
  return prospects;
}

class Layout {
 public:
  Layout(const Project& project, const std::vector<Bar>& bars, DecisionGraph& graph)
      : project_(project), books_(project), bars_(bars), graph_(graph) {
    for (int bar = kNone; bar < static_cast<int>(bars.size()); ++bar) {
      const int ruled_out = bar != kNone && bars[bar].until_year == kForever ? bars[bar].component : kNone;
      std::vector<Prospects>& by_system = prospects_.emplace_back();
      for (int system = kReference; system < static_cast<int>(project.systems.size()); ++system)
        by_system.push_back(prospects_of(project, system, ruled_out));
      next_states_.find_or_add({{}, {}, bar});
    }
  }

  void lay_out(int date) {
    date_ = date;
    next_states_.take(states_);
    first_posting_ = static_cast<int>(graph_.postings.size());
    rest_places_.clear();
    posting_places_.clear();
    vintages_.assign(project_.contract.vintages.size(), kNone);
    if (!is_last() && !graph_.chances.windows.empty()) stage().hazard = graph_.chances.windows[date].hazard;
    stage().nodes.reserve(states_.size());
    stage().rests.reserve(states_.size() + states_.size() / 2);
    for (const State& state : states_) stage().nodes.push_back(planned_node(state));
  }

 private:
  [[nodiscard]] Stage& stage() const noexcept { return graph_.stages[date_]; }
  [[nodiscard]] bool is_last() const noexcept { return date_ + 1 == graph_.date_count(); }
  [[nodiscard]] const Prospects& prospects(const State& state) const noexcept {
    return prospects_[state.bar + 1][state.holding.system + 1];
  }

  [[nodiscard]] bool is_barred(const State& state, int to_system, bool applying) const noexcept {
    if (state.bar == kNone || graph_.dates[date_] >= bars_[state.bar].until_year - kSameMoment) return false;
    const int component = bars_[state.bar].component;
    if (component == kAnything) return applying || to_system != state.holding.system;
    return adds(project_, state.holding.system, to_system, component) || (applying && is_covered(project_, component));
  }

  /// Whether an open application can still be used on the next date.
  [[nodiscard]] bool can_rest(const State& state) const noexcept {
    const std::optional<Occasion>& filed = state.holding.application;
    if (!filed) return true;
    return !is_last() && prospects(state).can_apply &&
           graph_.dates[date_ + 1] <= filed->year + project_.risks.application.hold_years + kSameMoment;
  }

  /// As far as the aid of the covered components depends on it. Nothing if there is no aid to secure.
  [[nodiscard]] std::optional<Occasion> application_on(const Occasion& occasion) const noexcept {
    Occasion filed{occasion.year, {}, occasion.condition};
    for (const AidCase& each : project_.risks.aid_cases) {
      if (each.event >= 0 && is_covered(project_, each.component))
        filed.states[each.event] = occasion.states[each.event];
    }
    for (const int component : project_.risks.application.components) {
      const Aid aid = aid_for(project_, component, filed, true);
      if (aid.subsidy + aid.grant > 0) return filed;
    }
    return std::nullopt;
  }

  int posting_for(Book book, const Move& move) {
    const std::optional<Move> seen = books_.as_seen_by(book, move);
    if (!seen) return kNone;
    const auto [place, is_new] = posting_places_.find_or_add({book, *seen});
    if (is_new) graph_.postings.push_back({book, *seen, date_, {}, {}});
    return first_posting_ + place;
  }

  /// Adds the choice of moving to a system, and the same with an application where one can be filed.
  void add_choices(const State& from, int to_system, const Occasion& occasion, const std::optional<Occasion>& filing,
                   Node& node) {
    Choice choice;
    choice.system = to_system;
    State after = from;
    if (to_system != from.holding.system) {
      const Move move{from.holding, to_system, occasion};
      after.holding = after_move(project_, move);
      if (!can_rest(after)) return;
      for (std::size_t i = 0; i < kBooks.size(); ++i) choice.postings[i] = posting_for(kBooks[i], move);
    } else if (!can_rest(after)) {
      return;
    }
    choice.next = rest_for(after);
    node.choices.push_back(choice);
    after.holding.application = filing;
    if (!filing || !can_rest(after)) return;
    choice.applies = true;
    choice.next = rest_for(after);
    node.choices.push_back(choice);
  }

  Node planned_node(const State& state) {
    const int owned = state.holding.system;
    const Occasion occasion = planned_occasion(project_, state.holding, graph_.dates[date_], state.events);
    std::optional<Occasion> filing;
    if (prospects(state).can_apply && !state.holding.application && !state.holding.replaced_year &&
        occasion.year <= project_.risks.application.until_year + kSameMoment && !is_barred(state, owned, true)) {
      filing = application_on(occasion);
    }
    Node node{state.holding, {}};
    node.choices.reserve((filing ? 2 : 1) * (1 + prospects(state).targets.size()));
    const bool must_start = project_.first_component >= 0 && owned == kReference && date_ > 0 &&
                            (state.bar == kNone || bars_[state.bar].component != kAnything);
    if (!must_start) add_choices(state, owned, occasion, filing, node);
    for (const Prospects::Target& target : prospects(state).targets) {
      if (!is_barred(state, target.system, false)) add_choices(state, target.system, occasion, filing, node);
    }
    return node;
  }

  Node forced_node(const State& state) {
    const FailureWindow& window = graph_.chances.windows[date_];
    const Occasion occasion{window.year, state.events, Condition::failed};
    const std::vector<Prospects::Target>& targets = prospects(state).targets;
    const bool is_bound = state.holding.application &&
                          std::any_of(targets.begin(), targets.end(),
                                      [](const auto& each) { return each.meets_failure && each.uses_application; });
    Node node{state.holding, {}};
    node.choices.reserve(2);
    if (!is_bound) {
      State alike = state;
      alike.holding.replaced_year = window.cohort_year;
      add_choices(alike, state.holding.system, occasion, std::nullopt, node);
    }
    for (const Prospects::Target& target : targets) {
      if (target.meets_failure && (target.uses_application || !is_bound))
        add_choices(state, target.system, occasion, std::nullopt, node);
    }
    return node;
  }

  [[nodiscard]] bool has_open_terms(const State& state) const noexcept {
    return state.holding.vintage >= 0 && !project_.contract.vintages[state.holding.vintage].settles_as.empty();
  }

  /// The first vintage met that has the same terms from this date on.
  int vintage_like(int vintage) {
    const std::vector<Vintage>& all = project_.contract.vintages;
    if (all[vintage].counts_as >= 0) vintage = all[vintage].counts_as;
    if (vintages_[vintage] != kNone) return vintages_[vintage];
    // A failure can force a purchase before the next date.
    const double year = graph_.dates[stage().hazard > 0 ? date_ : date_ + 1];
    for (int other = 0; other < static_cast<int>(all.size()); ++other) {
      if (vintages_[other] == other && same_from(all[other], all[vintage], year)) return vintages_[vintage] = other;
    }
    return vintages_[vintage] = vintage;
  }

  int rest_for(State state) {
    if (state.bar != kNone) {
      const Bar& bar = bars_[state.bar];
      const bool is_over = !is_last() && graph_.dates[date_ + 1] >= bar.until_year - kSameMoment;
      if (is_over || has_component(system_of(project_, state.holding.system), bar.component)) state.bar = kNone;
    }
    const Prospects& open = prospects(state);
    if (is_last() || (open.targets.empty() && state.holding.system != kReference)) return kSettled;
    Rest rest;
    rest.heeded = state.holding.application ? open.heeded_once_applied : open.heeded;
    if (has_open_terms(state)) {
      rest.heeded[project_.contract.event] = kHeeded;
    } else if (state.holding.vintage >= 0) {
      state.holding.vintage = vintage_like(state.holding.vintage);
    }
    state.events = only_heeded(state.events, rest.heeded);
    const auto [place, is_new] = rest_places_.find_or_add(state);
    if (!is_new) return place;

    add_links(state, 0, 1, rest);
    stage().rests.push_back(std::move(rest));
    if (stage().hazard > 0 && open.can_meet_failure && !state.holding.replaced_year) {
      Node forced = forced_node(state);
      stage().rests[place].forced = static_cast<int>(stage().forced.size());
      stage().forced.push_back(std::move(forced));
    }
    return place;
  }

  int next_node(State state) {
    const Contract& contract = project_.contract;
    if (has_open_terms(state) && graph_.dates[date_ + 1] >= contract.settled_year - kSameMoment)
      state.holding.vintage = contract.vintages[state.holding.vintage].settles_as[state.events[contract.event]];
    return next_states_.find_or_add(state).first;
  }

  /// For every way in which the events from `event` on can change.
  void add_links(State state, int event, double chance, Rest& rest) {
    const std::vector<std::vector<Matrix>>& transitions = graph_.chances.transitions;
    while (event < static_cast<int>(transitions.size()) && rest.heeded[event] == 0) ++event;
    if (event == static_cast<int>(transitions.size())) {
      rest.links.push_back({next_node(state), chance, state.events});
      return;
    }
    const Matrix& changes = transitions[event][date_];
    const int from = state.events[event];
    for (int to = 0; to < changes.columns; ++to) {
      state.events[event] = static_cast<std::uint8_t>(to);
      if (changes(from, to) > 0) add_links(state, event + 1, chance * changes(from, to), rest);
    }
  }

  const Project& project_;
  Books books_;
  const std::vector<Bar>& bars_;
  DecisionGraph& graph_;
  std::vector<std::vector<Prospects>> prospects_;  // By bar and system, each from -1.
  int date_ = 0;
  int first_posting_ = 0;
  std::vector<State> states_;
  Places<State, StateHash> next_states_;
  Places<State, StateHash> rest_places_;
  Places<BookedMove, StateHash> posting_places_;
  std::vector<int> vintages_;
};

}  // namespace

DecisionGraph staged_options(const Project& project, const std::vector<Bar>& bars, const Runner& runner) {
  DecisionGraph graph = empty_graph(project, false);
  Layout layout(project, bars, graph);
  for (int date = 0; date < graph.date_count(); ++date) layout.lay_out(date);
  measure_choices(project, graph, runner);
  return graph;
}

}  // namespace wattwhen
