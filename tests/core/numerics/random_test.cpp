#include "numerics/random.h"

#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>
#include <vector>

#include "numerics/statistics.h"

namespace wattwhen {

TEST_CASE("SIMD exp and log agree with the C library", "[numerics]") {
  ScalarRandom random(1);
  double worst_exp = 0;
  double worst_log = 0;
  double worst_power = 0;
  for (int i = 0; i < 50000; ++i) {
    const Lanes x = Lanes{87, 10, 1, 1e-3F} * static_cast<float>(2 * random.uniform() - 1);
    const Lanes grown = exp(x);
    const Lanes back = log(grown);
    for (int lane = 0; lane < kLanes; ++lane) {
      worst_exp = std::max(worst_exp, std::abs(grown[lane] / std::exp(double{x[lane]}) - 1));
      worst_power = std::max(worst_power, std::abs(powers_of_two.of(x)[lane] / std::exp2(double{x[lane]}) - 1));
      const double exact = std::log(double{grown[lane]});
      worst_log = std::max(worst_log, std::abs(back[lane] - exact) / std::max(std::abs(exact), 1e-30));
    }
  }
  CHECK(worst_exp < 4e-7);
  CHECK(worst_log < 4e-7);
  CHECK(worst_power < 4e-7);
  CHECK(powers_of_two.of(splat(0))[0] == 1);
  CHECK(exp(splat(0))[0] == 1);
  CHECK(std::isfinite(exp(splat(1e9F))[0]));
  CHECK(exp(splat(-1e9F))[0] > 0);
}

TEST_CASE("The generators give their authors' sequences", "[numerics]") {
  ScalarRandom splitmix(1234567);
  CHECK(splitmix.bits() == 6457827717110365317ULL);
  CHECK(splitmix.bits() == 3203168211198807973ULL);

  RandomLanes xoshiro({BitLanes{} + 1, BitLanes{} + 2, BitLanes{} + 3, BitLanes{} + 4});
  for (const std::uint32_t expected : {641U, 1573767U, 3222811527U, 3517856514U, 836907274U}) {
    const BitLanes bits = xoshiro.bits();
    CHECK(bits[0] == expected);
    CHECK(bits[3] == expected);
  }
}

TEST_CASE("Normal draws follow the normal distribution, in its tails too", "[numerics]") {
  constexpr int kVectors = 50000;
  std::vector<Lanes> lanes(kVectors);
  RandomLanes(7).fill_normal(lanes.data(), kVectors);
  std::vector<float> draws(floats(lanes.data()), floats(lanes.data()) + kVectors * kLanes);
  const auto count = static_cast<double>(draws.size());
  std::sort(draws.begin(), draws.end());

  double distance = 0;
  for (std::size_t i = 0; i < draws.size(); ++i)
    distance = std::max(distance, std::abs(normal_cdf(draws[i]) - (i + 0.5) / count));
  CHECK(distance < 1.95 / std::sqrt(count));  // Kolmogorov's test at the 0.1 % level.
  const auto far =
      static_cast<double>(std::count_if(draws.begin(), draws.end(), [](float z) { return std::abs(z) > 3; }));
  CHECK(far == Approx(0.0027 * count).margin(4 * std::sqrt(0.0027 * count)));
}

TEST_CASE("Streams, lanes and the two draws of a pair are unrelated", "[numerics]") {
  constexpr int kVectors = 20000;
  std::vector<Lanes> first(kVectors);
  std::vector<Lanes> second(kVectors);
  RandomLanes(subkey(subkey(1, "gas"), 0)).fill_normal(first.data(), kVectors);
  RandomLanes(subkey(subkey(1, "gas"), 1)).fill_normal(second.data(), kVectors);
  std::vector<Moments> products(4);
  for (int v = 0; v < kVectors; v += 2) {
    products[0].add(first[v][0] * second[v][0]);
    products[1].add(first[v][0] * first[v][1]);
    products[2].add(first[v][2] * first[v + 1][2]);
    products[3].add((first[v][3] * first[v][3] - 1) * (first[v + 1][3] * first[v + 1][3] - 1));
  }
  for (const Moments& product : products) CHECK(std::abs(product.mean()) < 4 * product.estimate().standard_error);
}

}  // namespace wattwhen
