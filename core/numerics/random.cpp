#include "numerics/random.h"

namespace wattwhen {

struct NormalConstants {
  Lanes half = splat(0.5F);
  Lanes one = splat(1);
  Lanes minus_two = splat(-2);
  Lanes to_share = splat(0x1p-31F);
  Lanes to_angle = splat(std::numbers::pi_v<float> * 0x1p-33F);
  std::array<Lanes, 3> sine{splat(-1.0F / 6), splat(1.0F / 120), splat(-1.0F / 5040)};
};

/// In memory for the reason that `series_constants` is.
inline NormalConstants normal_constants;

void RandomLanes::fill_normal(Lanes* out, int vectors) noexcept {
  // Three short loops: the generator stays in registers, and the processor overlaps many turns of the other two.
  const NormalConstants c = normal_constants;
  const SeriesConstants series = series_constants;
  RandomLanes local = *this;
  for (int v = 0; v < vectors; ++v) out[v] = reinterpret_cast<Lanes>(local.bits());
  *this = local;

  for (int v = 0; v < vectors; v += 2) {
    const auto bits = reinterpret_cast<IntLanes>(reinterpret_cast<BitLanes>(out[v]) >> 1);
    out[v] = sqrt(log((to_floats(bits) + c.half) * c.to_share, series) * c.minus_two);
  }
  for (int v = 0; v < vectors; v += 2) {
    const Lanes radius = out[v];
    const IntLanes bits = bits_of(out[v + 1]);
    // Half of an angle on the right half circle, where a short series is exact to a float. The low bit picks the side.
    const Lanes half = to_floats(bits) * c.to_angle;
    const Lanes h2 = half * half;
    const Lanes sine = half * (c.one + h2 * (c.sine[0] + h2 * (c.sine[1] + h2 * c.sine[2])));
    const Lanes cosine = sqrt(c.one - sine * sine);
    const Lanes doubled = (radius + radius) * sine;
    const auto side = reinterpret_cast<IntLanes>(reinterpret_cast<BitLanes>(bits) << 31);
    out[v] = from_bits(bits_of(radius - doubled * sine) ^ side);
    out[v + 1] = doubled * cosine;
  }
}

}  // namespace wattwhen
