#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <optional>
#include <string>
#include <system_error>

#include "api/engine.h"
#include "cli/options.h"
#include "cli/progress_bar.h"

namespace wattwhen {
namespace {

constexpr int kExitFailed = 1;
constexpr int kExitRefused = 2;

std::string last_system_error() { return std::generic_category().message(errno); }

/// Stops just past the engine's limit, so that an endless input is refused too. On failure errno holds the cause.
std::optional<std::string> read_request(const std::string& path) {
  std::FILE* file = path == "-" ? stdin : std::freopen(path.c_str(), "rb", stdin);
  if (file == nullptr) return std::nullopt;
  std::string bytes;
  std::array<char, 1 << 16> chunk{};
  while (bytes.size() <= kMaxRequestBytes && std::feof(file) == 0) {
    bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file));
    if (std::ferror(file) != 0) return std::nullopt;
  }
  return bytes;
}

Answer answer_file(const Options& options) {
  const std::optional<std::string> request = read_request(options.file);
  if (!request) {
    const std::string cause = last_system_error();
    return refusal("unreadable_file", "Cannot read " + options.file + ": " + cause + ".");
  }
  ProgressBar bar;
  Answer answer = Engine(options.threads).answer(*request, [&bar](double share_done) {
    bar.show(share_done);
    return true;
  });
  bar.clear();
  return answer;
}

int print_answer(const Answer& answer) {
  if (std::puts(answer.json.c_str()) < 0 || std::fflush(stdout) != 0) {
    std::fprintf(stderr, "wattwhen: cannot write the result: %s\n", last_system_error().c_str());
    return kExitFailed;
  }
  if (!answer.refused) return 0;
  // Somebody who sends the result to a file or a pipe would otherwise not see the refusal.
  if (isatty(STDERR_FILENO) != 0 && isatty(STDOUT_FILENO) == 0) std::fprintf(stderr, "%s\n", answer.json.c_str());
  return kExitRefused;
}

int run_program(const Options& options) {
  switch (options.action) {
    case Options::Action::kShowHelp:
      std::fputs(help_text(), stdout);
      return 0;
    case Options::Action::kShowVersion:
      std::printf("wattwhen %s\n", version());
      return 0;
    case Options::Action::kRefuse:
      return print_answer(refusal("usage", options.mistake + " See wattwhen --help."));
    case Options::Action::kAnswer:
      break;
  }
  return print_answer(answer_file(options));
}

}  // namespace
}  // namespace wattwhen

int main(int argc, char** argv) { return wattwhen::run_program(wattwhen::parse_options({argv + 1, argv + argc})); }
