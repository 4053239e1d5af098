#include "valuation/sensitivity.h"

#include <catch2/catch.hpp>
#include <cmath>
#include <cstddef>
#include <set>

#include "numerics/random.h"

namespace wattwhen::asking {
namespace {

template <typename Function>
std::vector<ElementaryEffects> effects_on(Function function, int inputs, int walks) {
  const std::vector<UnitPoint> points = morris_walks(inputs, walks, 4, 1);
  std::vector<double> outputs;
  outputs.reserve(points.size());
  for (const UnitPoint& point : points) outputs.push_back(function(point));
  return morris_effects(points, outputs);
}

TEST_CASE("Morris tells linear, interacting and idle inputs apart", "[what-ifs]") {
  const auto effects = effects_on([](const UnitPoint& x) { return -5 * x[0] + 6 * x[1] * (x[2] - 0.5); }, 4, 200);
  CHECK(effects[0].signed_effects.mean() == Approx(-5));
  CHECK(effects[0].signed_effects.deviation() == Approx(0).margin(1e-5));
  // The effect of input 1 is ±1 or ±3, and that of input 2 is 0, 2, 4 or 6.
  CHECK(effects[1].sizes.mean() == Approx(2).margin(4 * 1 / std::sqrt(200)));
  CHECK(effects[1].signed_effects.mean() == Approx(0).margin(4 * std::sqrt(5.0 / 200)));
  CHECK(effects[2].sizes.mean() == Approx(3).margin(4 * std::sqrt(5.0 / 200)));
  CHECK(effects[3].sizes.mean() == 0);
}

TEST_CASE("Morris ranks the inputs of Sobol's g-function by their coefficients", "[what-ifs]") {
  const std::vector<double> damping{0, 1, 4.5, 9, 99};
  const auto g = [&](const UnitPoint& x) {
    double product = 1;
    for (std::size_t i = 0; i < x.size(); ++i) product *= (std::abs(4 * x[i] - 2) + damping[i]) / (1 + damping[i]);
    return product;
  };
  const auto effects = effects_on(g, 5, 100);
  for (int i = 1; i < 5; ++i) CHECK(effects[i - 1].sizes.mean() > effects[i].sizes.mean());
}

TEST_CASE("A Latin hypercube fills every stratum of every input, independently", "[what-ifs]") {
  std::set<int> first;
  std::set<int> second;
  Moments product;
  Moments triangular;
  for (const UnitPoint& point : latin_hypercube(2, 400, 5)) {
    first.insert(static_cast<int>(point[0] * 400));
    second.insert(static_cast<int>(point[1] * 400));
    product.add((point[0] - 0.5) * (point[1] - 0.5));
    triangular.add(triangular_quantile(0.2, point[0]));
  }
  CHECK(first.size() == 400);
  CHECK(second.size() == 400);
  CHECK(product.mean() == Approx(0).margin(4 * product.estimate().standard_error));
  CHECK(triangular.mean() == Approx(1.2 / 3).margin(1e-3));
}

TEST_CASE("A mixture equals the summary of the pooled outcomes", "[what-ifs]") {
  ScalarRandom random(8);
  std::vector<float> common(30000);
  std::vector<float> rare(10000);
  for (float& outcome : common) outcome = random.uniform() < 0.3 ? 0 : static_cast<float>(2 + 3 * random.normal());
  for (float& outcome : rare) outcome = static_cast<float>(10 + random.normal());
  const Distribution mixed = mixture({summarise(common), summarise(rare)}, {0.75, 0.25});
  common.insert(common.end(), rare.begin(), rare.end());
  const Distribution pooled = summarise(common);

  CHECK(mixed.mean == Approx(pooled.mean));
  CHECK(mixed.deviation == Approx(pooled.deviation).epsilon(1e-4));
  CHECK(mixed.loss_probability == Approx(pooled.loss_probability));
  CHECK(mixed.histogram.zero_share == Approx(pooled.histogram.zero_share));
  CHECK(mixed.quantiles[1] == 0);
  for (std::size_t i = 0; i < mixed.quantiles.size(); ++i) {
    CHECK(mixed.quantiles[i] == Approx(pooled.quantiles[i]).margin(pooled.histogram.step / 2));
  }
  for (std::size_t bin = 0; bin < mixed.histogram.shares.size(); ++bin) {
    CHECK(mixed.histogram.shares[bin] == Approx(pooled.histogram.shares[bin]).margin(0.005));
  }
}

}  // namespace
}  // namespace wattwhen::asking
