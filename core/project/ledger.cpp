#include "project/ledger.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace wattwhen {
namespace {

bool is_limited(const Flow& flow) noexcept { return flow.from_year > 0 || flow.until_year < kForever; }

/// The yearly amount of a factor, on average over the years from `from_year` to `to_year`.
double kwh_of(const std::vector<Flow>& flows, int factor, double from_year, double to_year) noexcept {
  double kwh = 0;
  for (const Flow& flow : flows) {
    if (flow.factor != factor) continue;
    const double years = std::min(to_year, flow.until_year) - std::max(from_year, flow.from_year);
    kwh += is_limited(flow) ? flow.kwh * std::max(years, 0.0) / (to_year - from_year) : flow.kwh;
  }
  return kwh;
}

/// What is left of a holding's energy saving on the bill of `bill_year`.
double saving_left(const Project& project, const Holding& holding, double bill_year) noexcept {
  const double degradation = system_of(project, holding.system).degradation;
  if (degradation == 0) return 1;
  return std::pow(1 - degradation, std::max(0.0, std::ceil(bill_year - holding.since_year - kSameMoment) - 1));
}

bool holds_failing(const Project& project, int system) noexcept {
  return has_component(system_of(project, system), project.risks.failure.component);
}

bool uses_application(const Project& project, const Move& move) noexcept {
  return move.from.application && has_component(project.systems[move.to], project.risks.application.components[0]);
}

/// Writes the entries of one move.
class Bookkeeper {
 public:
  Bookkeeper(const Project& project, double year, Book book)
      : project_(project), year_(year), book_(book), fixed_life_(project.finance.accounting == Accounting::fixed_life) {
    const Finance& finance = project.finance;
    if (book == Book::aid) return;
    bills_.reserve(fixed_life_ ? finance.lifetime_years : finance.horizon_years);
    if (fixed_life_) {
      for (int age = 1; age <= finance.lifetime_years; ++age) bills_.push_back({year + age, 1});
    } else {
      for (int due = static_cast<int>(year + kSameMoment) + 1; due <= finance.horizon_years; ++due) {
        bills_.push_back({static_cast<double>(due), std::min(1.0, due - year)});
      }
    }
  }

  Ledger take() {
    if (first_purchase_after_) std::erase_if(ledger_, [](const Entry& entry) { return entry.amount == 0; });
    return std::move(ledger_);
  }

  void book_move(const Move& move, const std::vector<FailureWindow>& windows) {
    constexpr std::size_t kUsualEntriesOfABill = 8;
    ledger_.reserve(kUsualEntriesOfABill + bills_.size() * (writes(Book::equipment) ? kUsualEntriesOfABill : 1));
    from_ = move.from;
    to_ = after_move(project_, move);
    for (int component = 0; component < static_cast<int>(project_.components.size()); ++component) {
      const bool before = has_component(system_of(project_, from_.system), component);
      const bool after = has_component(system_of(project_, to_.system), component);
      if (before == after) continue;
      book_component(component, after, move);
      if (component == project_.risks.failure.component && writes(Book::failure)) book_dropping(move, windows);
    }
    if (writes(Book::equipment)) {
      book_energy(Part::purchases, &System::purchases, -1);
      book_energy(Part::sales, &System::sales, 1);
    }
    if (writes(Book::contract)) book_contract();
  }

  /// What is saved, with some chance, by not having a unit that fails in a window.
  void book_failure(const FailureWindow& window, double chance) {
    const Failure& failure = project_.risks.failure;
    const Component& component = project_.components[failure.component];
    if (window.from_year >=
        std::min<double>(project_.finance.horizon_years, component.useful_until_year) - kSameMoment) {
      book_wear(failure.component, {0, window.year, component.lifetime_years}, -chance);
      return;
    }
    book({Part::replacement, failure.component, component.cost_factor, window.year, window.year,
          chance * component.cost * (1 + failure.rush_share)});
    book_like_unit(window.cohort_year, window.year, chance);
  }

  /// A run of units of one component.
  struct Wear {
    double priced_year;  ///< Of the unit in place.
    double worn_year;
    double life_years;  ///< Of each later unit.
  };

