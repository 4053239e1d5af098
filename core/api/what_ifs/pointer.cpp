#include "api/what_ifs/pointer.h"

#include <charconv>
#include <cstddef>
#include <utility>

namespace wattwhen {
namespace {

/// No request nests as deep, so a longer pointer names nothing.
constexpr std::size_t kMaxPointerTokens = 16;

std::optional<std::size_t> list_index(const std::string& token) {
  std::size_t index = 0;
  std::from_chars(token.data(), token.data() + token.size(), index);
  if (std::to_string(index) != token) return std::nullopt;
  return index;
}

bool set_from(Json& node, const Pointer& pointer, std::size_t depth, const Json& value) {
  const std::string& token = pointer[depth];
  const bool last = depth + 1 == pointer.size();
  const bool exists = child_of(node, token) != nullptr;
  const std::size_t index = list_index(token).value_or(node.size() + 1);
  if (!node.is_structured()) return false;
  if (exists && !last) return set_from(node.is_array() ? node[index] : node[token], pointer, depth + 1, value);
  if (value.is_null()) {
    if (exists && node.is_array()) node.erase(index);
    if (exists && node.is_object()) node.erase(token);
    return exists;
  }
  if (node.is_array() && (!last || index > node.size())) return false;
  Json* place = node.is_array() ? &node[index] : &node[token];
  while (++depth < pointer.size()) place = &(*place)[pointer[depth]];
  *place = value;
  return true;
}

void expand_from(const Json& node, Pointer& pattern, std::size_t depth, std::vector<Pointer>& found) {
  if (depth == pattern.size()) return found.push_back(pattern);
  if (const Json* child = child_of(node, pattern[depth])) return expand_from(*child, pattern, depth + 1, found);
  if (pattern[depth] != "*" || !node.is_structured()) return;
  std::size_t index = 0;
  for (auto child = node.begin(); child != node.end(); ++child) {
    pattern[depth] = node.is_object() ? child.key() : std::to_string(index++);
    expand_from(*child, pattern, depth + 1, found);
  }
  pattern[depth] = "*";
}

}  // namespace

std::optional<Pointer> parse_pointer(const std::string& text) {
  if (text.empty() || text[0] != '/') return std::nullopt;
  Pointer pointer;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '/') {
      if (pointer.size() == kMaxPointerTokens) return std::nullopt;
      pointer.emplace_back();
    } else if (text[i] == '~') {
      const char escape = text[++i];
      if (escape != '0' && escape != '1') return std::nullopt;
      pointer.back() += escape == '0' ? '~' : '/';
    } else {
      pointer.back() += text[i];
    }
  }
  return pointer;
}

std::string pointer_text(const Pointer& pointer) {
  std::string text;
  for (const std::string& token : pointer) text = member_path(text, token);
  return text;
}

const Json* child_of(const Json& parent, const std::string& token) {
  if (parent.is_array()) {
    const std::size_t index = list_index(token).value_or(parent.size());
    return index < parent.size() ? &parent[index] : nullptr;
  }
  const auto member = parent.find(token);
  return member == parent.end() ? nullptr : &*member;
}

const Json* find_at(const Json& document, const Pointer& pointer) {
  const Json* node = &document;
  for (const std::string& token : pointer) node = node == nullptr ? nullptr : child_of(*node, token);
  return node;
}

bool set_at(Json& document, const Pointer& pointer, const Json& value) { return set_from(document, pointer, 0, value); }

std::vector<Pointer> expand_pattern(const Json& document, const Pointer& pattern) {
  std::vector<Pointer> found;
  Pointer spelled = pattern;
  expand_from(document, spelled, 0, found);
  return found;
}

bool paths_overlap(const std::string& first, const std::string& second) {
  return (first + '/').starts_with(second + '/') || (second + '/').starts_with(first + '/');
}

double count_values(const Json& document) {
  double count = 1;
  if (document.is_structured()) {
    for (const Json& child : document) count += count_values(child);
  }
  return count;
}

}  // namespace wattwhen
