#pragma once

// Random streams. A stream depends on its key alone, never on which thread reads it or on what else was drawn.

#include <array>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <string_view>

#include "numerics/lanes.h"

namespace wattwhen {

/// SplitMix64 (Steele, Lea and Flood 2014): one number at a time, for seeding and for work outside the hot loops.
class ScalarRandom {
 public:
  explicit ScalarRandom(std::uint64_t key) noexcept : state_(key) {}

  std::uint64_t bits() noexcept {
    state_ += 0x9e3779b97f4a7c15ULL;
    const std::uint64_t once = (state_ ^ (state_ >> 30)) * 0xbf58476d1ce4e5b9ULL;
    const std::uint64_t twice = (once ^ (once >> 27)) * 0x94d049bb133111ebULL;
    return twice ^ (twice >> 31);
  }
  /// Strictly between 0 and 1.
  double uniform() noexcept { return (static_cast<double>(bits() >> 12) + 0.5) * 0x1p-52; }
  double normal() noexcept {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
  }

 private:
  std::uint64_t state_;
};

/// A key of its own for one part of the work, such as `subkey(subkey(seed, "gas"), block)`.
inline std::uint64_t subkey(std::uint64_t key, std::uint64_t number) noexcept {
  return ScalarRandom(ScalarRandom(key).bits() ^ number).bits();
}

inline std::uint64_t subkey(std::uint64_t key, std::string_view name) noexcept {
  for (const char letter : name) key = subkey(key, static_cast<unsigned char>(letter));
  return subkey(key, name.size());
}

/// Four xoshiro128++ generators side by side (Blackman and Vigna 2021).
class RandomLanes {
 public:
  using State = std::array<BitLanes, 4>;

  explicit RandomLanes(const State& state) noexcept : state_(state) {}
  explicit RandomLanes(std::uint64_t key) noexcept : state_() {
    ScalarRandom seeder(key);
    for (BitLanes& word : state_) {
      for (int lane = 0; lane < kLanes; ++lane) word[lane] = static_cast<std::uint32_t>(seeder.bits() >> 32);
    }
  }

  BitLanes bits() noexcept {
    auto& [a, b, c, d] = state_;
    const BitLanes sum = a + d;
    const BitLanes result = ((sum << 7) | (sum >> 25)) + a;
    const BitLanes carried = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= carried;
    d = (d << 11) | (d >> 21);
    return result;
  }

  /// Strictly between 0 and 1.
  Lanes uniform() noexcept { return (to_floats(reinterpret_cast<IntLanes>(bits() >> 9)) + 0.5F) * 0x1p-23F; }

  /// Fills an even number of vectors with standard normal draws (Box and Muller 1958).
  void fill_normal(Lanes* out, int vectors) noexcept;

 private:
  State state_;
};

}  // namespace wattwhen
