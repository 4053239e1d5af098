#pragma once

#include <span>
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
  [[nodiscard]] Exposure present_value(std::span<const Entry> ledger) const { return exposure(ledger, true); }
  [[nodiscard]] Exposure undiscounted(std::span<const Entry> ledger) const { return exposure(ledger, false); }

 private:
  [[nodiscard]] Exposure exposure(std::span<const Entry> ledger, bool discounted) const;

  struct Source {
    Leader leader;
    bool is_uncertain;
  };

  const Project* project_;
  std::vector<Source> sources_;  // By factor.
  std::vector<double> discounts_;
  Matrix prices_;  // By factor and year.
};

/// The uncertain factors on which the project's cash flows depend, and those behind `also`.
std::vector<int> drivers_of(const Project& project, const std::vector<int>& also = {});

}  // namespace wattwhen