  /// The replacements still to come, and the credit for the life left at the horizon.
  void book_wear(int index, Wear wear, double sign, const Aid& aid = {}) {
    const Component& component = project_.components[index];
    const double horizon = project_.finance.horizon_years;
    const double end = std::min(horizon, component.useful_until_year);
    // The aid's book has only its own part of the credit.
    const double cost = book_ == Book::aid ? 0 : sign * component.cost;
    bool replaced = false;
    for (; wear.worn_year < end - kSameMoment; wear.worn_year += wear.life_years) {
      if (wear.worn_year >= year_ - kSameMoment) {
        book({Part::replacement, index, component.cost_factor, wear.worn_year, wear.worn_year, -cost});
      }
      wear.priced_year = wear.worn_year;
      replaced = true;
    }
    if (end < horizon && !replaced) return;
    const double life_left = (end < horizon ? 1 : project_.finance.residual_share) *
                             std::clamp((wear.worn_year - end) / wear.life_years, 0.0, 1.0);
    book({Part::residual, index, component.cost_factor, end, wear.priced_year, cost * life_left});
    if (component.credit_after_aid && !replaced) {
      const double subsidy = component.cost * aid.subsidy;
      book({Part::residual, index, component.cost_factor, end, wear.priced_year, -subsidy * life_left});
      book({Part::residual, index, -1, end, wear.priced_year, -aid.grant * life_left});
    }
  }

 private:
  struct Bill {
    double year;
    double share_of_year;
  };

  [[nodiscard]] bool writes(Book book) const noexcept { return book_ == Book::whole || book_ == book; }

  void book(const Entry& entry) {
    if (entry.amount != 0) ledger_.push_back(entry);
  }

  [[nodiscard]] Aid aid_in(const Move& move, int component) const noexcept {
    if (!writes(Book::aid)) return {};
    if (!move.from.application || !is_covered(project_, component))
      return aid_for(project_, component, move.occasion, false);
    Aid aid = aid_for(project_, component, *move.from.application, true);
    aid.grant *= std::pow(1 + project_.risks.application.inflation, move.from.application->year - year_);
    return aid;
  }

  void book_component(int index, bool added, const Move& move) {
    if (!writes(Book::equipment) && !writes(Book::aid)) return;
    const Component& component = project_.components[index];
    const Failure& failure = project_.risks.failure;
    const double sign = added ? 1 : -1;
    const int factor = component.cost_factor;
    const Aid aid = added || fixed_life_ ? aid_in(move, index) : Aid();
    const std::size_t first_payment = ledger_.size();
    if ((added || fixed_life_) && writes(Book::equipment)) {
      const double rush = move.occasion.condition == Condition::failed ? failure.rush_share : 0;
      book({Part::investment, index, factor, year_, year_, -sign * component.cost * (1 + rush)});
    }
    book({Part::aid, index, factor, year_, year_, sign * component.cost * aid.subsidy});
    book({Part::aid, index, -1, year_, year_, sign * aid.grant});
    if (added && writes(Book::equipment) && has_component(system_of(project_, from_.system), component.retrofit_to)) {
      book({Part::investment, index, -1, year_, year_, -component.retrofit_cost});
    }
    if (component.loan_share > 0) book_loan(first_payment, component.loan_share);
    for (std::size_t i = 0; component.maintenance != 0 && i < bills_.size(); ++i) {
      const Bill& bill = bills_[i];
      const double years_idle = std::clamp(bill.year - component.useful_until_year, 0.0, bill.share_of_year);
      book({Part::upkeep, index, -1, bill.year, 0, -sign * component.maintenance * (bill.share_of_year - years_idle)});
    }
    if (fixed_life_) return;
    if (added) {
      book_wear(index, {year_, year_ + component.lifetime_years, component.lifetime_years}, 1, aid);
    } else if (index != failure.component) {
      book_wear(index, {0, component.remaining_years, component.lifetime_years}, -1);
    }
  }

  /// Borrows a share of each payment from `first` on. What is still owed at the horizon is settled there.
  void book_loan(std::size_t first, double share) {
    const Finance& finance = project_.finance;
    for (const std::size_t end = ledger_.size(); first < end; ++first) {
      Entry entry = ledger_[first];
      const double borrowed = -share * entry.amount;
      entry.part = Part::loan;
      entry.amount = borrowed;
      book(entry);
      for (const Point& repayment : finance.repayments) {
        entry.year = std::min<double>(year_ + repayment.year, finance.horizon_years);
        entry.amount = -borrowed * repayment.value * discount_factor(finance, year_ + repayment.year - entry.year);
        book(entry);
      }
    }
  }

