#pragma once

// Which inputs to try, and what to make of the results. Inputs run from 0 to 1 across their ranges.

#include <cstdint>
#include <vector>

#include "numerics/statistics.h"

namespace wattwhen {

/// One value for each input.
using UnitPoint = std::vector<double>;

/// Morris (1991): walks over a grid with an even number of `levels`, each of which moves every input once. A walk has
/// one point more than there are inputs.
std::vector<UnitPoint> morris_walks(int inputs, int walks, int levels, std::uint64_t seed);

/// An effect is the output's change over the whole range of an input, at the slope of one move.
struct ElementaryEffects {
  Moments signed_effects;
  Moments sizes;
};

/// For each input, from the output at each point of the walks.
std::vector<ElementaryEffects> morris_effects(const std::vector<UnitPoint>& walks, const std::vector<double>& outputs);

/// Each input falls once into each of `samples` equal strata.
std::vector<UnitPoint> latin_hypercube(int inputs, int samples, std::uint64_t seed);

/// Of the triangular distribution on 0 to 1.
double triangular_quantile(double peak, double probability) noexcept;

/// The outcome of drawing one of `parts` by `weights`, which add up to 1. Mean, spread, extremes and the chance of a
/// loss are exact. Quantiles and histogram are as fine as the parts' histograms.
Distribution mixture(const std::vector<Distribution>& parts, const std::vector<double>& weights);

}  // namespace wattwhen
