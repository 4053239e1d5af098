#include "valuation/realised_gains.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

namespace wattwhen {
namespace {

constexpr double kSameAmount = 1e-9;

bool is_alike(const Exposure::Term& a, const Exposure::Term& b) noexcept {
  return a.factor == b.factor && a.year == b.year && std::abs(a.amount - b.amount) <= kSameAmount * std::abs(a.amount);
}

auto term_like(const Exposure::Term& wanted, auto& terms) {
  return std::find_if(terms.begin(), terms.end(),
                      [&](const auto& term) { return term.factor == wanted.factor && term.year == wanted.year; });
}

Exposure less_multiple(Exposure whole, const Exposure& other, double times) {
  for (Exposure::Term term : other.terms) {
    term.amount *= times;
    const auto same = term_like(term, whole.terms);
    if (same == whole.terms.end()) {
      whole.terms.push_back({term.factor, term.year, -term.amount});
    } else if (is_alike(*same, term)) {
      whole.terms.erase(same);
    } else {
      same->amount -= term.amount;
    }
  }
  return whole;
}

}  // namespace

RealisedGains::Part RealisedGains::part_for(Exposure whole, std::span<const Part> last_date, const PathModel& model) {
  Exposure rest = whole;
  RowSum::Term carried{0, 0};
  const Exposure::Term& middle = whole.terms[whole.terms.size() / 2];
  for (const Part& last : last_date) {
    const auto same = term_like(middle, last.whole.terms);
    if (same == last.whole.terms.end()) continue;
    // A larger multiple would blow up the last date's rounding.
    constexpr double kLargestMultiple = 1.25;
    const double times = middle.amount / same->amount;
    if (!(std::abs(times) <= kLargestMultiple)) continue;
    Exposure left = less_multiple(whole, last.whole, times);
    if (left.terms.size() + 1 >= rest.terms.size()) continue;
    rest = std::move(left);
    carried = {static_cast<int>(&last - last_date.data()), static_cast<float>(times)};
  }
  return {std::move(whole), model.reader(rest), carried};
}

RealisedGains::RealisedGains(std::span<const Exposure> gains, int dates, const PathModel& model) : dates_(dates) {
  // So often a part starts afresh, which bounds its rounding.
  constexpr int kLongestChain = 16;
  for (int date = 0; date < dates; ++date) {
    std::vector<Part>& parts = dates_[date].parts;
    const std::span<const Part> last_date = date % kLongestChain == 0 ? std::span<Part>() : dates_[date - 1].parts;
    for (std::size_t place = date; place < gains.size(); place += dates) {
      const std::vector<Exposure::Term>& terms = gains[place].terms;
      RowSum& gain = dates_[date].from_parts.emplace_back(RowSum{static_cast<float>(gains[place].expected), {}});
      // The terms come in the order of their factors.
      for (auto first = terms.begin(), end = first; first != terms.end(); first = end) {
        end = std::find_if(first, terms.end(), [&](const auto& term) { return term.factor != first->factor; });
        Exposure whole{0, {first, end}};
        const double size = first->amount != 0 ? first->amount : 1;
        for (Exposure::Term& term : whole.terms) term.amount /= size;
        auto same = std::find_if(parts.begin(), parts.end(), [&](const Part& other) {
          return std::equal(whole.terms.begin(), whole.terms.end(), other.whole.terms.begin(), other.whole.terms.end(),
                            is_alike);
        });
        if (same == parts.end()) same = parts.insert(same, part_for(std::move(whole), last_date, model));
        gain.terms.push_back({static_cast<int>(same - parts.begin()), static_cast<float>(size)});
      }
    }
    most_parts_ = std::max(most_parts_, parts.size());
  }
}

void RealisedGains::read(const PathBlock& block, std::vector<Row>& scratch, Row* out, int stride) const {
  scratch.resize(std::max(scratch.size(), 2 * most_parts_));
  Row* own = scratch.data();
  Row* last = own + most_parts_;
  for (const OnDate& date : dates_) {
    std::swap(own, last);
    for (std::size_t i = 0; i < date.parts.size(); ++i) {
      const Part& part = date.parts[i];
      evaluate(part.from_prices, block.rows.data(), own[i]);
      const auto [row, times] = part.from_last_date;
      for (int v = 0; times != 0 && v < kRowVectors; ++v) own[i][v] += times * last[row][v];
    }
    for (const RowSum& gain : date.from_parts) {
      evaluate(gain, own, *out);
      out += stride;
    }
  }
}

}  // namespace wattwhen
