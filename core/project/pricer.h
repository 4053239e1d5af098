#pragma once

#include <vector>

#include "market/exposure.h"
#include "project/ledger.h"

namespace wattwhen {

/// Turns ledgers into exposures. It keeps the prices and discounts of whole years, where most bills fall.
class Pricer {
 public:
  /// The project must outlive this.
  explicit Pricer(const Project& project);

  /// In today's money.
  [[nodiscard]] Exposure present_value(const Ledger& ledger) const { return exposure(ledger, true); }
  [[nodiscard]] Exposure undiscounted(const Ledger& ledger) const { return exposure(ledger, false); }

 private:
  [[nodiscard]] Exposure exposure(const Ledger& ledger, bool discounted) const;

  const Project* project_;
  std::vector<double> discounts_;
  Matrix prices_;  // By factor and year.
};

/// The uncertain factors on which the project's cash flows depend, and those behind `also`.
std::vector<int> drivers_of(const Project& project, const std::vector<int>& also = {});

}  // namespace wattwhen
