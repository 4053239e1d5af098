#include "numerics/random.h"

namespace wattwhen {

void RandomLanes::fill_normal(Lanes* out, int vectors) noexcept {
  // Two short loops on a local copy: the generator stays in registers, and the long chains of the second overlap.
  RandomLanes local = *this;
  for (int v = 0; v < vectors; ++v) out[v] = reinterpret_cast<Lanes>(local.bits());
  *this = local;

  for (int v = 0; v < vectors; v += 2) {
    const auto first = reinterpret_cast<IntLanes>(reinterpret_cast<BitLanes>(out[v]) >> 1);
    const IntLanes second = bits_of(out[v + 1]);
    const Lanes radius = sqrt(log((to_floats(first) + 0.5F) * 0x1p-31F) * -2.0F);
    // Half of an angle on the right half circle, where short series are exact to a float. The low bit picks the side.
    const Lanes half = to_floats(second) * (std::numbers::pi_v<float> * 0x1p-33F);
    const Lanes h2 = half * half;
    const Lanes sine = half * (1.0F + h2 * (-1.0F / 6 + h2 * (1.0F / 120 + h2 * (-1.0F / 5040))));
    const Lanes cosine = sqrt(1.0F - sine * sine);
    const Lanes doubled = (radius + radius) * sine;
    const auto side = reinterpret_cast<IntLanes>(reinterpret_cast<BitLanes>(second) << 31);
    out[v] = from_bits(bits_of(radius - doubled * sine) ^ side);
    out[v + 1] = doubled * cosine;
  }
}

}  // namespace wattwhen
