#pragma once

// The library's public face: a request in, a result out, both as JSON text.

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace wattwhen {

constexpr std::size_t kMaxRequestBytes = std::size_t{16} << 20;

struct Answer {
  std::string json;  ///< The result, or `{"error": …}` when refused. Empty when cancelled.
  bool refused = false;
  bool cancelled = false;
};

/// Called on the thread that asked, with a share from 0 to 1. False cancels.
using Progress = std::function<bool(double share_done)>;

/// Keeps its threads from one request to the next. It answers one request at a time.
class Engine {
 public:
  /// With 0, one thread for each core. The results do not depend on the number.
  explicit Engine(int threads = 0);
  ~Engine();
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  [[nodiscard]] int threads() const;

  /// The request may be UTF-8 or UTF-16, with or without a byte-order mark.
  Answer answer(std::string_view request_bytes, const Progress& progress = {});

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// A refusal in the engine's own form, for what goes wrong before there is a request: an unreadable file, say.
Answer refusal(std::string_view code, std::string_view message);

const char* version();

}  // namespace wattwhen
