#include "valuation/follow_policy.h"

#include <algorithm>
#include <cstddef>

#include "valuation/fit_policy.h"

namespace wattwhen {
namespace {

std::vector<const Exposure*> exposures_to_read(const DecisionGraph& graph, bool realised) {
  std::vector<const Exposure*> wanted;
  for (int id = 0; id < static_cast<int>(graph.purchases.size()); ++id) {
    wanted.push_back(realised ? &graph.choice_of(id).gain : &graph.choice_of(id).hindsight);
  }
  return wanted;
}

struct FollowingScratch {
  Decider decider;
  FollowedBlock block;
  std::vector<Row> excess;
  std::vector<IntRow> first_purchases;
  std::vector<Row> hindsight;

  void allocate(const DecisionGraph& graph) {
    std::size_t nodes = 0;
    for (const std::vector<Node>& stage : graph.stages) nodes += stage.size();
    excess.resize(nodes);
    first_purchases.resize(nodes);
    std::size_t first = 0;
    for (const std::vector<Node>& stage : graph.stages) {
      block.outlooks.push_back({&excess[first], &first_purchases[first]});
      first += stage.size();
    }
    block.outlooks.emplace_back();
  }
};

}  // namespace

FreshPaths::FreshPaths(const DecisionGraph& graph, const Simulation& simulation, bool realised, std::uint64_t key)
    : graph_(&graph),
      paths_(paths_to_simulate(graph.signals, simulation)),
      model_(graph.signals, graph.dates, exposures_to_read(graph, realised), key),
      hindsights_(graph.dates.size()) {
  for (int id = 0; id < static_cast<int>(graph.purchases.size()); ++id) {
    const Choice& choice = graph.choice_of(id);
    if (realised) realised_gains_.push_back(model_.reader(choice.gain));
    if (!choice.hindsight.terms.empty())
      hindsights_[graph.purchases[id].date].push_back(model_.reader(choice.hindsight));
  }
}

void FreshPaths::fill_hindsight(int date, const PathBlock& prices, std::vector<Row>& rows) const {
  rows.resize(hindsights_[date].size());
  for (std::size_t i = 0; i < rows.size(); ++i) evaluate(hindsights_[date][i], prices.rows.data(), rows[i]);
}

void FreshPaths::follow(const Policy& policy, const Runner& runner,
                        const std::function<void(int task, const FollowedBlock&)>& visit, int most_paths) const {
  const int paths = std::min(paths_, most_paths);
  const BlockTasks tasks = tasks_for(paths);
  std::vector<FollowingScratch> scratches(runner.threads(), {Decider(*graph_, policy), {}, {}, {}, {}});
  runner.for_each(tasks.count, [&](int task, int thread) {
    FollowingScratch& scratch = scratches[thread];
    FollowedBlock& block = scratch.block;
    if (block.outlooks.empty()) scratch.allocate(*graph_);
    for (int index = tasks.first_block(task); index < tasks.first_block(task + 1); ++index) {
      block.first_path = index * kBlockPaths;
      block.paths = std::min(kBlockPaths, paths - block.first_path);
      model_.simulate(index, block.prices);
      // Going backwards needs no branch for each path, and gives the outcome from every node at once.
      for (int date = graph_->date_count() - 1; date >= 0; --date) {
        fill_hindsight(date, block.prices, scratch.hindsight);
        scratch.decider.decide(date, block.prices.rows.data() + model_.first_row(date), block.outlooks[date + 1],
                               block.outlooks[date], scratch.hindsight.data());
      }
      visit(task, block);
    }
  });
}

}  // namespace wattwhen
