#include "project/doubts.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "numerics/statistics.h"

namespace wattwhen {
namespace {

/// A doubtful lifetime takes one of so many equally likely values. Each has a slot.
constexpr int kLifeLevels = 5;

double lognormal(double log_deviation, double normal) noexcept {
  return std::exp(log_deviation * (normal - log_deviation / 2));
}

/// Equally likely values of a lognormal with a mean of 1.
std::vector<float> lognormal_levels(double log_deviation) {
  constexpr int kLevels = 256;
  static const std::array<double, kLevels> normals = [] {
    std::array<double, kLevels> all{};
    for (int level = 0; level < kLevels; ++level) all[level] = normal_quantile((level + 0.5) / kLevels);
    return all;
  }();
  double sum = 0;
  for (const double normal : normals) sum += lognormal(log_deviation, normal);
  std::vector<float> levels;
  levels.reserve(kLevels);
  for (const double normal : normals)
    levels.push_back(static_cast<float>(lognormal(log_deviation, normal) * kLevels / sum));
  return levels;
}

double life_multiple(double log_deviation, int level) noexcept {
  // The middles of the standard normal's five fifths.
  constexpr std::array<double, kLifeLevels> kNormals{-1.2816, -0.5244, 0, 0.5244, 1.2816};
  return lognormal(log_deviation, kNormals[level]);
}

bool acts_on(const Doubt::Effect& effect, const Entry& entry) noexcept {
  switch (effect.kind) {
    case Doubt::Kind::law:
    case Doubt::Kind::purchases:
      return entry.part == Part::purchases && entry.subject == effect.subject;
    case Doubt::Kind::sales:
      return entry.part == Part::sales && entry.subject == effect.subject;
    case Doubt::Kind::contract:
      return entry.part == Part::contract;
    default:
      return false;
  }
}

}  // namespace

Doubts::Doubts(const Project& project) : project_(&project), slots_(1) {
  for (int doubt = 0; doubt < static_cast<int>(project.risks.doubts.size()); ++doubt) {
    for (const Doubt::Effect& effect : project.risks.doubts[doubt].effects) {
      if (effect.kind != Doubt::Kind::life) {
        slots_.push_back({doubt, effect});
        if (effect.kind != Doubt::Kind::law) slots_.back().scales = lognormal_levels(effect.size);
        continue;
      }
      for (int level = 0; level < kLifeLevels; ++level) {
        // The life that is drawn, less the mean over all lives.
        slots_.push_back({doubt, effect, level, std::vector<float>(kLifeLevels, -1.0F / kLifeLevels)});
        slots_.back().scales[level] += 1;
      }
    }
  }
}

int Doubts::slot_of(const Entry& entry) const noexcept {
  for (int slot = 1; slot < slot_count(); ++slot) {
    if (acts_on(slots_[slot].effect, entry)) return slot;
  }
  return 0;
}

std::vector<Doubts::Slotted> Doubts::sort(const Ledger& ledger) const {
  std::vector<Slotted> sorted;
  for (auto first = ledger.begin(), end = first; first != ledger.end(); first = end) {
    end = end_of_run(first, ledger.end());
    const int slot = slot_of(*first);
    auto place = std::find_if(sorted.begin(), sorted.end(), [slot](const Slotted& each) { return each.slot == slot; });
    if (place == sorted.end()) place = sorted.insert(place, {slot, {}});
    place->ledger.insert(place->ledger.end(), first, end);
  }
  return sorted;
}

std::vector<Doubts::Slotted> Doubts::other_lives(const Move& move) const {
  std::vector<Slotted> lives;
  for (int slot = 1; slot < slot_count(); ++slot) {
    const auto& [doubt, effect, level, scales] = slots_[slot];
    if (level < 0 || !adds(*project_, move.from.system, move.to, effect.subject)) continue;
    const double life_years = project_->components[effect.subject].lifetime_years * life_multiple(effect.size, level);
    Ledger ledger = wear_ledger(*project_, effect.subject, move.occasion.year, life_years);
    for (Entry& entry : ledger) {
      if (entry.factor >= 0) entry.amount *= expected_price(project_->market, entry.factor, entry.price_year);
      entry.factor = -1;
    }
    lives.push_back({slot, std::move(ledger)});
  }
  return lives;
}

void Doubts::fill_scales(const std::vector<Row>& ranks, std::vector<Row>& scales) const {
  scales.resize(slots_.size());
  scales[0].fill(splat(1));
  for (int slot = 1; slot < slot_count(); ++slot) {
    const Slot& each = slots_[slot];
    const auto chance = static_cast<float>(each.effect.size);
    const auto count = static_cast<float>(each.scales.size());
    const float* const levels = each.scales.data();
    for (int v = 0; v < kRowVectors; ++v) {
      const Lanes rank = ranks[each.doubt][v];
      if (each.effect.kind == Doubt::Kind::law) {
        scales[slot][v] = where(rank > 1 - chance, splat(1 / chance));
        continue;
      }
      const IntLanes level = __builtin_convertvector(min(rank * count, splat(count - 1)), IntLanes);
      scales[slot][v] = Lanes{levels[level[0]], levels[level[1]], levels[level[2]], levels[level[3]]};
    }
  }
}

}  // namespace wattwhen
