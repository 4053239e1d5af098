#include "valuation/stopping_rule.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace wattwhen {
namespace {

/// Of the size that a linear form has where it is positive.
float typical_size(const Forecast& form, double variance) noexcept {
  return static_cast<float>(std::max(std::max(form.expected, 0.0) + std::sqrt(variance), 1e-12));
}

/// Maps the positive numbers onto (−1, 1), so that far-out paths cannot bend the fit.
Lanes squashed(Lanes value, Lanes typical) noexcept { return (value - typical) / (max(value, splat(0)) + typical); }

}  // namespace

struct StoppingRule::Candidates {
  Row gain;
  Row lead;
  IntRow mask;
  std::array<std::uint8_t, kRowVectors + 1> vectors;  // Those with a candidate in any lane.
  int count;
};

void Stopping::start() noexcept {
  date = kAllSet;
  gain = {};
  excess = {};
}

StoppingRule::StoppingRule(const DecisionGraph& graph, int date, int system, const Matrix& signal_covariance)
    : fixed_plan_invests_(graph.stages[date].nodes[system].fixed_choice == 1) {
  const std::vector<Choice>& choices = graph.stages[date].nodes[system].choices;
  const Forecast gain = graph.gain_forecast(choices[1]);
  Forecast lead = graph.advantage(date, choices[1]);
  lead.add(graph.advantage(date, choices[0]), -1);
  constant_ = {splat(static_cast<float>(gain.expected)), splat(static_cast<float>(lead.expected)), splat(0), 0};
  for (int signal = 0; signal < signal_covariance.rows; ++signal) {
    if (gain.weights[signal] == 0 && lead.weights[signal] == 0) continue;
    terms_.push_back({splat(static_cast<float>(gain.weights[signal])), splat(static_cast<float>(lead.weights[signal])),
                      splat(0), signal});
  }
  const double gain_variance = std::max(0.0, covariance_of(gain, gain, signal_covariance));
  const double lead_variance = std::max(0.0, covariance_of(lead, lead, signal_covariance));
  typical_gain_ = typical_size(gain, gain_variance);
  typical_lead_ = typical_size(lead, lead_variance);
  // Powers of a gain that hardly varies are mostly rounding.
  constexpr double kLeastSwing = 1e-4;
  if (terms_.size() != 1 || graph.signals.has_crises() || std::sqrt(gain_variance) < kLeastSwing * typical_gain_)
    return;
  line_.emplace(terms_[0].row, OneSignal::Line{constant_.gain[0], terms_[0].gain[0]},
                OneSignal::Line{constant_.lead[0], terms_[0].lead[0]}, typical_gain_);
}

template <int Count>
void StoppingRule::screen_with(const Row* signals, const IntRow& dates, Candidates& found) const noexcept {
  // Up to `Count` terms stay in registers; the loop over any others is mostly empty.
  std::array<Term, Count> first;
  std::copy_n(terms_.begin(), Count, first.begin());
  const Term constant = constant_;
  const Term* const others = terms_.data() + Count;
  const Term* const end = terms_.data() + terms_.size();
  int count = 0;
  for (int v = 0; v < kRowVectors; ++v) {
    Lanes gain = constant.gain;
    Lanes lead = constant.lead;
    const auto add = [&](const Term& term) {
      const Lanes signal = signals[term.row][v];
      gain += term.gain * signal;
      lead += term.lead * signal;
    };
    for (const Term& term : first) add(term);
    if constexpr (Count == 0 || Count == 5) std::for_each(others, end, add);
    const IntLanes mask = (min(gain, lead) > 0.0F) & (dates[v] >> 31);
    found.gain[v] = gain;
    found.lead[v] = lead;
    found.mask[v] = mask;
    found.vectors[count] = static_cast<std::uint8_t>(v);
    count += any(mask) ? 1 : 0;
  }
  found.count = count;
}

void StoppingRule::screen(const Row* signals, const IntRow& dates, Candidates& found) const noexcept {
  constexpr std::array kScreens{&StoppingRule::screen_with<0>, &StoppingRule::screen_with<1>,
                                &StoppingRule::screen_with<2>, &StoppingRule::screen_with<3>,
                                &StoppingRule::screen_with<4>, &StoppingRule::screen_with<5>};
  (this->*kScreens[std::min(terms_.size(), kScreens.size() - 1)])(signals, dates, found);
}

