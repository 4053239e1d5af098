#include "numerics/rows.h"

namespace wattwhen {

void add_pairs(const Row& row, int paths, Moments& moments) noexcept {
  Moments sums;
  for (int v = 0; v < paths / kLanes; v += 2) {
    const Lanes pairs = (row[v] + row[v + 1]) * 0.5F;
    for (int lane = 0; lane < kLanes; ++lane) sums.add(pairs[lane]);
  }
  moments.merge(sums);
}

void add_pairs(const Row& row, const Row& control, int paths, ControlledMoments& moments) noexcept {
  ControlledMoments sums;
  for (int v = 0; v < paths / kLanes; v += 2) {
    const Lanes pairs = (row[v] + row[v + 1]) * 0.5F;
    const Lanes controls = (control[v] + control[v + 1]) * 0.5F;
    for (int lane = 0; lane < kLanes; ++lane) sums.add(pairs[lane], controls[lane]);
  }
  moments.merge(sums);
}

void evaluate(const RowSum& sum, const Row* rows, Row& out) noexcept {
  constexpr int kTile = 8;  // As many running sums as fit in registers.
  const Lanes constant = splat(sum.constant);
  for (int v = 0; v < kRowVectors; v += kTile) {
    std::array<Lanes, kTile> tile{constant, constant, constant, constant, constant, constant, constant, constant};
    for (const RowSum::Term& term : sum.terms) {
      const Lanes weight = splat(term.weight);
      const Lanes* source = &rows[term.row][v];
      for (int i = 0; i < kTile; ++i) tile[i] += weight * source[i];
    }
    for (int i = 0; i < kTile; ++i) out[v + i] = tile[i];
  }
}

}  // namespace wattwhen
