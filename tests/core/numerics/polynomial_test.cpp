#include "numerics/polynomial.h"

#include <algorithm>
#include <catch2/catch.hpp>

#include "numerics/random.h"

namespace wattwhen {

TEST_CASE("A polynomial changes its sign at the roots that it was built from", "[numerics]") {
  ScalarRandom random(1);
  for (int round = 0; round < 200; ++round) {
    Polynomial polynomial{random.normal()};
    std::vector<double> inside;
    for (int degree = 0; degree < round % 7; ++degree) {
      const double root = random.normal();
      if (std::abs(root) < 1) inside.push_back(root);
      polynomial.insert(polynomial.begin(), 0);
      for (std::size_t power = 0; power + 1 < polynomial.size(); ++power)
        polynomial[power] -= root * polynomial[power + 1];
    }
    std::sort(inside.begin(), inside.end());
    const std::vector<double> found = sign_changes(polynomial, -1, 1);
    REQUIRE(found.size() == inside.size());
    for (std::size_t i = 0; i < found.size(); ++i) CHECK(found[i] == Approx(inside[i]).margin(1e-8));
  }
}

}  // namespace wattwhen
