#pragma once

// The rules of account. Every analysis takes its cash flows from here.

#include <cstdint>
#include <vector>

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

/// What is owned, with as much of its past as its future cash flows depend on.
struct Holding {
  int system = kReference;
  int vintage = -1;       ///< Of the contract, once its component is bought.
  double since_year = 0;  ///< When the system was bought, if it degrades.

  bool operator==(const Holding&) const = default;
};

Holding after_move(const Project& project, const Holding& from, int to_system, double year) noexcept;

/// All that changes, from `year` to the end, by moving to a system and keeping it instead of keeping what is owned.
/// The ledgers of a plan's moves add up to its cash flows against the reference. Readiness costs are not in them.
Ledger move_ledger(const Project& project, const Holding& from, int to_system, double year);

double discount_factor(const Finance& finance, double year) noexcept;

/// Today's value of a ledger at expected prices.
double expected_value(const Project& project, const Ledger& ledger) noexcept;

}  // namespace wattwhen