  /// The wear and the changed purchases that dropping the failing component saves.
  void book_dropping(const Move& move, const std::vector<FailureWindow>& windows) {
    const Failure& failure = project_.risks.failure;
    const Component& component = project_.components[failure.component];
    if (!failure.law) {
      book_wear(failure.component, {0, component.remaining_years, component.lifetime_years}, -1);
      book_purchases_after(component.remaining_years, 1);
    } else if (move.from.replaced_year) {
      book_like_unit(*move.from.replaced_year, year_, 1);
    } else if (move.occasion.condition == Condition::failed) {
      book_failure(windows[window_at(windows, year_)], 1);
    } else {
      double lasting = 1;
      for (std::size_t i = window_at(windows, year_); i < windows.size(); ++i) {
        book_failure(windows[i], lasting * windows[i].hazard);
        lasting *= 1 - windows[i].hazard;
      }
    }
  }

  void book_like_unit(double cohort_year, double running_from_year, double chance) {
    const int index = project_.risks.failure.component;
    const double life_years = project_.components[index].lifetime_years;
    book_wear(index, {cohort_year, cohort_year + life_years, life_years}, -chance);
    book_purchases_after(running_from_year, chance);
  }

  /// All windows of failure add to the same entries.
  void book_purchases_after(double replaced_year, double chance) {
    const std::vector<Flow>& flows = project_.risks.failure.purchases_after;
    if (!first_purchase_after_) {
      first_purchase_after_ = ledger_.size();
      for (const Flow& flow : flows) {
        for (const Bill& bill : bills_)
          ledger_.push_back({Part::purchases, flow.factor, flow.factor, bill.year, bill.year, 0});
      }
    }
    Entry* entry = ledger_.data() + *first_purchase_after_;
    for (const Flow& flow : flows) {
      for (const Bill& bill : bills_) {
        const double from_year = std::max({bill.year - bill.share_of_year, replaced_year, flow.from_year});
        (entry++)->amount += chance * flow.kwh * std::max(std::min(bill.year, flow.until_year) - from_year, 0.0);
      }
    }
  }

  using FlowsOfSystem = std::vector<Flow> System::*;

  void book_energy(Part part, FlowsOfSystem flows, double sign) {
    enum Course : std::uint8_t { kAbsent, kSteady, kVarying };
    std::vector<Course> courses(project_.market.factors.size(), kAbsent);
    for (const int system : {kReference, from_.system, to_.system}) {
      for (const Flow& flow : system_of(project_, system).*flows)
        courses[flow.factor] = std::max(courses[flow.factor], is_limited(flow) ? kVarying : kSteady);
    }
    for (int factor = 0; factor < static_cast<int>(courses.size()); ++factor) {
      if (courses[factor] != kAbsent) book_factor(part, factor, flows, sign, courses[factor] == kVarying);
    }
  }

  void book_factor(Part part, int factor, FlowsOfSystem flows, double sign, bool by_bill) {
    const std::vector<Flow>& usual = project_.reference.*flows;
    const std::vector<Flow>& before = system_of(project_, from_.system).*flows;
    const std::vector<Flow>& after = system_of(project_, to_.system).*flows;
    const bool degrades =
        system_of(project_, from_.system).degradation != 0 || system_of(project_, to_.system).degradation != 0;
    double before_kwh = 0;
    double after_kwh = 0;
    for (const Bill& bill : bills_) {
      if (by_bill || &bill == &bills_.front()) {
        const double from_year = bill.year - bill.share_of_year;
        const double usual_kwh = kwh_of(usual, factor, from_year, bill.year);
        before_kwh = kwh_of(before, factor, from_year, bill.year) - usual_kwh;
        after_kwh = kwh_of(after, factor, from_year, bill.year) - usual_kwh;
        if (!by_bill && before_kwh == after_kwh && (before_kwh == 0 || !degrades)) return;
      }
      const double kwh =
          after_kwh * saving_left(project_, to_, bill.year) - before_kwh * saving_left(project_, from_, bill.year);
      book({part, factor, factor, bill.year, bill.year, sign * kwh * bill.share_of_year});
    }
  }

