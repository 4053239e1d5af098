#include "valuation/accounts.h"

#include <utility>

#include "project/pricer.h"

namespace wattwhen {

namespace {

Project with_terms_settled(Project project, int state) {
  for (Vintage& open : project.contract.vintages) {
    if (open.settles_as.empty()) continue;
    const Vintage& settled = project.contract.vintages[open.settles_as[state]];
    open.price = settled.price;
    open.sales_kwh = settled.sales_kwh;
  }
  return project;
}

}  // namespace

Accounts::Accounts(const Project& project, const DecisionGraph& graph)
    : project_(&project), graph_(&graph), doubts_(project) {
  for (const Posting& posting : graph.postings) {
    const int place = static_cast<int>(first_account_.size());
    const bool drops_working_unit = posting.book == Book::failure && project.risks.failure.law &&
                                    posting.move.occasion.condition == Condition::working;
    first_account_.push_back(drops_working_unit ? first_window() : place);
    if (posting.book != Book::contract) continue;
    const std::vector<int>& outcomes = project.contract.vintages[after_move(project, posting.move).vintage].settles_as;
    if (!outcomes.empty()) first_account_.back() = count();
    for (int state = 0; state < static_cast<int>(outcomes.size()); ++state) {
      settled_.push_back({place, state});
      if (state == static_cast<int>(once_settled_.size())) once_settled_.push_back(with_terms_settled(project, state));
    }
  }
}

int Accounts::account_of(int posting, const Fate& fate) const noexcept {
  if (is_own_account(posting)) return posting;
  return first_account_[posting] +
         (graph_->postings[posting].book == Book::failure ? fate.failure_window : fate.contract_state);
}

std::vector<bool> Accounts::behind(std::vector<bool> postings) const {
  postings.resize(first_settled(), true);
  for (const Settled& each : settled_) postings.push_back(postings[each.posting]);
  for (int posting = 0; posting < first_window(); ++posting) {
    if (!is_own_account(posting)) postings[posting] = false;
  }
  return postings;
}

std::vector<Doubts::Slotted> Accounts::ledgers(int account) const {
  if (account >= first_settled()) {
    const auto [posting, state] = settled_[account - first_settled()];
    return doubts_.sort(
        move_ledger(once_settled_[state], graph_->chances, graph_->postings[posting].move, Book::contract));
  }
  if (account >= first_window())
    return doubts_.sort(failure_ledger(*project_, graph_->chances.windows[account - first_window()]));
  const Posting& posting = graph_->postings[account];
  std::vector<Doubts::Slotted> sorted =
      doubts_.sort(move_ledger(*project_, graph_->chances, posting.move, posting.book));
  if (posting.book != Book::equipment) return sorted;
  for (Doubts::Slotted& life : doubts_.other_lives(posting.move)) sorted.push_back(std::move(life));
  return sorted;
}

std::vector<Exposure> Accounts::failure_exposures() const {
  const Pricer pricer(*project_);
  std::vector<Exposure> exposures;
  exposures.reserve(graph_->chances.windows.size());
  for (const FailureWindow& window : graph_->chances.windows)
    exposures.push_back(pricer.present_value(failure_ledger(*project_, window)));
  return exposures;
}

}  // namespace wattwhen
