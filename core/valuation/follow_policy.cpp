#include "valuation/follow_policy.h"

#include <cstddef>

namespace wattwhen {
namespace {

struct FollowingScratch {
  Decider decider;
  std::vector<Row> excess;
  std::vector<IntRow> first_purchases;
  std::vector<Outlook> outlooks;
  std::vector<Row> hindsight;

  void allocate(const DecisionGraph& graph) {
    std::size_t nodes = 0;
    for (const std::vector<Node>& stage : graph.stages) nodes += stage.size();
    excess.resize(nodes);
    first_purchases.resize(nodes);
    std::size_t first = 0;
    for (const std::vector<Node>& stage : graph.stages) {
      outlooks.push_back({&excess[first], &first_purchases[first]});
      first += stage.size();
    }
    outlooks.emplace_back();
  }
};

}  // namespace

void follow_policy(const DecisionGraph& graph, const Policy& policy, const FreshPaths& fresh, int paths,
                   const Runner& runner, const std::function<void(const FreshBlock&, const Followed&)>& visit) {
  std::vector<FollowingScratch> scratches(runner.threads(), {Decider(graph, policy), {}, {}, {}, {}});
  fresh.model().for_each_block(paths, fresh_tasks(paths), runner, [&](const FreshBlock& block) {
    FollowingScratch& scratch = scratches[block.thread];
    if (scratch.outlooks.empty()) scratch.allocate(graph);
    // Going backwards needs no branch for each path, and gives the outcome from every node at once.
    for (int date = graph.date_count() - 1; date >= 0; --date) {
      fresh.fill_hindsight(date, block.prices, scratch.hindsight);
      scratch.decider.decide(date, block.prices.rows.data() + fresh.model().first_row(date), scratch.outlooks[date + 1],
                             scratch.outlooks[date], scratch.hindsight.data());
    }
    visit(block, Followed(graph, block, scratch.outlooks));
  });
}

}  // namespace wattwhen
