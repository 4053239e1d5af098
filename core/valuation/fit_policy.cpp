#include "valuation/fit_policy.h"

#include <algorithm>
#include <cstddef>

#include "market/paths.h"
#include "numerics/regression.h"

namespace wattwhen {
namespace {

/// From a small pilot sample, for each date. It only scales and orders the basis, so it need not be exact.
std::vector<Matrix> signal_covariances(const DecisionGraph& graph, std::uint64_t seed) {
  constexpr int kPilotBlocks = 2;
  const int count = graph.signals.count();
  const PathModel model(graph.signals, graph.dates, {}, subkey(seed, "pilot"));
  std::vector<Matrix> covariances(graph.dates.size(), Matrix(count, count));
  PathBlock paths;
  for (int block = 0; block < kPilotBlocks; ++block) {
    model.simulate(block, paths);
    for (int date = 0; date < graph.date_count(); ++date) {
      const Row* signals = paths.rows.data() + model.first_row(date);
      for (int i = 0; i < count; ++i) {
        for (int j = 0; j <= i; ++j) {
          Lanes sum{};
          for (int v = 0; v < kRowVectors; ++v) sum += signals[i][v] * signals[j][v];
          covariances[date](j, i) = covariances[date](i, j) += total(sum) / (kPilotBlocks * kBlockPaths);
        }
      }
    }
  }
  return covariances;
}

std::vector<Continuation> unfitted_continuations(const DecisionGraph& graph, int date, const Matrix& covariance,
                                                 FitFor purpose) {
  // The last date's gains stand for what waiting leads to, and hold any purchase that is not yet allowed.
  const std::vector<Node>& last_stage = graph.stages.back();
  const auto last_gain = [&](const Choice& choice) {
    return graph.signals.earlier(choice.gain_forecast, graph.dates.back() - graph.dates[date]);
  };
  std::vector<Continuation> continuations;
  if (graph.separate) {
    for (int node = 0; node < graph.node_count(date); ++node) {
      const Forecast& gain = graph.stages[date][node].choices[1].gain_forecast;
      const Forecast later = last_gain(last_stage[node].choices[1]);
      if (purpose == FitFor::deciding) {
        continuations.push_back(
            {choose_basis({&gain, &later}, covariance, {{1, 1.5}, 3, 4}, true), node, 1, gain.as_row_sum(), {}});
      } else {
        continuations.push_back({choose_basis({&later, &gain}, covariance, {{1, 1.5}, 5, 7}, false), node, 1, {}, {}});
      }
    }
    return continuations;
  }

  std::vector<const Forecast*> gains;
  for (const Choice& choice : graph.stages[date][0].choices) gains.push_back(&choice.gain_forecast);
  std::vector<Forecast> later;
  for (const Choice& choice : last_stage[0].choices) later.push_back(last_gain(choice));
  for (const Forecast& gain : later) gains.push_back(&gain);
  const BasisShape shape{{1, 1, 1.5, 1.5}, purpose == FitFor::deciding ? 3.0 : 4.5, 6};
  continuations.push_back({choose_basis(gains, covariance, shape, false), 0, graph.node_count(date + 1), {}, {}});
  return continuations;
}

/// One block of the fitting paths, on the date that the induction has reached.
struct TrainingBlock {
  ShockBlock shocks;
  CrisisHistory crises;
  std::vector<Row> signals;
  std::vector<Row> excess;  // By the next date's node.
};

struct TrainingScratch {
  Decider decider;
  std::vector<PairRow> draws;
  std::vector<Row> excess;
};

}  // namespace

int paths_to_simulate(const Signals& signals, const Simulation& simulation) noexcept {
  constexpr int kPair = 2 * kLanes;
  return signals.count() == 0 ? kPair : (simulation.paths + kPair - 1) / kPair * kPair;
}

Policy fit_policy(const DecisionGraph& graph, const Simulation& simulation, FitFor purpose, const Runner& runner) {
  const int last = graph.date_count() - 1;
  Policy policy(graph.dates.size());
  const Market& market = graph.signals.market();
  const std::vector<int>& drivers = graph.signals.drivers();
  const std::uint64_t key = subkey(simulation.seed, "fit");
  const std::vector<std::uint64_t> keys = factor_keys(market, drivers, key);
  const bool has_crises = graph.signals.has_crises();
  const std::vector<Matrix> covariances = signal_covariances(graph, simulation.seed);

  const BlockTasks tasks(blocks_for(paths_to_simulate(graph.signals, simulation)), 32);
  std::vector<TrainingBlock> blocks(tasks.blocks);
  for (TrainingBlock& block : blocks) {
    block.signals.resize(graph.signals.count());
    block.excess.resize(graph.widest_stage());
  }
  std::vector<TrainingScratch> scratches(runner.threads(), {Decider(graph, policy), {}, blocks[0].excess});

  // One pass for each date: decide on the date after it, step back, and gather its regressions.
  for (int date = last; date >= 0; --date) {
    const double year = graph.dates[date];
    const ShockStep step = date == last ? step_forward(market, drivers, year)
                                        : step_backward(market, drivers, graph.dates[date + 1], year);
    const std::vector<PriceRecipe> recipes = graph.signals.recipes(year);
    if (date < last) policy[date] = unfitted_continuations(graph, date, covariances[date], purpose);
    std::vector<Regression> empty;
    for (const Continuation& continuation : policy[date])
      empty.emplace_back(continuation.basis.size(), continuation.node_count);
    std::vector<std::vector<Regression>> sums(tasks.count, empty);

    runner.step(last - date, last + 1).for_each(tasks.count, [&](int task, int thread) {
      TrainingScratch& scratch = scratches[thread];
      Row crisis_level{};
      for (int index = tasks.first_block(task); index < tasks.first_block(task + 1); ++index) {
        TrainingBlock& block = blocks[index];
        if (date == last) {
          block.shocks.start(keys, index);
          if (has_crises) block.crises.draw(market.crisis, year, subkey(subkey(key, 0), index));
        } else {
          scratch.decider.decide(date + 1, block.signals.data(), {block.excess.data()}, {scratch.excess.data()});
          std::copy_n(scratch.excess.begin(), graph.node_count(date + 1), block.excess.begin());
        }
        block.shocks.take(step, scratch.draws);
        if (has_crises) block.crises.level_in(year, crisis_level);
        for (std::size_t signal = 0; signal < recipes.size(); ++signal) {
          recipes[signal].fill(block.shocks[recipes[signal].driver], crisis_level, block.signals[signal]);
        }
        for (std::size_t i = 0; i < policy[date].size(); ++i) {
          const Continuation& continuation = policy[date][i];
          sums[task][i].add(scratch.decider.basis_rows(continuation, block.signals.data()),
                            &block.excess[continuation.first_node]);
        }
      }
    });

    for (std::size_t i = 0; i < policy[date].size(); ++i) {
      for (int task = 1; task < tasks.count; ++task) sums[0][i].merge(sums[task][i]);
      policy[date][i].fits = sums[0][i].solve();
    }
  }
  return policy;
}

}  // namespace wattwhen
