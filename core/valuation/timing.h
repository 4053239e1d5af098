#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace wattwhen {

/// When a rule invests.
struct Timing {
  std::vector<double> shares;  ///< For each date.
  double probability = 0;
  std::optional<double> mean_wait;  ///< Among the paths that invest.
};

/// Adds up counts that were kept apart for each task.
inline std::vector<int> summed(const std::vector<std::vector<int>>& counts_by_task) {
  std::vector<int> sums(counts_by_task[0].size());
  for (const std::vector<int>& counts : counts_by_task) {
    for (std::size_t i = 0; i < sums.size(); ++i) sums[i] += counts[i];
  }
  return sums;
}

inline Timing timing_of(const std::vector<int>& paths_by_date, const std::vector<double>& dates, int paths) {
  Timing timing;
  double investing = 0;
  double waited = 0;
  for (std::size_t date = 0; date < dates.size(); ++date) {
    timing.shares.push_back(static_cast<double>(paths_by_date[date]) / paths);
    investing += paths_by_date[date];
    waited += paths_by_date[date] * dates[date];
  }
  timing.probability = investing / paths;
  if (investing > 0) timing.mean_wait = waited / investing;
  return timing;
}

}  // namespace wattwhen
