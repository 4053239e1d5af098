#include "valuation/plan_parts.h"

#include <cmath>
#include <cstddef>
#include <map>
#include <utility>

#include "project/pricer.h"

namespace wattwhen {

PartSums::PartSums(const DecisionGraph& graph, const FreshPaths& fresh, const Futures& futures)
    : graph_(&graph), fresh_(&fresh), futures_(&futures) {}

void PartSums::add(const FreshBlock& block, const Followed& followed) {
  if (sums_.rows == 0) sums_ = Matrix(static_cast<int>(graph_->postings.size()), 1 + graph_->signals.count());
  // On each path, the excess less the forecasts of the purchases: up to a constant, the value less its parts.
  Row gap = followed.roots[0];
  const double share = 1.0 / futures_->draws();
  for (const FutureBatch& batch : futures_->batches(Futures::kUsual, block)) {
    for (const auto [path, place] : batch.booked) {
      const Posting& posting = graph_->postings[place];
      const Row* signals = fresh_->signals(block, posting.date);
      double* const sums = &sums_(place, 0);
      double forecast = posting.forecast.expected;
      sums[0] += 1;
      for (int signal = 0; signal + 1 < sums_.columns; ++signal) {
        sums[signal + 1] += at(signals[signal], path);
        forecast += posting.forecast.weights[signal] * at(signals[signal], path);
      }
      at(gap, path) -= static_cast<float>(forecast * share);
    }
  }
  add_pairs(gap, block.paths, gap_);
}

void PartSums::merge(const PartSums& other) noexcept {
  for (std::size_t cell = 0; cell < sums_.cells.size(); ++cell) sums_.cells[cell] += other.sums_.cells[cell];
  gap_.merge(other.gap_);
}

void PartSums::write(const Project& project, const Runner& runner, PlanValuation& plan) const {
  const Pricer pricer(project);
  std::vector<std::vector<ValuePart>> by_posting(sums_.rows);
  runner.for_each_small(sums_.rows, [&](int place, int /*thread*/) {
    if (sums_(place, 0) == 0) return;
    const Posting& posting = graph_->postings[place];
    const Ledger ledger = move_ledger(project, graph_->chances, posting.move, posting.book);
    for (auto first = ledger.begin(), end = first; first != ledger.end(); first = end) {
      end = end_of_run(first, ledger.end());
      const Forecast forecast = graph_->signals.forecast(
          pricer.present_value({&*first, static_cast<std::size_t>(end - first)}), graph_->dates[posting.date]);
      double sum = forecast.expected * sums_(place, 0);
      for (int column = 1; column < sums_.columns; ++column) sum += forecast.weights[column - 1] * sums_(place, column);
      by_posting[place].push_back({first->part, first->subject, sum / futures_->count()});
    }
  });
  std::map<std::pair<Part, int>, double> values;
  for (const std::vector<ValuePart>& own : by_posting) {
    for (const ValuePart& each : own) values[{each.part, each.subject}] += each.value;
  }

  std::vector<ValuePart>& parts = plan.parts;
  double gap = plan.value.mean + readiness_cost_of(project);
  double size = 0;
  for (const auto& [key, amount] : values) {
    parts.push_back({key.first, key.second, amount});
    gap -= amount;
    size += std::abs(amount);
  }
  plan.parts_gap = {gap, gap_.estimate().standard_error};
  for (ValuePart& part : parts) part.value += size > 0 ? gap * std::abs(part.value) / size : 0;
  for (int system = 0; system < static_cast<int>(project.systems.size()); ++system) {
    const double cost = project.systems[system].readiness_cost;
    if (cost != 0) parts.push_back({Part::readiness, system, -cost});
  }
}

}  // namespace wattwhen
