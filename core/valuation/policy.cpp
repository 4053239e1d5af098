#include "valuation/policy.h"

#include <cstddef>
#include <cstring>
#include <span>

namespace wattwhen {
namespace {

constexpr Row kNoExcess{};

const Row& row_or_none(const Row* rows, int place) noexcept {
  return rows == nullptr || place < 0 ? kNoExcess : rows[place];
}

void weigh_in(const Row& other, double chance, Row& row) noexcept {
  const Lanes weight = splat(static_cast<float>(chance));
  for (int v = 0; v < kRowVectors; ++v) row[v] += weight * (other[v] - row[v]);
}

/// Sixteen paths. The best score, its excess and a rival's advantage then fit in registers.
using Quad = std::array<Lanes, 4>;
constexpr int kQuadVectors = 4;

Quad quad_of(const Row& row, int first) noexcept {
  return {row[first], row[first + 1], row[first + 2], row[first + 3]};
}

}  // namespace

void weigh_links(const Stage& stage, const Row* nodes, Row* rests) noexcept {
  for (const Rest& rest : stage.rests) {
    Row& mean = *rests++;
    const auto count = static_cast<int>(rest.links.size());
    const auto term_at = [&rest](int i) {
      return RowSum::Term{rest.links[i].node, static_cast<float>(rest.links[i].chance)};
    };
    for (int first = 0; first < kRowVectors; first += kTileVectors) {
      const Tile tile = tile_of_sum(0, count, nodes, first, term_at);
      for (int i = 0; i < kTileVectors; ++i) mean[first + i] = tile[i];
    }
  }
}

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
    for (int i = 0; i < continuation.rest_count; ++i) {
      Row& expected = continuations_[continuation.first_rest + i];
      const RowSum& fit = continuation.fits[i];
      const auto term_at = [&fit](int index) { return fit.terms[index]; };
      for (int first = 0; first < kRowVectors; first += kTileVectors) {
        const Tile tile = tile_of_sum(fit.constant, static_cast<int>(fit.terms.size()), basis, first, term_at);
        // The fixed plan is always open, so a fit below it is wrong.
        for (int v = 0; v < kTileVectors; ++v) expected[first + v] = max(tile[v], splat(0));
      }
    }
  }
}

const Row* Decider::came_true(const Choice& choice, const Rows& rows, int place) noexcept {
  const Row& later = row_or_none(rows.rests, choice.next);
  if (rows.hindsights == nullptr || choice.hindsight == kNone) return &later;
  for (int v = 0; v < kRowVectors; ++v) with_hindsight_[place][v] = later[v] + rows.hindsights[choice.hindsight][v];
  return &with_hindsight_[place];
}

void Decider::list_rivals(const Stage& stage, const Node& node, const Rows& rows) {
  const int signals = graph_->signals.count();
  if (with_hindsight_.size() < node.choices.size()) {
    with_hindsight_.resize(node.choices.size());
    terms_.resize(node.choices.size() * signals);
  }
  rivals_.resize(node.choices.size() - 1);
  Rival* rival = rivals_.data();
  int terms = 0;
  for (int index = 0; index < static_cast<int>(node.choices.size()); ++index) {
    if (index == node.fixed_choice) continue;
    const Choice& choice = node.choices[index];
    const float* figures = &stage.advantages[choice.advantage];
    for (int signal = 0; signal < signals; ++signal) {
      terms_[terms] = {splat(figures[signal + 1]), rows.signals + signal};
      terms += figures[signal + 1] != 0 ? 1 : 0;
    }
    *rival++ = {splat(figures[0]), ByteLanes{} + static_cast<std::int8_t>(index),
                &row_or_none(continuations_.data(), choice.next), came_true(choice, rows, index), terms};
  }
}

