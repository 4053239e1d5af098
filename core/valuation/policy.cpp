#include "valuation/policy.h"

namespace wattwhen {
namespace {

constexpr Row kNoExcess{};

}  // namespace

Decider::Decider(const DecisionGraph& graph, const Policy& policy)
    : graph_(&graph), policy_(&policy), continuations_(graph.widest_stage()) {}

const Row* Decider::basis_rows(const Basis& basis, const Row* signals) {
  if (static_cast<int>(basis_.size()) < basis.size()) basis_.resize(basis.size());
  basis.fill(signals, basis_.data());
  return basis_.data();
}

void Decider::forecast_continuations(int date, const Row* signals) {
  for (const Continuation& continuation : (*policy_)[date]) {
    const Row* basis = basis_rows(continuation.basis, signals);
    for (int i = 0; i < continuation.node_count; ++i) {
      Row& expected = continuations_[continuation.first_node + i];
      evaluate(continuation.fits[i], basis, expected);
      // The fixed plan is always open, so a fit below it is wrong.
      for (Lanes& lanes : expected) lanes = max(lanes, splat(0));
    }
  }
}

void Decider::decide(int date, const Row* signals, const Outlook& later, const Outlook& now, const Row* hindsight) {
  forecast_continuations(date, signals);
  for (int place = 0; place < graph_->node_count(date); ++place) {
    const std::vector<Choice>& choices = graph_->stages[date][place].choices;
    const int kept = choices[0].next;

    Row& excess = now.excess[place];
    for (const Choice& choice : choices) {
      evaluate(choice.advantage_reader, signals, advantage_);
      const Row& expected = choice.next == kSettled ? kNoExcess : continuations_[choice.next];
      const Row& came_true = choice.next == kSettled ? kNoExcess : later.excess[choice.next];
      if (choice.id < 0) {
        for (int v = 0; v < kRowVectors; ++v) {
          best_score_[v] = advantage_[v] + expected[v];
          excess[v] = advantage_[v] + came_true[v];
        }
        if (now.first_purchase != nullptr)
          now.first_purchase[place] = kept == kSettled ? kAllSet : later.first_purchase[kept];
        continue;
      }
      const Row& correction = hindsight != nullptr && !choice.hindsight.terms.empty() ? *hindsight++ : kNoExcess;
      IntRow taken;
      for (int v = 0; v < kRowVectors; ++v) {
        const Lanes score = advantage_[v] + expected[v];
        taken[v] = score > best_score_[v];
        best_score_[v] = max(best_score_[v], score);
        excess[v] = select(taken[v], advantage_[v] + came_true[v] + correction[v], excess[v]);
      }
      if (now.first_purchase == nullptr) continue;
      const IntLanes id = IntLanes{} + choice.id;
      IntRow& first = now.first_purchase[place];
      for (int v = 0; v < kRowVectors; ++v) first[v] = select(taken[v], id, first[v]);
    }
  }
}

void Decider::estimate(int date, const Row* signals, Row* excess) {
  forecast_continuations(date, signals);
  for (int place = 0; place < graph_->node_count(date); ++place) {
    Row& best = excess[place];
    best = kNoExcess;
    for (const Choice& choice : graph_->stages[date][place].choices) {
      evaluate(choice.advantage_reader, signals, advantage_);
      const Row& expected = choice.next == kSettled ? kNoExcess : continuations_[choice.next];
      for (int v = 0; v < kRowVectors; ++v) best[v] = max(best[v], advantage_[v] + expected[v]);
    }
  }
}

}  // namespace wattwhen
