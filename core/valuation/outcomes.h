#pragma once

#include <optional>
#include <vector>

#include "market/paths.h"

namespace wattwhen {

/// When a rule invests.
struct Timing {
  std::vector<double> shares;  ///< For each date.
  double probability = 0;
  std::optional<double> mean_wait;  ///< Among the paths that invest.
};

/// What came true for one system on each path: by investing now, and by following a rule.
class Outcomes {
 public:
  Outcomes(std::size_t dates, double readiness_cost, int paths, int tasks);

  /// `dates` holds the date on which the rule invests, or -1. Tasks may record their blocks at the same time.
  void record(const FreshBlock& block, const IntRow& dates, const Row& now, const Row& by_rule) noexcept;

  [[nodiscard]] const std::vector<float>& now() const noexcept { return now_; }
  [[nodiscard]] const std::vector<float>& by_rule() const noexcept { return by_rule_; }
  [[nodiscard]] std::vector<float> rule_less_now() const;
  [[nodiscard]] Timing timing(const std::vector<double>& dates) const;

 private:
  float readiness_cost_;
  std::vector<float> now_;
  std::vector<float> by_rule_;
  std::vector<std::vector<int>> paths_by_date_;  // For each task. First those that never invest.
};

}  // namespace wattwhen