template <typename Visit>
void StoppingRule::for_each_investor(const Row* signals, const Candidates& found, Visit visit) const noexcept {
  const std::array<Lanes, kCurveTerms> curve = curve_;
  const Lanes constant = constant_.fit;
  const Lanes typical_gain = splat(typical_gain_);
  const Lanes typical_lead = splat(typical_lead_);
  const Term* const begin = terms_.data();
  const Term* const end = begin + terms_.size();
  for (int i = 0, count = found.count; i < count; ++i) {
    const int v = found.vectors[i];
    const Lanes u = squashed(found.gain[v], typical_gain);
    Lanes waiting = constant;
    for (const Term* term = begin; term != end; ++term) waiting += term->fit * signals[term->row][v];
    const Lanes w = squashed(found.lead[v], typical_lead);
    waiting += u * (curve[0] + u * (curve[1] + u * curve[2])) + w * (curve[3] + u * curve[4] + w * curve[5]);
    visit(v, found.mask[v] & (found.lead[v] > waiting), found.gain[v], found.lead[v]);
  }
}

void StoppingRule::gather(const Row* signals, const Row& later_excess, std::vector<Row>& scratch,
                          Regression& regression) const {
  if (line_) return line_->gather(signals, later_excess, regression);
  Candidates found;
  screen(signals, kAllSet, found);
  const int count = found.count;
  if (count == 0) return;
  const int size = basis_size();
  if (static_cast<int>(scratch.size()) <= size) scratch.resize(size + 1);

  // The candidates' vectors, packed: the constant, the curve, the signals and last the target.
  Row* const rows = scratch.data();
  const Lanes typical_gain = splat(typical_gain_);
  const Lanes typical_lead = splat(typical_lead_);
  for (int i = 0; i < count; ++i) {
    const int v = found.vectors[i];
    const IntLanes mask = found.mask[v];
    const Lanes u = where(mask, squashed(found.gain[v], typical_gain));
    const Lanes square = u * u;
    rows[0][i] = where(mask, splat(1));
    rows[1][i] = u;
    rows[2][i] = square;
    rows[3][i] = square * u;
    const Lanes w = where(mask, squashed(found.lead[v], typical_lead));
    rows[4][i] = w;
    rows[5][i] = w * u;
    rows[6][i] = w * w;
    rows[size][i] = later_excess[v];
  }
  Row* packed = rows + 1 + kCurveTerms;
  for (const Term& term : terms_) {
    const Row& signal = signals[term.row];
    for (int i = 0; i < count; ++i) (*packed)[i] = where(found.mask[found.vectors[i]], signal[found.vectors[i]]);
    ++packed;
  }
  regression.add(rows, rows + size, count);
}

void StoppingRule::set_fit(const RowSum& fit) {
  if (line_) return line_->set_fit(fit);
  for (const auto& [row, weight] : fit.terms) {
    (row == 0             ? constant_.fit
     : row <= kCurveTerms ? curve_[row - 1]
                          : terms_[row - 1 - kCurveTerms].fit) = splat(weight);
  }
}

template <typename Invest, typename Wait>
void StoppingRule::decide(const Row* signals, const IntRow& dates, Invest invest, Wait wait) const noexcept {
  Candidates found;
  if (line_) {
    line_->for_each_investor(signals, [&](int v, IntLanes invests, Lanes gain, Lanes lead) {
      invest(v, invests & (dates[v] >> 31), gain, lead);
    });
    if (fixed_plan_invests_) line_->fill_lead(signals, found.lead);
  } else {
    screen(signals, dates, found);
    for_each_investor(signals, found, invest);
  }
  if (fixed_plan_invests_) wait(found.lead);
}

void StoppingRule::decide_backward(const Row* signals, Row& excess) const noexcept {
  const auto invest = [&](int v, IntLanes invests, Lanes /*gain*/, Lanes lead) {
    excess[v] = select(invests, lead, excess[v]);
  };
  decide(signals, kAllSet, invest, [&](const Row& lead) {
    for (int v = 0; v < kRowVectors; ++v) excess[v] -= lead[v];
  });
}

void StoppingRule::decide_forward(const Row* signals, int date, Stopping& paths) const noexcept {
  // Against a fixed plan that invests now, waiting gives up the lead; against one that waits, investing gains it.
  const bool investing_gains = !fixed_plan_invests_;
  const auto invest = [&](int v, IntLanes invests, Lanes gain, Lanes lead) {
    if (!any(invests)) return;
    paths.date[v] = select(invests, IntLanes{} + date, paths.date[v]);
    paths.gain[v] += where(invests, gain);
    if (investing_gains) paths.excess[v] += where(invests, lead);
  };
  decide(signals, paths.date, invest, [&](const Row& lead) {
    for (int v = 0; v < kRowVectors; ++v) paths.excess[v] -= where(paths.date[v] >> 31, lead[v]);
  });
}

}  // namespace wattwhen
