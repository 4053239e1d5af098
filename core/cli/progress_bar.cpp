#include "cli/progress_bar.h"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <string>

namespace wattwhen {
namespace {

constexpr int kBarWidth = 30;
constexpr int kLineWidth = kBarWidth + 8;
constexpr std::chrono::milliseconds kQuietStart{100};

}  // namespace

ProgressBar::ProgressBar() : on_terminal_(isatty(STDERR_FILENO) != 0), started_(std::chrono::steady_clock::now()) {}

void ProgressBar::show(double share_done) {
  const int percent = static_cast<int>(100 * std::clamp(share_done, 0.0, 1.0));
  if (!on_terminal_ || percent == percent_shown_ || std::chrono::steady_clock::now() - started_ < kQuietStart) return;
  percent_shown_ = percent;
  const std::string filled(percent * kBarWidth / 100, '#');
  std::fprintf(stderr, "\r[%-*s] %3d %%", kBarWidth, filled.c_str(), percent);
}

void ProgressBar::clear() const {
  if (percent_shown_ >= 0) std::fprintf(stderr, "\r%*s\r", kLineWidth, "");
}

}  // namespace wattwhen
