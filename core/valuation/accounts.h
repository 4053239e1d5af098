#pragma once

// What a future's purchases really come to. Two postings are expectations, which a future replaces by its own fate:
// what dropping a working unit saves, and a contract whose terms are still open.

#include <vector>

#include "valuation/futures.h"

namespace wattwhen {

/// There is an account for each posting, then for each window of failure, then for each way in which open terms settle.
class Accounts {
 public:
  /// Both must outlive this.
  Accounts(const Project& project, const DecisionGraph& graph);

  [[nodiscard]] const DecisionGraph& graph() const noexcept { return *graph_; }
  [[nodiscard]] const Doubts& doubts() const noexcept { return doubts_; }
  [[nodiscard]] int count() const noexcept { return first_settled() + static_cast<int>(settled_.size()); }
  /// Whether a posting's account has its number, whatever the fate.
  [[nodiscard]] bool is_own_account(int posting) const noexcept { return first_account_[posting] == posting; }
  [[nodiscard]] int account_of(int posting, const Fate& fate) const noexcept;
  /// For each account, whether it may stand for one of these postings.
  [[nodiscard]] std::vector<bool> behind(std::vector<bool> postings) const;
  [[nodiscard]] std::vector<Doubts::Slotted> ledgers(int account) const;
  /// What the failures' accounts need from the paths.
  [[nodiscard]] std::vector<Exposure> failure_exposures() const;

 private:
  struct Settled {
    int posting;
    int state;
  };

  [[nodiscard]] int first_window() const noexcept { return static_cast<int>(graph_->postings.size()); }
  [[nodiscard]] int first_settled() const noexcept {
    return first_window() + static_cast<int>(graph_->chances.windows.size());
  }

  const Project* project_;
  const DecisionGraph* graph_;
  Doubts doubts_;
  std::vector<int> first_account_;  // By posting.
  std::vector<Settled> settled_;
  std::vector<Project> once_settled_;  // By state of the contract's event.
};

}  // namespace wattwhen
