#include "project/pricer.h"

#include <algorithm>
#include <cstddef>

namespace wattwhen {

namespace {

/// Keeps the terms in order, with one for each factor and year. Bills come year by year, so `place` is first sought
/// just after the last one's.
void add_term(std::vector<Exposure::Term>& terms, const Exposure::Term& term, std::size_t& place) {
  const auto before = [](const Exposure::Term& a, const Exposure::Term& b) {
    return a.factor != b.factor ? a.factor < b.factor : a.year < b.year;
  };
  const bool is_next = place < terms.size() && before(terms[place], term) &&
                       (place + 1 == terms.size() || !before(terms[place + 1], term));
  place = is_next ? place + 1 : std::lower_bound(terms.begin(), terms.end(), term, before) - terms.begin();
  if (place == terms.size()) {
    terms.push_back(term);
  } else if (before(term, terms[place])) {
    terms.insert(terms.begin() + static_cast<std::ptrdiff_t>(place), term);
  } else {
    terms[place].amount += term.amount;
  }
}

}  // namespace

Pricer::Pricer(const Project& project)
    : project_(&project),
      prices_(static_cast<int>(project.market.factors.size()), static_cast<int>(last_year(project.finance)) + 1) {
  for (int factor = 0; factor < prices_.rows; ++factor) {
    const Leader leader = leader_of(project.market, factor);
    sources_.push_back({leader, is_uncertain(project.market, leader.factor)});
    for (int year = 0; leader.factor == factor && year < prices_.columns; ++year)
      prices_(factor, year) = expected_price(project.market, factor, year);
  }
  for (int year = 0; year < prices_.columns; ++year) discounts_.push_back(discount_factor(project.finance, year));
}

Exposure Pricer::exposure(std::span<const Entry> ledger, bool discounted) const {
  const auto is_kept = [&](double year) { return year < prices_.columns && year == static_cast<int>(year); };
  // The entries between whole years mostly come in runs that share the day and the factor.
  Point discount{0, 1};
  Exposure::Term price_between{-1, 0, 0};
  Exposure result;
  std::size_t place = 0;
  for (const Entry& entry : ledger) {
    double amount = entry.amount;
    if (discounted && is_kept(entry.year)) {
      amount *= discounts_[static_cast<int>(entry.year)];
    } else if (discounted) {
      if (discount.year != entry.year) discount = {entry.year, discount_factor(project_->finance, entry.year)};
      amount *= discount.value;
    }
    if (entry.factor < 0) {
      result.expected += amount;
      continue;
    }
    const auto& [leader, uncertain] = sources_[entry.factor];
    const double year = entry.price_year;
    if (!is_kept(year) && (price_between.factor != leader.factor || price_between.year != year))
      price_between = {leader.factor, year, expected_price(project_->market, leader.factor, year)};
    const double price = is_kept(year) ? prices_(leader.factor, static_cast<int>(year)) : price_between.amount;
    result.expected += amount * (price + leader.offset);
    if (year <= 0 || !uncertain) continue;
    if (result.terms.empty()) result.terms.reserve(std::min<std::size_t>(ledger.size(), 2 * prices_.columns));
    add_term(result.terms, {leader.factor, year, amount * price}, place);
  }
  return result;
}

std::vector<int> drivers_of(const Project& project, const std::vector<int>& also) {
  std::vector<bool> used(project.market.factors.size());
  const auto use = [&](int factor) {
    if (factor >= 0) used[leader_of(project.market, factor).factor] = true;
  };
  for (const int factor : also) use(factor);
  for (int index = kReference; index < static_cast<int>(project.systems.size()); ++index) {
    const System& system = system_of(project, index);
    for (const int component : system.components) use(project.components[component].cost_factor);
    for (const Flow& flow : system.purchases) use(flow.factor);
    for (const Flow& flow : system.sales) use(flow.factor);
  }
  for (const Flow& flow : project.risks.failure.purchases_after) use(flow.factor);
  std::vector<int> drivers;
  for (int factor = 0; factor < static_cast<int>(used.size()); ++factor) {
    if (used[factor] && is_uncertain(project.market, factor)) drivers.push_back(factor);
  }
  return drivers;
}

}  // namespace wattwhen
