#pragma once

#include <span>
#include <vector>

#include "market/paths.h"

namespace wattwhen {

/// Reads what investing in some systems comes to, on every date. A gain is made of parts, each a sum of one factor's
/// prices. Systems mostly have multiples of the same parts, and a part is mostly a multiple of the last date's, with
/// one year more and one less.
class RealisedGains {
 public:
  /// `gains` go by system, and then by date. The model must have been told of them.
  RealisedGains(std::span<const Exposure> gains, int dates, const PathModel& model);

  /// Writes every `stride`th row of `out`, by date and then by system.
  void read(const PathBlock& block, std::vector<Row>& scratch, Row* out, int stride) const;

 private:
  struct Part {
    Exposure whole;
    RowSum from_prices;
    RowSum::Term from_last_date;
  };
  struct OnDate {
    std::vector<Part> parts;
    std::vector<RowSum> from_parts;  // By system.
  };

  static Part part_for(Exposure whole, std::span<const Part> last_date, const PathModel& model);

  std::vector<OnDate> dates_;
  std::size_t most_parts_ = 0;
};

}  // namespace wattwhen
