#pragma once

// Four floats at a time: SIMD128 in WebAssembly, SSE2 or NEON natively. The width is the same everywhere and nothing
// is fused or approximated by the hardware, so every build rounds alike.

#include <array>
#include <cstdint>

namespace wattwhen {

constexpr int kLanes = 4;

using Lanes = float __attribute__((vector_size(16)));
/// Also the result of a comparison: all ones where it holds.
using IntLanes = std::int32_t __attribute__((vector_size(16)));
using BitLanes = std::uint32_t __attribute__((vector_size(16)));

constexpr Lanes splat(float value) noexcept { return Lanes{value, value, value, value}; }
inline IntLanes bits_of(Lanes lanes) noexcept { return reinterpret_cast<IntLanes>(lanes); }
inline Lanes from_bits(IntLanes bits) noexcept { return reinterpret_cast<Lanes>(bits); }
inline Lanes to_floats(IntLanes whole) noexcept { return __builtin_convertvector(whole, Lanes); }

/// A run of lanes, read one float at a time.
inline const float* floats(const Lanes* lanes) noexcept { return reinterpret_cast<const float*>(lanes); }
inline float* floats(Lanes* lanes) noexcept { return reinterpret_cast<float*>(lanes); }

inline IntLanes select(IntLanes mask, IntLanes yes, IntLanes no) noexcept { return (yes & mask) | (no & ~mask); }
inline Lanes select(IntLanes mask, Lanes yes, Lanes no) noexcept {
  return from_bits(select(mask, bits_of(yes), bits_of(no)));
}
/// `lanes` where the mask holds, and 0 elsewhere.
inline Lanes where(IntLanes mask, Lanes lanes) noexcept { return from_bits(bits_of(lanes) & mask); }

inline bool any(IntLanes mask) noexcept {
#if defined(__wasm_simd128__)
  return __builtin_wasm_any_true_v128(reinterpret_cast<signed char __attribute__((vector_size(16)))>(mask)) != 0;
#elif defined(__SSE2__)
  return __builtin_ia32_movmskps(from_bits(mask)) != 0;
#else
  return (mask[0] | mask[1] | mask[2] | mask[3]) != 0;
#endif
}

using ByteLanes = std::int8_t __attribute__((vector_size(16)));

/// Four masks in one vector, with a byte for each of their lanes.
inline ByteLanes narrowed(const std::array<IntLanes, 4>& masks) noexcept {
#if defined(__wasm_simd128__)
  return reinterpret_cast<ByteLanes>(
      __builtin_wasm_narrow_s_i8x16_i16x8(__builtin_wasm_narrow_s_i16x8_i32x4(masks[0], masks[1]),
                                          __builtin_wasm_narrow_s_i16x8_i32x4(masks[2], masks[3])));
#elif defined(__SSE2__)
  return reinterpret_cast<ByteLanes>(__builtin_ia32_packsswb128(__builtin_ia32_packssdw128(masks[0], masks[1]),
                                                                __builtin_ia32_packssdw128(masks[2], masks[3])));
#else
  ByteLanes bytes{};
  for (int i = 0; i < 4 * kLanes; ++i) bytes[i] = static_cast<std::int8_t>(masks[i / kLanes][i % kLanes]);
  return bytes;
#endif
}

inline Lanes min(Lanes a, Lanes b) noexcept {
#if defined(__wasm_simd128__)
  return __builtin_wasm_pmin_f32x4(a, b);
#elif defined(__SSE2__)
  return __builtin_ia32_minps(b, a);
#else
  return select(b < a, b, a);
#endif
}

inline Lanes max(Lanes a, Lanes b) noexcept {
#if defined(__wasm_simd128__)
  return __builtin_wasm_pmax_f32x4(a, b);
#elif defined(__SSE2__)
  return __builtin_ia32_maxps(b, a);
#else
  return select(a < b, b, a);
#endif
}

inline Lanes sqrt(Lanes x) noexcept {
#if defined(__wasm_simd128__)
  return __builtin_wasm_sqrt_f32x4(x);
#elif defined(__SSE2__)
  return __builtin_ia32_sqrtps(x);
#else
  return Lanes{__builtin_sqrtf(x[0]), __builtin_sqrtf(x[1]), __builtin_sqrtf(x[2]), __builtin_sqrtf(x[3])};
#endif
}

/// The lanes added up in double, in a fixed order.
inline double total(Lanes x) noexcept {
  return (static_cast<double>(x[0]) + static_cast<double>(x[1])) +
         (static_cast<double>(x[2]) + static_cast<double>(x[3]));
}

struct SeriesConstants {
  Lanes one = splat(1);
  Lanes ln2_high = splat(0.693359375F);  // Few bits, so that a whole multiple of it is exact.
  Lanes ln2_low = splat(-2.12194440e-4F);
  Lanes log2_e = splat(1.44269504F);
  Lanes rounder = splat(12582912.0F);  // Adding 1.5 × 2^23 leaves the nearest integer in the low bits.
  Lanes lowest = splat(-87);
  Lanes highest = splat(87);
  std::array<Lanes, 5> exp{splat(0.5F), splat(1.0F / 6), splat(1.0F / 24), splat(1.0F / 120), splat(1.0F / 720)};
  IntLanes root_half = IntLanes{} + 0x3f3504f3;
  IntLanes mantissa_bits = IntLanes{} + 0x007fffff;
  std::array<Lanes, 4> log{splat(2), splat(2.0F / 3), splat(2.0F / 5), splat(2.0F / 7)};
};

/// Never written. It is not `const` so that it stays in memory: V8 loads a vector in one instruction, but builds a
/// literal one anew, in four, on every turn of a loop.
inline SeriesConstants series_constants;

/// Relative error under 4e-7. Arguments beyond ±87 are held there.
inline Lanes exp(Lanes x) noexcept {
  const SeriesConstants& c = series_constants;
  x = min(max(x, c.lowest), c.highest);
  const Lanes shifted = x * c.log2_e + c.rounder;
  const Lanes twos = shifted - c.rounder;
  const Lanes r = x - twos * c.ln2_high - twos * c.ln2_low;
  const Lanes r2 = r * r;
  const Lanes high = (r * c.exp[3] + c.exp[2]) + r2 * c.exp[4];
  const Lanes series = (r2 * ((r * c.exp[1] + c.exp[0]) + r2 * high) + r) + c.one;
  return from_bits(bits_of(series) + reinterpret_cast<IntLanes>(reinterpret_cast<BitLanes>(shifted) << 23));
}

/// The same for powers of two, in fewer steps and with few enough constants for a loop to keep them in registers.
struct PowersOfTwo {
  Lanes farthest = splat(125);
  Lanes rounder = SeriesConstants().rounder;
  // The least relative error from -0.5 to 0.5 that leaves 2^0 exact.
  std::array<Lanes, 6> series{splat(1),
                              splat(0.693146978F),
                              splat(0.240222421F),
                              splat(0.0555073374F),
                              splat(0.00967151281F),
                              splat(0.00132647272F)};

