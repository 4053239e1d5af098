#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>

#include "api/statistics_json.h"
#include "api/studies/expansion_reader.h"
#include "api/studies/studies.h"

namespace wattwhen {
namespace {

Json simulated_revenue_json(const GasPlant& plant, const SimulatedRevenue& revenue, int paths) {
  Json json;
  json["paths"] = paths;
  json["quarterly"] = distribution_json(summarise(revenue.quarters));
  json["monthly_change"] = distribution_json(revenue.monthly_change);
  Json& sources = json["sources"];
  sources["negative_prices"] = revenue.sources.negative_prices;
  sources["low_prices"] = revenue.sources.low_prices;
  sources["oxygen"] = revenue.sources.oxygen;
  sources["reserve"] = revenue.sources.reserve;
  json["by_month"] = std::vector<double>(revenue.by_month.begin(), revenue.by_month.end());
  json["closed_form"] = expected_quarterly_revenue(plant);
  json["mean_stderr"] = revenue.quarterly_mean.standard_error;
  return json;
}

class ExpansionWriter {
 public:
  /// `simulated_quarters` is empty for typed revenue.
  ExpansionWriter(const Expansion& expansion, const std::vector<float>& simulated_quarters, bool with_trees)
      : expansion_(expansion),
        valuation_(value_expansion(expansion)),
        simulated_quarters_(simulated_quarters),
        with_trees_(with_trees) {}

  [[nodiscard]] Json write() const {
    Json json;
    json["as_published"] = expansion_.as_published;
    Json& revenue = json["revenue"];
    revenue["start"] = expansion_.revenue.start;
    revenue["step"] = expansion_.revenue.step;
    revenue["drift"] = expansion_.revenue.drift;
    revenue["up_probability"] = expansion_.revenue.up_probability();
    if (with_trees_) revenue["tree"] = valuation_.revenue;
    json["stages"] = Json::object();
    json["compound"]["option_value"] = valuation_.stages[0].compound.value[0][0];
    for (std::size_t i = 0; i < valuation_.stages.size(); ++i) {
      json["stages"][expansion_.stages[i].name] = stage_json(valuation_.stages[i]);
      json["compound"]["stages"][expansion_.stages[i].name] = option_json(valuation_.stages[i].compound);
    }
    return json;
  }

 private:
  [[nodiscard]] Json threshold_json(TreeNode node) const {
    const double revenue = valuation_.revenue[node.quarter][node.down_moves];
    const auto reaching = std::count_if(simulated_quarters_.begin(), simulated_quarters_.end(),
                                        [revenue](float quarter) { return quarter >= revenue; });
    const auto quarters = static_cast<double>(simulated_quarters_.size());
    Json json;
    json["quarter"] = node.quarter;
    json["revenue"] = revenue;
    json["tree_probability"] = chance_at_or_above(expansion_.revenue, node);
    json["simulated_share"] = quarters > 0 ? Json(static_cast<double>(reaching) / quarters) : Json();
    return json;
  }

  [[nodiscard]] Json option_json(const StageOption& option) const {
    const RegionEdges edges = option.edges.value_or(RegionEdges{});
    Json json;
    json["earliest_quarter"] = edges.earliest.quarter;
    json["latest_quarter"] = edges.latest_quarter;
    json["max_down_moves"] = edges.first_deepest.down_moves;
    json["max_down_moves_quarters"] = std::vector<int>{edges.first_deepest.quarter, edges.last_deepest_quarter};
    json["threshold"] = threshold_json(edges.earliest);
    if (!option.edges) std::fill(json.begin(), json.end(), nullptr);
    json["option_value"] = option.value[0][0];
    json["probability"] = std::min(1.0, std::accumulate(option.timing.begin(), option.timing.end(), 0.0));
    json["timing"] = option.timing;
    if (with_trees_) {
      json["trees"]["option_value"] = option.value;
      json["trees"]["region"] = option.region;
    }
    return json;
  }

  [[nodiscard]] Json stage_json(const StageValuation& stage) const {
    Json json = option_json(stage.apart);
    json["project_value"] = stage.project_value[0][0];
    const auto write_tree = [&](const std::string& name, const QuarterTree& tree) {
      const TreeNode largest = largest_node(tree);
      json["max_" + name] = tree[largest.quarter][largest.down_moves];
      json["max_" + name + "_quarter"] = largest.quarter;
      if (with_trees_) json["trees"][name] = tree;
    };
    write_tree("present_value", stage.present_value);
    write_tree("project_value", stage.project_value);
    return json;
  }

  const Expansion& expansion_;
  ExpansionValuation valuation_;
  const std::vector<float>& simulated_quarters_;
  bool with_trees_;
};

Json run_expansion(const ExpansionCase& study, const std::string& revenue_path, const Runner& runner) {
  if (!study.plant) return ExpansionWriter(study.expansion, {}, study.with_trees).write();

  const SimulatedRevenue revenue = simulate_revenue(*study.plant, study.simulation, runner);
  Expansion expansion = study.expansion;
  // The paper's section 4.1.4: the change from month to month, scaled to a quarter as a random walk's would be.
  expansion.revenue = {revenue.quarterly_mean.mean, revenue.monthly_change.deviation * std::sqrt(3.0),
                       revenue.monthly_change.mean * 3};
  if (std::abs(expansion.revenue.drift) > expansion.revenue.step) {
    throw Field(Json(), revenue_path)
        .problem("probability_out_of_range",
                 "gives a drift beyond the step, so the tree's up-probability leaves 0 to 1");
  }
  Json json = ExpansionWriter(expansion, revenue.quarters, study.with_trees).write();
  json["revenue"]["simulated"] = simulated_revenue_json(*study.plant, revenue, study.simulation.paths);
  return json;
}

}  // namespace

Job prepare_expansion(const Field& request) {
  ExpansionCase study = read_expansion(request);
  constexpr double kWorkPerYear = 8766 * 1.5;
  const double nodes =
      std::pow(study.expansion.last_quarter + 1, 2) / 2 * static_cast<double>(study.expansion.stages.size());
  const double years = study.plant ? 1.0 * study.simulation.paths * study.plant->years : 0;
  const double work = nodes * (100 + (study.with_trees ? 7 * kWorkPerJsonNumber : 0)) + years * kWorkPerYear;
  return {work, [study = std::move(study), path = request["revenue"]["simulated"].path()](const Context& context) {
            return run_expansion(study, path, context.runner);
          }};
}

}  // namespace wattwhen
