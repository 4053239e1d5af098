#include "api/result_text.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace wattwhen {
namespace {

bool is_finite(const Json& value) {
  if (value.is_number_float()) return std::isfinite(value.get<double>());
  return !value.is_structured() || std::all_of(value.begin(), value.end(), is_finite);
}

std::string compact_text(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

/// A value that is written by itself, and the brackets and the key before it.
struct TextPiece {
  std::string text;
  Json* value = nullptr;
  bool is_finite = true;
};

/// Deep enough to part a grid's lists.
void split_into_pieces(Json& json, int depth, std::vector<TextPiece>& pieces) {
  constexpr int kDeepest = 4;
  if (!json.is_object() || json.empty() || depth == kDeepest) {
    pieces.back().value = &json;
    pieces.emplace_back();
    return;
  }
  for (auto member = json.begin(); member != json.end(); ++member) {
    pieces.back().text += (member == json.begin() ? '{' : ',') + compact_text(member.key()) + ':';
    split_into_pieces(*member, depth + 1, pieces);
  }
  pieces.back().text += '}';
}

}  // namespace

std::string result_text(Json result, const Runner& runner) {
  std::vector<TextPiece> pieces(1);
  split_into_pieces(result, 0, pieces);
  runner.for_each(static_cast<int>(pieces.size()) - 1, [&pieces](int i, int /*thread*/) {
    // Taken out of the result, so that freeing it is shared among the threads too.
    const Json value = std::move(*pieces[i].value);
    pieces[i].is_finite = is_finite(value);
    pieces[i].text += compact_text(value);
  });
  std::size_t size = 0;
  for (const TextPiece& piece : pieces) {
    size += piece.text.size();
    if (piece.is_finite) continue;
    throw Refusal{
        "not_finite", "", "The request's amounts, growth rates or volatilities are too extreme to value.", {}};
  }
  std::string text;
  text.reserve(size);
  for (const TextPiece& piece : pieces) text += piece.text;
  return text;
}

std::string refusal_text(const Refusal& refusal) {
  Json json = Json::object();
  json["error"] = to_json(refusal);
  return compact_text(json);
}

}  // namespace wattwhen
