#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace wattwhen {

/// Numbers keys in the order in which they come. Unlike `std::unordered_map` it allocates nothing for each key, which
/// was much of a layout's time. The hash's low bits must vary.
template <typename Key, typename Hash>
class Places {
 public:
  /// Its place, and whether it is new.
  std::pair<int, bool> find_or_add(const Key& key) {
    if (4 * keys_.size() >= slots_.size()) grow();
    int& slot = slot_of(key);
    if (slot != kFree) return {slot, false};
    slot = static_cast<int>(keys_.size());
    keys_.push_back(key);
    return {slot, true};
  }

  /// Gives all keys, and forgets them.
  void take(std::vector<Key>& keys) {
    keys_.swap(keys);
    clear();
  }

  void clear() {
    keys_.clear();
    std::fill(slots_.begin(), slots_.end(), kFree);
  }

 private:
  static constexpr int kFree = -1;

  int& slot_of(const Key& key) noexcept {
    for (std::size_t hash = Hash()(key);; ++hash) {
      int& slot = slots_[hash & (slots_.size() - 1)];
      if (slot == kFree || keys_[slot] == key) return slot;
    }
  }

  void grow() {
    slots_.assign(2 * slots_.size(), kFree);
    for (std::size_t place = 0; place < keys_.size(); ++place) slot_of(keys_[place]) = static_cast<int>(place);
  }

  std::vector<Key> keys_;
  std::vector<int> slots_ = std::vector<int>(256, kFree);  // Always a power of two.
};

}  // namespace wattwhen
