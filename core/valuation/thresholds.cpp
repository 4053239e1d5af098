#include "valuation/thresholds.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "valuation/threshold_grid.h"
#include "valuation/threshold_paths.h"

namespace wattwhen {
namespace {

int count_on(const Trigger& trigger, std::size_t axis) noexcept {
  return axis < trigger.size() ? trigger[axis].count : 1;
}

/// Between a threshold's place on its axis and its place from the easiest one, either way.
int by_ease(const Trigger& trigger, std::size_t axis, int place) noexcept {
  return axis < trigger.size() && !trigger[axis].at_or_above ? trigger[axis].count - 1 - place : place;
}

/// Systems in a row that have one trigger.
struct Group {
  int first;
  int count;
  RealisedGains realised;
};

std::vector<Group> groups_of(const std::vector<Trigger>& triggers, const ThresholdPaths& paths) {
  const auto systems = static_cast<int>(triggers.size());
  std::vector<Group> groups;
  for (int first = 0; first < systems; first += groups.back().count) {
    const int most = std::min(GridSums::kMostSystems, systems - first);
    int count = 1;
    while (count < most && triggers[first + count] == triggers[first]) ++count;
    groups.push_back({first, count, paths.realised_gains(first, count)});
  }
  return groups;
}

/// One group on one block of paths, by date. One for each thread.
struct GroupRows {
  std::vector<IntRow> rows_met;
  std::vector<IntRow> columns_met;
  std::vector<Row> gains;  // For each system, room for the expected one, and then the one that came true.
  std::vector<Row> scratch;

  void read(const ThresholdPaths& paths, const Group& group, const PathBlock& prices) {
    paths.count_met(group.first, 0, prices, rows_met);
    paths.count_met(group.first, 1, prices, columns_met);
    gains.resize(std::max(gains.size(), 2 * rows_met.size() * group.count));
    group.realised.read(prices, scratch, &gains[1], 2);
  }

