#pragma once

#include <span>
#include <string>

namespace wattwhen {

struct Options {
  enum class Action { kAnswer, kShowHelp, kShowVersion, kRefuse };

  Action action = Action::kAnswer;
  std::string file;     ///< "-" is standard input.
  int threads = 0;      ///< 0 is one for each core.
  std::string mistake;  ///< What is wrong with the command line, for kRefuse.
};

/// `arguments` leaves out the program's own name.
Options parse_options(std::span<char*> arguments);

const char* help_text();

}  // namespace wattwhen
