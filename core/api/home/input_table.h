// Each input of a `home` request, with its unit and range. Its default is in the rules file, under the same path.
#pragma once

#include <span>
#include <string_view>

namespace wattwhen {

struct InputSpec {
  std::string_view path;  ///< `N` stands for a roof's number.
  std::string_view unit;
  double min = 0;
  double max = 0;
  std::string_view choices = {};  ///< Separated by spaces.
};

std::span<const InputSpec> home_input_table();

}  // namespace wattwhen
