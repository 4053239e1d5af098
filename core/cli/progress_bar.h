#pragma once

#include <chrono>

namespace wattwhen {

/// One line on standard error, if that is a terminal and the work takes long enough to notice.
class ProgressBar {
 public:
  ProgressBar();

  void show(double share_done);
  void clear() const;

 private:
  bool on_terminal_;
  std::chrono::steady_clock::time_point started_;
  int percent_shown_ = -1;
};

}  // namespace wattwhen
