#pragma once

#include <algorithm>

namespace wattwhen {

/// Finds the first of some steps at which something holds, given a sure test and a cheaper one that may err. The rough
/// test only says where to look: the answer lies between two neighbours that were both tested surely.
class GuidedBisection {
 public:
  /// It does not hold at step 0. The rough test narrows the search to `rough_width` steps.
  GuidedBisection(int last_step, int rough_width)
      : last_(last_step), width_(rough_width), sure_{0, last_step + 1}, guess_(sure_) {}

  [[nodiscard]] bool is_done() const noexcept { return sure_.holds - sure_.fails == 1; }
  /// Beyond the last step if it holds at none.
  [[nodiscard]] int first_step() const noexcept { return sure_.holds; }

  [[nodiscard]] bool wants_rough_test() const noexcept { return is_rough_; }
  [[nodiscard]] int next_step() const noexcept {
    if (is_rough_ && guess_.holds > last_) return last_;
    return std::clamp((guess_.fails + guess_.holds) / 2, sure_.fails + 1, sure_.holds - 1);
  }

  /// What the wanted test gave at `next_step`.
  void report(bool holds) noexcept {
    const int step = next_step();
    (holds ? guess_.holds : guess_.fails) = step;
    if (is_rough_) {
      is_rough_ = guess_.holds - guess_.fails > width_;
      return;
    }
    (holds ? sure_.holds : sure_.fails) = step;
    if (guess_.fails < guess_.holds) return;
    // The rough test erred, so look beyond its guess, and further each time.
    guess_ = holds ? Bracket{std::max(step - width_, sure_.fails), step}
                   : Bracket{step, std::min(step + width_, sure_.holds)};
    width_ *= 2;
  }

 private:
  struct Bracket {
    int fails;
    int holds;
  };

  int last_;
  int width_;
  bool is_rough_ = true;
  Bracket sure_;
  Bracket guess_;
};

}  // namespace wattwhen
