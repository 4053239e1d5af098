#pragma once

// Paths are simulated in blocks. A row holds one quantity for every path of a block.

#include <array>
#include <vector>

#include "numerics/lanes.h"
#include "numerics/statistics.h"

namespace wattwhen {

constexpr int kBlockPaths = 256;
constexpr int kRowVectors = kBlockPaths / kLanes;

using Row = std::array<Lanes, kRowVectors>;
/// One value for each antithetic pair: vector `v` stands for a row's vectors `2v` and, mirrored, `2v + 1`.
using PairRow = std::array<Lanes, kRowVectors / 2>;
using IntRow = std::array<IntLanes, kRowVectors>;

/// As a mask, every path; as numbers, -1.
constexpr IntRow kAllSet = [] {
  IntRow row{};
  for (IntLanes& lanes : row) lanes = IntLanes{-1, -1, -1, -1};
  return row;
}();

inline int blocks_for(int paths) noexcept { return (paths + kBlockPaths - 1) / kBlockPaths; }
inline float at(const Row& row, int path) noexcept { return floats(row.data())[path]; }
inline float& at(Row& row, int path) noexcept { return floats(row.data())[path]; }
inline int at(const IntRow& row, int path) noexcept { return reinterpret_cast<const std::int32_t*>(row.data())[path]; }

/// Adds the mean of each antithetic pair among the first `paths`: pairs are independent, paths are not.
void add_pairs(const Row& row, int paths, Moments& moments) noexcept;
void add_pairs(const Row& row, const Row& control, int paths, ControlledMoments& moments) noexcept;

/// A constant plus a weighted sum of rows.
struct RowSum {
  struct Term {
    int row;
    float weight;
  };
  float constant = 0;
  std::vector<Term> terms;
};

/// As many running sums as fit in registers.
constexpr int kTileVectors = 8;
using Tile = std::array<Lanes, kTileVectors>;

/// The part of such a sum that starts at vector `first`. `term_at(index)` gives each of its `count` terms.
template <typename TermAt>
Tile tile_of_sum(float start, int count, const Row* rows, int first, TermAt term_at) noexcept {
  const Lanes constant = splat(start);
  Tile tile{constant, constant, constant, constant, constant, constant, constant, constant};
  for (int index = 0; index < count; ++index) {
    const RowSum::Term term = term_at(index);
    const Lanes weight = splat(term.weight);
    const Lanes* source = &rows[term.row][first];
    for (int i = 0; i < kTileVectors; ++i) tile[i] += weight * source[i];
  }
  return tile;
}

/// Unlike an assignment, this never becomes a call of memcpy, which Emscripten sends through JavaScript.
inline void copy_row(const Row& from, Row& to) noexcept {
  for (int v = 0; v < kRowVectors; ++v) to[v] = from[v] + 0.0F;
}

void evaluate(const RowSum& sum, const Row* rows, Row& out) noexcept;
/// The same over all of `count` rows: `figures` holds the constant and then their weights.
void evaluate(const float* figures, const Row* rows, int count, Row& out) noexcept;

/// One path of that, up to rounding.
inline float evaluate(const RowSum& sum, const Row* rows, int path) noexcept {
  // Two running sums, so that one addition need not wait for the last.
  float even = sum.constant;
  float odd = 0;
  const RowSum::Term* term = sum.terms.data();
  const RowSum::Term* const end = term + sum.terms.size();
  for (; end - term >= 2; term += 2) {
    even += term[0].weight * at(rows[term[0].row], path);
    odd += term[1].weight * at(rows[term[1].row], path);
  }
  if (term != end) even += term->weight * at(rows[term->row], path);
  return even + odd;
}

/// Enough to share among eight threads, and few enough that each can keep its own sums.
constexpr int kMostPathTasks = 32;
/// For streams of many small steps, whose sums are small and whose blocks take long.
constexpr int kMostStreamTasks = 512;

/// Splits blocks into tasks in a way that depends on their number alone, so sums fold alike on any number of threads.
struct BlockTasks {
  int blocks;
  int count;

  BlockTasks(int block_count, int most_tasks)
      : blocks(block_count), count(block_count < most_tasks ? block_count : most_tasks) {}
  [[nodiscard]] int first_block(int task) const noexcept { return blocks * task / count; }
};

}  // namespace wattwhen