  void book_contract() {
    const auto sales = [this](const Holding& holding, const Bill& bill, std::size_t& step) {
      if (holding.vintage < 0) return 0.0;
      const Vintage& vintage = project_.contract.vintages[holding.vintage];
      return vintage.sales_kwh[holding.system] * saving_left(project_, holding, bill.year) *
             vintage.price.integral(bill.year - bill.share_of_year, bill.year, step);
    };
    std::size_t step_before = 0;
    std::size_t step_after = 0;
    for (const Bill& bill : bills_)
      book({Part::contract, 0, -1, bill.year, 0, sales(to_, bill, step_after) - sales(from_, bill, step_before)});
  }

  const Project& project_;
  double year_;
  Book book_;
  bool fixed_life_;
  Holding from_;
  Holding to_;
  std::vector<Bill> bills_;
  Ledger ledger_;
  std::optional<std::size_t> first_purchase_after_;
};

}  // namespace

Ledger::const_iterator end_of_run(Ledger::const_iterator first, Ledger::const_iterator end) noexcept {
  return std::find_if(
      first, end, [first](const Entry& entry) { return entry.part != first->part || entry.subject != first->subject; });
}

Occasion planned_occasion(const Project& project, const Holding& from, double year,
                          const EventStates& states) noexcept {
  const Failure& failure = project.risks.failure;
  const bool worn_out = !failure.law && holds_failing(project, from.system) &&
                        year > project.components[failure.component].remaining_years + kSameMoment;
  return {year, states, worn_out || from.replaced_year ? Condition::replaced : Condition::working};
}

Holding after_move(const Project& project, const Move& move) noexcept {
  const System& system = project.systems[move.to];
  const Contract& contract = project.contract;
  Holding to = move.from;
  to.system = move.to;
  to.since_year = system.degradation != 0 ? move.occasion.year : 0;
  if (!holds_failing(project, move.to)) to.replaced_year.reset();
  if (uses_application(project, move)) to.application.reset();
  if (to.vintage >= 0 || !has_component(system, contract.component)) return to;
  for (int index = 0; index < static_cast<int>(contract.vintages.size()); ++index) {
    const Vintage& vintage = contract.vintages[index];
    const bool offered = vintage.state < 0 || vintage.state == move.occasion.states[contract.event];
    if (offered && vintage.from_year <= move.occasion.year + kSameMoment) to.vintage = index;
  }
  return to;
}

Aid aid_for(const Project& project, int component, const Occasion& occasion, bool applying) noexcept {
  const Schedule* subsidy = &project.components[component].subsidy;
  const Schedule* grant = &project.components[component].grant;
  for (const AidCase& each : project.risks.aid_cases) {
    if (each.component != component || occasion.condition < each.from || (each.on_application && !applying)) continue;
    if (each.event >= 0 && occasion.states[each.event] != each.state) continue;
    subsidy = &each.subsidy;
    grant = &each.grant;
  }
  return {subsidy->at(occasion.year), grant->at(occasion.year)};
}

Ledger move_ledger(const Project& project, const Chances& chances, const Move& move, Book book) {
  Bookkeeper keeper(project, move.occasion.year, book);
  keeper.book_move(move, chances.windows);
  return keeper.take();
}

Holding after_move(const Project& project, const Holding& from, int to_system, double year) noexcept {
  return after_move(project, {from, to_system, planned_occasion(project, from, year)});
}

Ledger move_ledger(const Project& project, const Holding& from, int to_system, double year) {
  return move_ledger(project, chances_of(project), {from, to_system, planned_occasion(project, from, year)},
                     Book::whole);
}

Ledger failure_ledger(const Project& project, const FailureWindow& window) {
  Bookkeeper keeper(project, window.from_year, Book::failure);
  keeper.book_failure(window, 1);
  return keeper.take();
}

Ledger wear_ledger(const Project& project, int component, double year, double life_years) {
  Bookkeeper keeper(project, year, Book::equipment);
  keeper.book_wear(component, {year, year + life_years, life_years}, 1);
  return keeper.take();
}

double discount_factor(const Finance& finance, double year) noexcept {
  return std::pow(1 + finance.discount_rate, -year);
}

double expected_value(const Project& project, const Ledger& ledger) noexcept {
  double value = 0;
  for (const Entry& entry : ledger) {
    const double price = entry.factor < 0 ? 1 : expected_price(project.market, entry.factor, entry.price_year);
    value += entry.amount * price * discount_factor(project.finance, entry.year);
  }
  return value;
}

}  // namespace wattwhen
