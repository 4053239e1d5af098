#include "numerics/statistics.h"

#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>
#include <numeric>

#include "numerics/random.h"
#include "numerics/regression.h"

namespace wattwhen {

TEST_CASE("A summary equals one made by sorting", "[numerics]") {
  const int size = GENERATE(1, 2, 7, 100, 1001, 50003);
  ScalarRandom random(size);
  std::vector<float> outcomes(size);
  for (float& value : outcomes)
    value = random.uniform() < 0.3 ? 0 : static_cast<float>(std::exp(2 * random.normal()) - 2);
  const Distribution summary = summarise(outcomes);

  std::sort(outcomes.begin(), outcomes.end());
  const double mean = std::accumulate(outcomes.begin(), outcomes.end(), 0.0) / size;
  double squares = 0;
  for (const float value : outcomes) squares += (value - mean) * (value - mean);
  CHECK(summary.mean == Approx(mean));
  CHECK(summary.deviation == Approx(std::sqrt(squares / std::max(1, size - 1))));
  CHECK(summary.min == outcomes.front());
  CHECK(summary.max == outcomes.back());
  const std::array percents{5, 25, 50, 75, 95};
  for (std::size_t q = 0; q < percents.size(); ++q)
    CHECK(summary.quantiles[q] == outcomes[(percents[q] * size + 99) / 100 - 1]);
  const auto zeros = std::equal_range(outcomes.begin(), outcomes.end(), 0.0F);
  CHECK(summary.loss_probability * size == Approx(zeros.first - outcomes.begin()));
  CHECK(summary.histogram.zero_share * size == Approx(zeros.second - zeros.first));
  const std::vector<double>& shares = summary.histogram.shares;
  CHECK(std::accumulate(shares.begin(), shares.end(), summary.histogram.zero_share) == Approx(1));
}

TEST_CASE("A histogram of even outcomes is flat", "[numerics]") {
  std::vector<float> outcomes(100000);
  std::iota(outcomes.begin(), outcomes.end(), 1.0F);
  const Histogram histogram = summarise(outcomes).histogram;
  CHECK(histogram.from == 500);
  CHECK(histogram.step == Approx(99000.0 / 40));
  CHECK(histogram.shares[17] == Approx(0.99 / 40).margin(2e-5));
  CHECK(histogram.shares[0] == Approx(0.99 / 40 + 0.005).margin(2e-5));
}

TEST_CASE("A control variate takes off the variance that it explains", "[numerics]") {
  ScalarRandom random(3);
  ControlledMoments sums;
  for (int i = 0; i < 10000; ++i) {
    const double control = 10 * random.normal();
    sums.add(5 + 0.6 * control + random.normal(), control);
  }
  CHECK(sums.estimate().standard_error == Approx(0.01).epsilon(0.05));
  CHECK(sums.estimate().mean == Approx(5).margin(0.04));
}

TEST_CASE("Regression finds exact weights beside a twin term and an empty one", "[numerics]") {
  std::vector<Row> rows(6);
  rows[0].fill(splat(1));
  RandomLanes(5).fill_normal(rows[1].data(), kRowVectors);
  RandomLanes(6).fill_normal(rows[2].data(), kRowVectors);
  rows[3] = rows[2];
  evaluate({3, {{1, -2}, {2, 500}}}, rows.data(), rows[5]);
  Regression regression(5, 1);
  regression.add(rows.data(), &rows[5], GENERATE(64, 7));
  const RowSum fit = regression.solve()[0];
  for (const int path : {0, 100, 255})
    CHECK(evaluate(fit, rows.data(), path) == Approx(at(rows[5], path)).margin(0.01));
}

TEST_CASE("A singular covariance has a root, and an impossible one is told apart", "[numerics]") {
  Matrix covariance(3, 3);
  covariance.cells = {4, 6, 1, 6, 9, 1.5, 1, 1.5, 1};
  REQUIRE(is_positive_semidefinite(covariance));
  const Matrix root = cholesky_root(covariance);
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) {
      CHECK(root(i, 0) * root(j, 0) + root(i, 1) * root(j, 1) + root(i, 2) * root(j, 2) == Approx(covariance(i, j)));
    }
  }
  covariance.cells = {1, 0.9, 0.9, 0.9, 1, -0.9, 0.9, -0.9, 1};
  CHECK_FALSE(is_positive_semidefinite(covariance));
}

}  // namespace wattwhen
