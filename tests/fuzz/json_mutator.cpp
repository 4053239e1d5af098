// A changed byte seldom leaves valid JSON, so most mutations change one value of the tree and get past the parser.

#include <algorithm>
#include <array>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "api/request_text.h"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t capacity);

namespace wattwhen {
namespace {

constexpr std::array kEdgeNumbers{0.0,  1.0,  -1.0,  2.0,   3.0, 0.5, -0.5, 0.999999, 1e-9,  1e-300,
                                  12.0, 40.0, 100.0, 365.0, 1e3, 1e6, 4e9,  1e12,     -1e12, 1e300};

void collect_nodes(Json& json, std::vector<Json*>& nodes) {
  nodes.push_back(&json);
  if (!json.is_structured()) return;
  for (Json& child : json) collect_nodes(child, nodes);
}

void mutate_tree(Json& root, std::minstd_rand& random) {
  std::vector<Json*> nodes;
  collect_nodes(root, nodes);
  Json& node = *nodes[random() % nodes.size()];
  const Json donor = *nodes[random() % nodes.size()];
  const auto any_child = [&random](auto& parent) {
    return std::next(parent.begin(), static_cast<std::ptrdiff_t>(random() % parent.size()));
  };

  const bool keep_type = random() % 8 != 0;
  if (keep_type && node.is_number()) {
    const double edge = kEdgeNumbers[random() % kEdgeNumbers.size()];
    node = random() % 2 == 0 ? edge : std::clamp(edge * node.get<double>(), -1e300, 1e300);
  } else if (keep_type && node.is_boolean()) {
    node = !node.get<bool>();
  } else if (keep_type && node.is_string() && donor.is_object() && !donor.empty()) {
    node = any_child(donor).key();
  } else if (keep_type && node.is_structured() && !node.empty()) {
    if (node.is_array() && random() % 2 == 0) {
      node.push_back(Json(*any_child(node)));
    } else {
      node.erase(any_child(node));
    }
  } else {
    node = donor;
  }
}

}  // namespace
}  // namespace wattwhen

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t capacity,
                                               unsigned seed) {
  std::minstd_rand random(seed);
  if (random() % 4 == 0) return LLVMFuzzerMutate(data, size, capacity);
  try {
    wattwhen::Json request = wattwhen::parse_request({reinterpret_cast<const char*>(data), size});
    wattwhen::mutate_tree(request, random);
    const std::string text = request.dump(-1, ' ', false, wattwhen::Json::error_handler_t::replace);
    if (text.size() > capacity) return size;
    std::copy(text.begin(), text.end(), data);
    return text.size();
  } catch (const wattwhen::Refusal&) {
    return LLVMFuzzerMutate(data, size, capacity);
  }
}
