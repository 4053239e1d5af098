// The engine as JavaScript sees it; module.d.ts gives the types. Nothing here needs a delete() from the caller.

#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <emscripten/val.h>
#include <malloc.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>

#include "api/engine.h"

namespace {

using emscripten::val;

std::optional<wattwhen::Engine> engine;

/// A thread without a worker from the pool would start only when the caller yields, which it never does.
int most_threads() {
#ifdef __EMSCRIPTEN_PTHREADS__
  const val pool_size = val::module_property("poolSize");
  return 1 + (pool_size.isNumber() ? std::clamp(pool_size.as<int>(), 0, WATTWHEN_MAX_POOL_SIZE) : 0);
#else
  return 1;
#endif
}

int start(int threads) {
  engine.emplace(threads < 1 ? most_threads() : std::min(threads, most_threads()));
  return engine->threads();
}

/// Embind's own conversion goes through the text byte by byte. A decoder refuses shared memory, so it gets a copy.
val as_string(const std::string& text) {
  const val bytes(emscripten::typed_memory_view(text.size(), reinterpret_cast<const std::uint8_t*>(text.data())));
  return val::global("TextDecoder").new_().call<val>("decode", bytes.call<val>("slice"));
}

val answer_with_progress(const val& request, const val& progress) {
  if (!engine) start(0);
  // One byte past the limit is enough for the engine to refuse, and the whole might not fit into memory.
  const auto bytes = request.call<std::string>("slice", 0, wattwhen::kMaxRequestBytes + 1);
  const wattwhen::Answer answer = engine->answer(
      bytes, [&progress](double share_done) { return progress.isUndefined() || !progress(share_done).isFalse(); });
  val result = val::object();
  result.set("json", as_string(answer.json));
  result.set("refused", answer.refused);
  result.set("cancelled", answer.cancelled);
  return result;
}

val answer_quietly(const val& request) { return answer_with_progress(request, val::undefined()); }

std::string version() { return wattwhen::version(); }

val memory() {
  val result = val::object();
  result.set("usedBytes", mallinfo().uordblks);
  result.set("peakBytes", reinterpret_cast<std::uintptr_t>(sbrk(0)));
  result.set("totalBytes", emscripten_get_heap_size());
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(wattwhen) {
  emscripten::function("start", &start);
  emscripten::function("answer", &answer_quietly);
  emscripten::function("answer", &answer_with_progress);
  emscripten::function("version", &version);
  emscripten::function("memory", &memory);
}
