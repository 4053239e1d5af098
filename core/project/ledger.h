#pragma once

// The rules of account. Every analysis takes its cash flows from here.

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "project/chances.h"
#include "project/project.h"

namespace wattwhen {

enum class Part : std::uint8_t {
  // Of a component.
  investment,
  aid,
  replacement,
  upkeep,
  residual,
  // Of a factor.
  purchases,
  sales,
  // Of the project's contract.
  contract,
  // Of a system.
  readiness,
  // Of a component again.
  loan,
};

/// `amount`, times the price of `factor` in `price_year` if there is a factor, comes in in `year`. Not discounted.
struct Entry {
  Part part = Part::investment;
  int subject = 0;
  int factor = -1;
  double year = 0;
  double price_year = 0;
  double amount = 0;
};

using Ledger = std::vector<Entry>;

/// The first entry from `first` on that has another part or subject.
Ledger::const_iterator end_of_run(Ledger::const_iterator first, Ledger::const_iterator end) noexcept;

/// When, and in what circumstances, something is bought or applied for.
struct Occasion {
  double year = 0;
  EventStates states{};
  Condition condition = Condition::working;

  bool operator==(const Occasion&) const = default;
};

/// What is owned, with as much of its past as its future cash flows depend on.
struct Holding {
  int system = kReference;
  int vintage = -1;       ///< Of the contract, once its component is bought.
  double since_year = 0;  ///< When the system was bought, if it degrades.
  /// From when the life of a like unit counts that was bought on a random failure.
  std::optional<double> replaced_year;
  std::optional<Occasion> application;  ///< Filed, and not yet used.

  bool operator==(const Holding&) const = default;
};

struct Move {
  Holding from;
  int to = 0;
  Occasion occasion;

  bool operator==(const Move&) const = default;
};

/// Of a purchase that no failure forces.
Occasion planned_occasion(const Project& project, const Holding& from, double year,
                          const EventStates& states = {}) noexcept;

Holding after_move(const Project& project, const Move& move) noexcept;

struct Aid {
  double subsidy = 0;
  double grant = 0;
};
Aid aid_for(const Project& project, int component, const Occasion& occasion, bool applying) noexcept;

/// A move's ledger can be written whole, or as four books. Each book depends on only a part of the move, so the many
/// moves of a plan with events have few different books between them.
enum class Book : std::uint8_t {
  whole,
  equipment,  ///< All that is in none of the others.
  aid,
  contract,
  failure,  ///< What dropping a unit that fails at random saves. Until it has failed, this is an expectation.
};
inline constexpr std::array kBooks{Book::equipment, Book::aid, Book::contract, Book::failure};

/// All that changes, from the move to the end, by moving to a system and keeping it instead of keeping what is owned.
/// The ledgers of a plan's moves add up to its cash flows against the reference. Readiness costs are not in them.
Ledger move_ledger(const Project& project, const Chances& chances, const Move& move, Book book);

// The same for a planned move, with every event in its first state.
Holding after_move(const Project& project, const Holding& from, int to_system, double year) noexcept;
Ledger move_ledger(const Project& project, const Holding& from, int to_system, double year);

/// The `failure` book, once it is known in which window the unit would have failed.
Ledger failure_ledger(const Project& project, const FailureWindow& window);

/// The replacements and the residual value of a component that is added in `year`, if each unit lasts `life_years`.
Ledger wear_ledger(const Project& project, int component, double year, double life_years);

double discount_factor(const Finance& finance, double year) noexcept;

/// Today's value of a ledger at expected prices.
double expected_value(const Project& project, const Ledger& ledger) noexcept;

}  // namespace wattwhen
