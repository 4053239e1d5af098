#include "valuation/decision_graph.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "project/pricer.h"

namespace wattwhen {
namespace {

void price_postings(const Project& project, DecisionGraph& graph, const Runner& runner) {
  const Pricer pricer(project);
  runner.for_each_small(static_cast<int>(graph.postings.size()), [&](int place, int /*thread*/) {
    Posting& posting = graph.postings[place];
    posting.gain = pricer.present_value(move_ledger(project, graph.chances, posting.move, posting.book));
    posting.forecast = graph.signals.forecast(posting.gain, graph.dates[posting.date]);
  });
}

Exposure hindsight_of(const Posting& posting, double year) {
  Exposure hindsight;
  for (const Exposure::Term& term : posting.gain.terms) {
    if (term.year >= year - kSameMoment) continue;
    hindsight.terms.push_back(term);
    hindsight.terms.push_back({term.factor, year, -term.amount});
  }
  return hindsight;
}

/// The best fixed plans, backwards. Each is a row of a matrix: its expected value, then a weight for each signal.
class FixedPlans {
 public:
  explicit FixedPlans(DecisionGraph& graph) : graph_(graph), columns_(1 + graph.signals.count()) {
    hindsights_.reserve(graph.postings.size());
    for (const Posting& posting : graph.postings)
      hindsights_.push_back(hindsight_of(posting, graph.dates[posting.date]));
  }

  void step_back_to(int date) {
    Stage& stage = graph_.stages[date];
    weigh_links(date);
    std::size_t choices = 0;
    for (const std::vector<Node>* nodes : {&stage.nodes, &stage.forced}) {
      for (const Node& node : *nodes) choices += node.choices.size();
    }
    stage.advantages.resize(choices * columns_);
    advantages_written_ = 0;
    Matrix forced(1, columns_);
    for (int place = 0; place < rests_.rows; ++place) {
      if (stage.rests[place].forced == kNone) continue;
      measure(stage, stage.forced[stage.rests[place].forced], forced.cells.data());
      for (int i = 0; i < columns_; ++i) rests_(place, i) += stage.hazard * (forced(0, i) - rests_(place, i));
    }
    nodes_ = Matrix(graph_.node_count(date), columns_);
    for (int place = 0; place < nodes_.rows; ++place) measure(stage, stage.nodes[place], &nodes_(place, 0));
  }

 private:
  void weigh_links(int date) {
    rests_ = Matrix(graph_.rest_count(date), columns_);
    if (rests_.rows == 0) return;
    std::vector<double*> weights;
    for (int place = 0; place < rests_.rows; ++place) {
      for (const Rest::Link& link : graph_.stages[date].rests[place].links) {
        for (int i = 0; i < columns_; ++i) rests_(place, i) += link.chance * nodes_(link.node, i);
      }
      weights.push_back(&rests_(place, 0) + 1);
    }
    graph_.signals.move_earlier(weights, graph_.dates[date + 1] - graph_.dates[date]);
  }

  void add_posting(Stage& stage, Choice& choice, int posting, double* plan) {
    const Forecast& gain = graph_.postings[posting].forecast;
    plan[0] += gain.expected;
    for (int i = 1; i < columns_; ++i) plan[i] += gain.weights[i - 1];
    const std::vector<Exposure::Term>& terms = hindsights_[posting].terms;
    if (terms.empty()) return;
    if (choice.hindsight == kNone) {
      choice.hindsight = static_cast<int>(stage.hindsights.size());
      stage.hindsights.emplace_back();
    }
    stage.hindsights.back().terms.insert(stage.hindsights.back().terms.end(), terms.begin(), terms.end());
  }

  void measure(Stage& stage, Node& node, double* best) {
    plans_.assign(node.choices.size() * columns_, 0);
    for (std::size_t index = 0; index < node.choices.size(); ++index) {
      Choice& choice = node.choices[index];
      double* plan = &plans_[index * columns_];
      if (choice.next != kSettled) std::copy_n(&rests_(choice.next, 0), columns_, plan);
      for_each_posting(choice, [&](int posting) { add_posting(stage, choice, posting, plan); });
      choice.fixed_value = plan[0];
      if (choice.fixed_value > node.fixed_value()) node.fixed_choice = static_cast<int>(index);
    }
    std::copy_n(&plans_[static_cast<std::size_t>(node.fixed_choice) * columns_], columns_, best);
    const double* plan = plans_.data();
    for (Choice& choice : node.choices) {
      choice.advantage = advantages_written_;
      for (int i = 0; i < columns_; ++i) {
        // Two plans often rest on a price alike. What rounding leaves of that weight would only cost time.
        constexpr double kRounding = 1e-12;
        const double gap = *plan++ - best[i];
        stage.advantages[advantages_written_++] =
            i > 0 && std::abs(gap) < kRounding * std::abs(best[i]) ? 0 : static_cast<float>(gap);
      }
    }
  }

  DecisionGraph& graph_;
  int columns_;
  std::vector<Exposure> hindsights_;  // By posting.
  Matrix nodes_;                      // Of the date after, until this date's take their place.
  Matrix rests_;
  int advantages_written_ = 0;
  std::vector<double> plans_;  // Of one node's choices.
};

}  // namespace

int DecisionGraph::widest_stage() const noexcept {
  int widest = 0;
  for (int date = 0; date < date_count(); ++date) widest = std::max({widest, node_count(date), rest_count(date)});
  return widest;
}

bool DecisionGraph::has_chance() const noexcept {
  const auto branches = [](const Rest& rest) { return rest.links.size() > 1; };
  return !chances.windows.empty() || std::any_of(stages.begin(), stages.end(), [&](const Stage& stage) {
    return std::any_of(stage.rests.begin(), stage.rests.end(), branches);
  });
}

Forecast DecisionGraph::gain_forecast(const Choice& choice) const {
  Forecast sum{0, std::vector<double>(signals.count())};
  for_each_posting(choice, [&](int posting) { sum.add(postings[posting].forecast); });
  return sum;
}

Forecast DecisionGraph::advantage(int date, const Choice& choice) const {
  const float* figures = &stages[date].advantages[choice.advantage];
  return {figures[0], {figures + 1, figures + 1 + signals.count()}};
}

DecisionGraph empty_graph(const Project& project, bool separate) {
  const std::vector<double>& dates = project.finance.dates;
  return {Signals(project.market, drivers_of(project)),
          dates,
          separate,
          std::vector<Stage>(dates.size()),
          {},
          chances_of(project)};
}

void measure_choices(const Project& project, DecisionGraph& graph, const Runner& runner) {
  price_postings(project, graph, runner);
  FixedPlans plans(graph);
  for (int date = graph.date_count() - 1; date >= 0; --date) plans.step_back_to(date);
}

DecisionGraph separate_options(const Project& project) {
  DecisionGraph graph = empty_graph(project, true);
  for (int date = 0; date < graph.date_count(); ++date) {
    Stage& stage = graph.stages[date];
    for (int system = 0; system < static_cast<int>(project.systems.size()); ++system) {
      std::vector<Choice> choices(2);
      if (date + 1 < graph.date_count()) {
        choices[0].next = system;
        stage.rests.push_back({{{system, 1, {}}}});
      }
      choices[1].system = system;
      choices[1].postings[0] = static_cast<int>(graph.postings.size());
      graph.postings.push_back({Book::whole, {{}, system, {graph.dates[date]}}, date, {}, {}});
      stage.nodes.push_back({{}, std::move(choices)});
    }
  }
  measure_choices(project, graph);
  return graph;
}

}  // namespace wattwhen
