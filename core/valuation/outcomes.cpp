#include "valuation/outcomes.h"

#include <cstddef>
#include <utility>

namespace wattwhen {

Outcomes::Outcomes(std::vector<RowSum> gains, double readiness_cost, int paths, int tasks)
    : gains_(std::move(gains)),
      readiness_cost_(static_cast<float>(readiness_cost)),
      now_(paths),
      by_rule_(paths),
      paths_by_date_(tasks, std::vector<int>(gains_.size())) {}

void Outcomes::record(const FreshBlock& block, const IntRow& dates) noexcept {
  const Row* prices = block.prices.rows.data();
  std::vector<int>& counts = paths_by_date_[block.task];
  float* const now = &now_[block.first_path];
  float* const by_rule = &by_rule_[block.first_path];
  Row now_row;
  evaluate(gains_[0], prices, now_row);
  for (int path = 0; path < block.paths; ++path) {
    float gain = 0;
    if (const int date = at(dates, path); date >= 0) {
      gain = date == 0 ? at(now_row, path) : evaluate(gains_[date], prices, path);
      ++counts[date];
    }
    now[path] = at(now_row, path) - readiness_cost_;
    by_rule[path] = gain - readiness_cost_;
  }
}

std::vector<float> Outcomes::rule_less_now() const {
  std::vector<float> differences = by_rule_;
  for (std::size_t path = 0; path < differences.size(); ++path) differences[path] -= now_[path];
  return differences;
}

Timing Outcomes::timing(const std::vector<double>& dates) const {
  const auto paths = static_cast<double>(now_.size());
  Timing timing;
  double investing = 0;
  double waited = 0;
  for (std::size_t date = 0; date < dates.size(); ++date) {
    double count = 0;
    for (const std::vector<int>& counts : paths_by_date_) count += counts[date];
    timing.shares.push_back(count / paths);
    investing += count;
    waited += count * dates[date];
  }
  timing.probability = investing / paths;
  if (investing > 0) timing.mean_wait = waited / investing;
  return timing;
}

}  // namespace wattwhen
