#pragma once

#include <algorithm>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <utility>

namespace wattwhen {

/// Keeps the order of fields, so systems come back in the order in which they were given. The library's own map copies
/// all members whenever it grows, down to a grid's last number. This one moves them.
template <typename Key, typename Value, typename Less, typename Allocator>
struct Members : nlohmann::ordered_map<Key, Value, Less, Allocator> {
  using Base = nlohmann::ordered_map<Key, Value, Less, Allocator>;
  using Base::Base;

  std::pair<typename Base::iterator, bool> emplace(std::string_view key, Value&& value) {
    const auto has_key = [key](const auto& member) { return member.first == key; };
    if (const auto known = std::find_if(this->begin(), this->end(), has_key); known != this->end())
      return {known, false};
    if (this->size() == this->capacity()) {
      typename Base::Container grown;
      grown.reserve(2 * this->size() + 4);
      for (auto& member : *this) grown.emplace_back(member.first, std::move(member.second));
      this->swap(grown);
    }
    this->emplace_back(Key(key), std::move(value));
    return {this->end() - 1, true};
  }

  Value& operator[](std::string_view key) { return emplace(key, Value()).first->second; }
};

using Json = nlohmann::basic_json<Members>;

/// Something wrong with a field. Thrown, it refuses the request; written into a result, it is a warning.
struct Refusal {
  std::string code;
  std::string path;  ///< A JSON Pointer.
  std::string message;
  Json details;  ///< The figures and names in the message, so that a page can say it in another language.
};

Json to_json(const Refusal& refusal);

/// A number as a message shows it.
std::string number_text(double number);

/// The JSON Pointer to a member.
std::string member_path(const std::string& path, std::string_view name);

}  // namespace wattwhen
