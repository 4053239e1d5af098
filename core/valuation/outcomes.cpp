#include "valuation/outcomes.h"

#include <cstddef>
#include <cstring>

namespace wattwhen {

Outcomes::Outcomes(std::size_t dates, double readiness_cost, int paths, int tasks)
    : readiness_cost_(static_cast<float>(readiness_cost)),
      now_(paths),
      by_rule_(paths),
      paths_by_date_(tasks, std::vector<int>(dates + 1)) {}

void Outcomes::record(const FreshBlock& block, const IntRow& dates, const Row& now, const Row& by_rule) noexcept {
  int* const counts = &paths_by_date_[block.task][1];
  for (int path = 0; path < block.paths; ++path) ++counts[at(dates, path)];
  const auto keep = [&block, cost = readiness_cost_](const Row& row, float* all) {
    for (int first = 0; first < block.paths; first += kLanes) {
      const Lanes gains = row[first / kLanes] - cost;
      std::memcpy(all + block.first_path + first, &gains, sizeof gains);
    }
  };
  keep(now, now_.data());
  keep(by_rule, by_rule_.data());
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
    for (const std::vector<int>& counts : paths_by_date_) count += counts[date + 1];
    timing.shares.push_back(count / paths);
    investing += count;
    waited += count * dates[date];
  }
  timing.probability = investing / paths;
  if (investing > 0) timing.mean_wait = waited / investing;
  return timing;
}

}  // namespace wattwhen
