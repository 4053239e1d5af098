#include "api/engine.h"

#include <algorithm>
#include <thread>

#include "api/analyses.h"
#include "api/request_text.h"
#include "api/result_text.h"

namespace wattwhen {

struct Engine::State {
  explicit State(int threads) : pool(threads) {}

  ThreadPool pool;
  Memory memory;
};

Engine::Engine(int threads) {
  constexpr int kMostThreads = 256;
  const int wanted = threads > 0 ? threads : static_cast<int>(std::thread::hardware_concurrency());
  state_ = std::make_unique<State>(std::clamp(wanted, 1, kMostThreads));
}

Engine::~Engine() = default;

int Engine::threads() const { return state_->pool.threads(); }

Answer Engine::answer(std::string_view request_bytes, const Progress& progress) {
  try {
    const Json request = parse_request(request_bytes);
    const Job job = prepare_request(Field(request));
    return {result_text(job.run({Runner(state_->pool, progress), state_->memory})), false, false};
  } catch (const Refusal& refusal) {
    return {refusal_text(refusal), true, false};
  } catch (const Cancelled&) {
    return {"", false, true};
  }
}

const char* version() { return WATTWHEN_VERSION; }

}  // namespace wattwhen
