#include "api/engine.h"

#include <algorithm>
#include <new>
#include <thread>
#include <utility>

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
    Json result = job.run({Runner(state_->pool, progress), state_->memory});
    return {result_text(std::move(result), Runner(state_->pool)), false, false};
  } catch (const Refusal& refused) {
    return {refusal_text(refused), true, false};
  } catch (const Cancelled&) {
    return {"", false, true};
  } catch (const std::bad_alloc&) {
    return refusal("too_large", "The request needs more memory than there is.");
  }
}

Answer refusal(std::string_view code, std::string_view message) {
  return {refusal_text({std::string(code), "", std::string(message), nullptr}), true, false};
}

const char* version() { return WATTWHEN_VERSION; }

}  // namespace wattwhen
