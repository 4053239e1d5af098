#include "api/refusal_answer.h"

#include "api/result_text.h"

namespace wattwhen {

Answer refusal_answer(const std::string& code, const std::string& message) {
  return {refusal_text({code, "", message, {}}), true, false};
}

}  // namespace wattwhen