  [[nodiscard]] Lanes of(Lanes x) const noexcept {
    x = min(max(x, -farthest), farthest);
    const Lanes shifted = x + rounder;
    const Lanes r = x - (shifted - rounder);
    const Lanes r2 = r * r;
    const Lanes near =
        (series[0] + r * series[1]) + r2 * ((series[2] + r * series[3]) + r2 * (series[4] + r * series[5]));
    return from_bits(bits_of(near) + reinterpret_cast<IntLanes>(reinterpret_cast<BitLanes>(shifted) << 23));
  }
};

/// In memory, like `series_constants`.
inline PowersOfTwo powers_of_two;

/// For positive normal floats. Relative error under 4e-7.
inline Lanes log(Lanes x, const SeriesConstants& c = series_constants) noexcept {
  const IntLanes above = bits_of(x) - c.root_half;
  const Lanes twos = to_floats(above >> 23);
  const Lanes mantissa = from_bits((above & c.mantissa_bits) + c.root_half);
  const Lanes s = (mantissa - c.one) / (mantissa + c.one);
  const Lanes s2 = s * s;
  const Lanes series = s * (c.log[0] + s2 * (c.log[1] + s2 * (c.log[2] + s2 * c.log[3])));
  return (series + twos * c.ln2_low) + twos * c.ln2_high;
}

}  // namespace wattwhen