template <typename Take>
void Decider::choose(const Stage& stage, const Node& node, const Rows& rows, Take take) {
  list_rivals(stage, node, rows);
  const Choice& fixed = node.choices[node.fixed_choice];
  const Row& fixed_expected = row_or_none(continuations_.data(), fixed.next);
  const Row& fixed_came_true = *came_true(fixed, rows, node.fixed_choice);
  const ByteLanes fixed_index = ByteLanes{} + static_cast<std::int8_t>(node.fixed_choice);
  const std::span<const Rival> rivals = rivals_;
  const WeightedRow* const terms = terms_.data();
  for (int first = 0; first < kRowVectors; first += kQuadVectors) {
    Quad best = quad_of(fixed_expected, first);
    Quad excess = quad_of(fixed_came_true, first);
    ByteLanes chosen = fixed_index;
    const WeightedRow* term = terms;
    // Most choices are the best on some path, so a branch that skips the others would only be mispredicted.
    for (const Rival& rival : rivals) {
      Quad advantage{rival.constant, rival.constant, rival.constant, rival.constant};
      for (const WeightedRow* const end = terms + rival.end_of_terms; term != end; ++term) {
        const Quad signal = quad_of(*term->row, first);
        for (int i = 0; i < kQuadVectors; ++i) advantage[i] += term->weight * signal[i];
      }
      std::array<IntLanes, kQuadVectors> taken{};
      for (int i = 0; i < kQuadVectors; ++i) {
        const Lanes score = advantage[i] + (*rival.expected)[first + i];
        taken[i] = score > best[i];
        best[i] = max(best[i], score);
        excess[i] = select(taken[i], advantage[i] + (*rival.came_true)[first + i], excess[i]);
      }
      const ByteLanes mask = narrowed(taken);
      chosen = (rival.index & mask) | (chosen & ~mask);
    }
    take(first, best, excess, chosen);
  }
}

void Decider::decide(int date, const Rows& rows) {
  forecast_continuations(date, rows.signals);
  const Stage& stage = graph_->stages[date];
  const auto note = [](ChoiceRow& row, int first, ByteLanes chosen) {
    std::memcpy(&row[static_cast<std::size_t>(first) * kLanes], &chosen, sizeof chosen);
  };
  const Lanes hazard = splat(static_cast<float>(stage.hazard));
  ChoiceRow unwanted;
  for (std::size_t place = 0; place < stage.rests.size(); ++place) {
    const int forced = stage.rests[place].forced;
    if (forced == kNone) continue;
    Row& expected = continuations_[place];
    Row& earned = rows.rests[place];
    ChoiceRow& choices = rows.choices == nullptr ? unwanted : rows.choices[stage.nodes.size() + forced];
    choose(stage, stage.forced[forced], rows, [&](int first, const Quad& scores, const Quad& excess, ByteLanes chosen) {
      for (int i = 0, v = first; i < kQuadVectors; ++i, ++v) {
        earned[v] += hazard * (excess[i] - earned[v]);
        expected[v] += hazard * (scores[i] - expected[v]);
      }
      note(choices, first, chosen);
    });
  }
  for (std::size_t place = 0; place < stage.nodes.size(); ++place) {
    Row& earned = rows.nodes[place];
    ChoiceRow& choices = rows.choices == nullptr ? unwanted : rows.choices[place];
    choose(stage, stage.nodes[place], rows,
           [&](int first, const Quad& /*scores*/, const Quad& excess, ByteLanes chosen) {
             for (int i = 0; i < kQuadVectors; ++i) earned[first + i] = excess[i];
             note(choices, first, chosen);
           });
  }
}

void Decider::take_best(const Stage& stage, const Node& node, const Rows& rows, Row& best) noexcept {
  Row advantage;
  for (int index = 0; index < static_cast<int>(node.choices.size()); ++index) {
    const Choice& choice = node.choices[index];
    const int signals = index == node.fixed_choice ? 0 : graph_->signals.count();
    evaluate(&stage.advantages[choice.advantage], rows.signals, signals, advantage);
    const Row& later = row_or_none(rows.rests, choice.next);
    const Row& hindsight = row_or_none(rows.hindsights, choice.hindsight);
    for (int v = 0; v < kRowVectors; ++v) {
      const Lanes value = advantage[v] + later[v] + hindsight[v];
      best[v] = index == 0 ? value : max(best[v], value);
    }
  }
}

void Decider::decide_with_foresight(int date, const Rows& rows) {
  const Stage& stage = graph_->stages[date];
  for (std::size_t place = 0; place < stage.rests.size(); ++place) {
    if (stage.rests[place].forced == kNone) continue;
    Row on_failure;
    take_best(stage, stage.forced[stage.rests[place].forced], rows, on_failure);
    weigh_in(on_failure, stage.hazard, rows.rests[place]);
  }
  for (std::size_t place = 0; place < stage.nodes.size(); ++place)
    take_best(stage, stage.nodes[place], rows, rows.nodes[place]);
}

void Decider::estimate(int date, const Row* signals, Row* nodes) {
  forecast_continuations(date, signals);
  decide_with_foresight(date, {signals, continuations_.data(), nodes});
}

}  // namespace wattwhen
