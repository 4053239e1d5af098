#include "numerics/bisection.h"

#include <catch2/catch.hpp>

namespace wattwhen {

TEST_CASE("A guided bisection finds the sure test's step, however the rough one errs", "[numerics]") {
  constexpr int kLast = 128;
  int tests_when_right = 0;
  int wrong_answers = 0;
  for (int truth = 1; truth <= kLast + 1; ++truth) {
    for (int rough = 1; rough <= kLast + 1; ++rough) {
      GuidedBisection search(kLast, 8);
      while (!search.is_done()) {
        const bool is_rough = search.wants_rough_test();
        tests_when_right += !is_rough && rough == truth ? 1 : 0;
        search.report(search.next_step() >= (is_rough ? rough : truth));
      }
      wrong_answers += search.first_step() == truth ? 0 : 1;
    }
  }
  CHECK(wrong_answers == 0);
  // Three halvings of eight steps, and one test more where the answer lies at either end of them.
  CHECK(tests_when_right <= 3.25 * (kLast + 1));
}

}  // namespace wattwhen
