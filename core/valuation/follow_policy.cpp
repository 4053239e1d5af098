#include "valuation/follow_policy.h"

#include <cstddef>
#include <memory>

namespace wattwhen {
namespace {

struct FollowingScratch {
  Decider decider;
  // Not vectors: clearing them would take longer than following one block.
  std::unique_ptr<Row[]> excess;
  std::unique_ptr<IntRow[]> first_purchases;
  std::vector<Outlook> outlooks;
  std::vector<Row> hindsight;

  FollowingScratch(const DecisionGraph& graph, const Policy& policy) : decider(graph, policy) {
    std::size_t nodes = 0;
    for (const std::vector<Node>& stage : graph.stages) nodes += stage.size();
    excess.reset(new Row[nodes]);              // NOLINT(modernize-make-unique)
    first_purchases.reset(new IntRow[nodes]);  // NOLINT(modernize-make-unique)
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
  std::vector<std::unique_ptr<FollowingScratch>> scratches(runner.threads());
  fresh.model().for_each_block(paths, fresh_tasks(paths), runner, [&](const FreshBlock& block) {
    if (!scratches[block.thread]) scratches[block.thread] = std::make_unique<FollowingScratch>(graph, policy);
    FollowingScratch& scratch = *scratches[block.thread];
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
