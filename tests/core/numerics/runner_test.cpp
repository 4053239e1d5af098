#include "numerics/runner.h"

#include <algorithm>
#include <atomic>
#include <catch2/catch.hpp>
#include <vector>

namespace wattwhen {

TEST_CASE("Every task of every loop runs once", "[numerics]") {
  ThreadPool pool(GENERATE(1, 2, 4));
  const Runner runner(pool);
  std::vector<int> runs(50);
  std::atomic<bool> known_threads = true;
  for (int count = 0; count <= 50; ++count) {
    runner.for_each(count, [&](int index, int thread) {
      ++runs[index];
      if (thread >= runner.threads()) known_threads = false;
    });
  }
  for (int index = 0; index < 50; ++index) CHECK(runs[index] == 50 - index);
  CHECK(known_threads);
}

TEST_CASE("Progress rises within its stretch, and a cancelled pool works again", "[numerics]") {
  ThreadPool pool(GENERATE(1, 3));
  std::vector<double> shares;
  const Runner runner(pool, [&](double share) {
    shares.push_back(share);
    return share < 0.75;
  });
  const auto work = [&] {
    for (int step = 0; step < 10; ++step) runner.part(0.5, 1).step(step, 10).for_each(20, [](int, int) {});
  };
  CHECK_THROWS_AS(work(), Cancelled);
  CHECK(shares.front() == 0.5);
  CHECK(shares.back() <= 0.8 + 1e-9);
  CHECK(std::is_sorted(shares.begin(), shares.end()));

  std::atomic<int> done = 0;
  Runner(pool).for_each(100, [&](int, int) { ++done; });
  CHECK(done == 100);
}

}  // namespace wattwhen