  void read_expected_gains(const ThresholdPaths& paths, const Group& group, const PathBlock& prices) noexcept {
    Row* out = gains.data();
    for (int date = 0; date < static_cast<int>(rows_met.size()); ++date) {
      for (int system = group.first; system < group.first + group.count; ++system, out += 2)
        evaluate(paths.expected_gain(system, date), prices.rows.data(), *out);
    }
  }
};

/// One for each group.
std::vector<GridSums> fill_grids(const Project& project, const std::vector<Trigger>& triggers,
                                 const std::vector<Group>& groups, const ThresholdPaths& paths, const Runner& runner) {
  std::vector<GridSums> empty;
  int cells = 0;
  for (const Group& group : groups) {
    const Trigger& trigger = triggers[group.first];
    empty.emplace_back(count_on(trigger, 0), count_on(trigger, 1), group.count);
    cells += count_on(trigger, 0) * count_on(trigger, 1) * group.count;
  }
  // Each task has its own grids, so large grids get fewer tasks.
  const BlockTasks tasks(blocks_for(paths.count()),
                         std::clamp(kThresholdCellsInMemory / cells, 1, kMostThresholdTasks));
  std::vector<std::vector<GridSums>> sums(tasks.count);
  std::vector<GroupRows> scratches(runner.threads());
  paths.for_each_block(tasks, runner, [&](const FreshBlock& block) {
    GroupRows& own = scratches[block.thread];
    if (sums[block.task].empty()) sums[block.task] = empty;
    for (std::size_t i = 0; i < groups.size(); ++i) {
      own.read(paths, groups[i], block.prices);
      own.read_expected_gains(paths, groups[i], block.prices);
      sums[block.task][i].add(project.finance.dates, own.rows_met.data(), own.columns_met.data(), own.gains.data(),
                              block.paths);
    }
  });
  runner.part(1, 1).for_each(static_cast<int>(groups.size()), [&](int group, int /*thread*/) {
    for (int task = 1; task < tasks.count; ++task) sums[0][group].merge(sums[task][group]);
  });
  return std::move(sums[0]);
}

ThresholdCell cell_from(const CellSums& sums, int paths, double exact_gain_now) noexcept {
  if (sums.paths == 0) return {};
  const double mean_wait = std::max(0.0, sums.years_waited / sums.paths);
  const bool all_today = sums.paths == paths && mean_wait < kSameMoment;
  return {all_today ? exact_gain_now : sums.expected_gain / paths,
          Moments{static_cast<double>(paths), sums.gain, sums.gain_squared}.deviation(), sums.paths / paths,
          all_today ? 0 : mean_wait};
}

ThresholdValuation read_grid(const std::vector<CellSums>& sums, const Trigger& trigger, int paths,
                             double exact_gain_now, double readiness_cost) {
  const int columns = count_on(trigger, 1);
  ThresholdValuation result;
  for (int row = 0; row < count_on(trigger, 0); ++row) {
    for (int column = 0; column < columns; ++column) {
      ThresholdCell cell =
          cell_from(sums[by_ease(trigger, 0, row) * columns + by_ease(trigger, 1, column)], paths, exact_gain_now);
      cell.mean -= readiness_cost;
      // Cells that act alike differ only by rounding; the first of them stays the best.
      if (result.cells.empty() || cell.mean > result.best.mean + 1e-9 * std::abs(result.best.mean)) {
        result.best.mean = cell.mean;
        result.best_cell = {row, column};
      }
      result.cells.push_back(cell);
    }
  }
  result.now.mean = exact_gain_now - readiness_cost;
  return result;
}

/// The date on which each path first meets a cell, or -1.
IntRow first_dates(const GroupRows& rows, Reach cell) noexcept {
  const auto dates = static_cast<int>(rows.rows_met.size());
  IntRow first;
  for (int v = 0; v < kRowVectors; ++v) {
    IntLanes met{};
    IntLanes date_of_first = IntLanes{} + dates;
    for (int date = 0; date < dates; ++date)
      date_of_first += met |= (rows.rows_met[date][v] > cell.rows) & (rows.columns_met[date][v] > cell.columns);
    first[v] = date_of_first | ~met;
  }
  return first;
}

/// Of following one cell's rule.
void record_rule(const ThresholdPaths& paths, const Group& group, int member, Reach cell, const FreshBlock& block,
                 const GroupRows& rows, Outcomes& outcomes, Moments& expected_gains) noexcept {
  const IntRow dates = first_dates(rows, cell);
  const auto realised_on = [&](int date) -> const Row& { return rows.gains[2 * (date * group.count + member) + 1]; };
  Row expected{};
  Row realised{};
  for (int path = 0; path < block.paths; ++path) {
    const int date = at(dates, path);
    if (date < 0) continue;
    at(expected, path) = evaluate(paths.expected_gain(group.first + member, date), block.prices.rows.data(), path);
    at(realised, path) = at(realised_on(date), path);
  }
  add_pairs(expected, block.paths, expected_gains);
  outcomes.record(block, dates, realised_on(0), realised);
}

}  // namespace

ThresholdsValuation value_thresholds(const Project& project, const std::vector<Trigger>& triggers,
                                     const Simulation& simulation, const Runner& runner) {
  const ThresholdPaths paths(project, triggers, simulation);
  const int systems = static_cast<int>(triggers.size());
  ThresholdsValuation valuation{paths.count(), {}};
  const std::vector<Group> groups = groups_of(triggers, paths);
  for (const GridSums& grid : fill_grids(project, triggers, groups, paths, runner.part(0, 0.7))) {
    for (int member = 0; member < grid.systems(); ++member) {
      const int system = static_cast<int>(valuation.systems.size());
      valuation.systems.push_back(read_grid(grid.cells(member), triggers[system], paths.count(),
                                            paths.exact_gain_now(system), project.systems[system].readiness_cost));
    }
  }

  // The same paths again, now that the best cells are known.
  const BlockTasks tasks = fresh_tasks(paths.count());
  std::vector<Outcomes> outcomes;
  outcomes.reserve(systems);
  for (int system = 0; system < systems; ++system) {
    outcomes.emplace_back(project.finance.dates.size(), project.systems[system].readiness_cost, paths.count(),
                          tasks.count);
  }
  std::vector<std::vector<Moments>> expected(systems, std::vector<Moments>(tasks.count));
  std::vector<GroupRows> scratches(runner.threads());
  paths.for_each_block(tasks, runner.part(0.7, 0.95), [&](const FreshBlock& block) {
    GroupRows& own = scratches[block.thread];
    for (const Group& group : groups) {
      own.read(paths, group, block.prices);
      for (int member = 0, system = group.first; member < group.count; ++member, ++system) {
        const std::vector<int>& best = valuation.systems[system].best_cell;
        const Reach cell{by_ease(triggers[system], 0, best[0]), by_ease(triggers[system], 1, best[1])};
        record_rule(paths, group, member, cell, block, own, outcomes[system], expected[system][block.task]);
      }
    }
  });

  runner.part(0.95, 1).for_each(2 * systems, [&](int task, int /*thread*/) {
    ThresholdValuation& result = valuation.systems[task / 2];
    Distribution& distribution = task % 2 == 0 ? result.now : result.best;
    distribution =
        summarise(task % 2 == 0 ? outcomes[task / 2].now() : outcomes[task / 2].by_rule(), distribution.mean);
  });
  for (int system = 0; system < systems; ++system) {
    ThresholdValuation& result = valuation.systems[system];
    result.best_cell.resize(triggers[system].size());
    result.best_standard_error = merged(expected[system]).estimate().standard_error;
    result.timing = outcomes[system].timing(project.finance.dates);
  }
  return valuation;
}

}  // namespace wattwhen
