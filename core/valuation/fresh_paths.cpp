#include "valuation/fresh_paths.h"

#include "valuation/training_paths.h"

namespace wattwhen {
namespace {

std::vector<const Exposure*> exposures_to_read(const DecisionGraph& graph, bool realised) {
  std::vector<const Exposure*> wanted;
  wanted.reserve(graph.purchases.size());
  for (int id = 0; id < static_cast<int>(graph.purchases.size()); ++id) {
    wanted.push_back(realised ? &graph.choice_of(id).gain : &graph.choice_of(id).hindsight);
  }
  return wanted;
}

}  // namespace

FreshPaths::FreshPaths(const DecisionGraph& graph, const Simulation& simulation, bool realised, std::uint64_t key)
    : graph_(&graph),
      paths_(paths_to_simulate(graph.signals, simulation)),
      model_(graph.signals, graph.dates, exposures_to_read(graph, realised), key) {
  for (int id = 0; id < static_cast<int>(graph.purchases.size()); ++id) {
    const Choice& choice = graph.choice_of(id);
    if (realised) realised_gains_.push_back(model_.reader(choice.gain));
    hindsights_.push_back(model_.reader(choice.hindsight));
    has_hindsight_ = has_hindsight_ || !choice.hindsight.terms.empty();
  }
}

void FreshPaths::fill_hindsight(int date, const PathBlock& prices, std::vector<Row>& rows) const {
  rows.clear();
  if (!has_hindsight_) return;
  for (const Node& node : graph_->stages[date]) {
    for (const Choice& choice : node.choices) {
      if (!choice.hindsight.terms.empty()) evaluate(hindsights_[choice.id], prices.rows.data(), rows.emplace_back());
    }
  }
}

}  // namespace wattwhen
