#include "valuation/futures.h"

#include <algorithm>

namespace wattwhen {
namespace {

/// Date by date, for all futures together: one future's steps would each wait for the memory that the last one names.
void follow_batch(const Followed& followed, const std::vector<StatesRow>& states,
                  const std::function<void(const Step&)>* on_order, FutureBatch& batch) {
  std::array<int, kBlockPaths> rests{};
  const std::vector<Stage>& stages = followed.graph.stages;
  for (int date = 0; date < static_cast<int>(stages.size()); ++date) {
    const Stage& stage = stages[date];
    const Rest* const before = date == 0 ? nullptr : stages[date - 1].rests.data();
    const StatesRow& today = states[date];
    const ChoiceRow* const choices = followed.choices[date];
    for (int path = 0, count = batch.count; path < count; ++path) {
      if (rests[path] == kSettled) continue;
      const int place = before == nullptr ? 0 : before[rests[path]].node_in(today[path]);
      const auto choose = [=](int /*date*/, int node) { return choices[node][path]; };
      const bool fails = batch.fates[path].failure_window == date;
      rests[path] = take_steps(stage, date, place, fails, choose, [&](const Step& step) {
        if (!step.buys() && !step.choice.applies) return;
        if (on_order != nullptr) (*on_order)(step);
        for_each_posting(step.choice, [&](int posting) { batch.booked.push_back({path, posting}); });
      });
    }
  }
}

}  // namespace

Futures::Futures(const Project& project, const DecisionGraph& graph, const FreshPaths& fresh, int draws,
                 const std::vector<Story>& stories, std::uint64_t seed)
    : paths_(fresh.paths()),
      draws_(draws),
      posting_count_(static_cast<int>(graph.postings.size())),
      histories_{Histories(project, graph.chances, {}, seed)},
      batches_(1 + stories.size(), std::vector<std::vector<FutureBatch>>(blocks_for(paths_))) {
  for (const Story& story : stories) histories_.emplace_back(project, graph.chances, story, seed);
}

void Futures::record(const FreshBlock& block, const Followed& followed,
                     const std::function<void(const Step&)>& on_order) {
  std::vector<StatesRow> states;
  for (int telling = kUsual; telling < tellings(); ++telling) {
    const int limit = telling == kUsual ? count() : count_in_story();
    for (int first = block.first_path; first < limit; first += paths_) {
      FutureBatch& batch = batches_[telling][block.first_path / kBlockPaths].emplace_back();
      batch.first_number = first;
      batch.count = std::min(block.paths, limit - first);
      histories_[telling].draw(first, states, batch.fates);
      follow_batch(followed, states, telling == kUsual ? &on_order : nullptr, batch);
    }
  }
}

std::vector<bool> Futures::postings_used(int limit) const {
  std::vector<bool> used(posting_count_);
  for (const auto& of_telling : batches_) {
    for (const std::vector<FutureBatch>& of_block : of_telling) {
      for (const FutureBatch& batch : of_block) {
        if (batch.first_number >= limit) break;
        for (const FutureBatch::Booked& booked : batch.booked) used[booked.posting] = true;
      }
    }
  }
  return used;
}

}  // namespace wattwhen
