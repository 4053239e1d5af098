#include "home/sizing.h"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

#include "home/feed_in.h"
#include "home/trial_case.h"

namespace wattwhen {
namespace {

constexpr std::array kPanelSizes{3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 20.0, 30.0, 50.0, 75.0};
constexpr std::array kBatterySizes{2.5, 4.0, 5.0, 6.0, 7.0, 8.0, 10.0, 12.0, 15.0, 20.0, 25.0, 30.0};
// Of plug-in sets: one, two, three and four panels; no battery, and the two usual ones.
constexpr std::array kSetSizes{0.5, 0.96, 1.5, 2.0};
constexpr std::array kSetBatterySizes{0.0, 1.6, 2.7};
constexpr double kAboutAsGood = 300;  // Euros. For plug-in sets, a third of that.

std::vector<double> rising_up_to(std::vector<double> sizes, double least, double most) {
  sizes.push_back(most);
  std::erase_if(sizes, [=](double size) { return size > most || (size <= least && size < most); });
  std::sort(sizes.begin(), sizes.end());
  sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
  return sizes;
}

std::vector<double> panel_sizes(const Home& home, const RuleBook& book, std::vector<double> sizes) {
  constexpr double kJustUnder = 0.1;
  double room = new_panels(home).size;
  if (new_exports(home).plug_in) return rising_up_to({kSetSizes.begin(), kSetSizes.end()}, 0, room);
  sizes.insert(sizes.end(), kPanelSizes.begin(), kPanelSizes.end());
  const std::vector<double> limits = feed_in_size_limits(home);
  // A sliver of room beyond a step is not worth crossing it for.
  const auto stop_at = [&](double limit, double size) {
    sizes.push_back(size);
    if (room > limit && room < limit + kJustUnder / 2) room = size;
  };
  for (const double limit : limits) stop_at(limit, limit - kJustUnder);
  // The meter's fee steps up above these, and owned panels count towards them.
  for (const double limit : {7.0, 15.0, 25.0}) {
    const double size = limit - (home.pv.owned() && !home.exports.plug_in ? home.pv.size : 0);
    if (std::find(limits.begin(), limits.end(), size) == limits.end()) stop_at(size, size);
  }
  return rising_up_to(std::move(sizes), book.plug_in.kwp, room);
}

/// A smaller size may be within a cash limit that the whole room is not.
bool has_open_size(const Equipment& equipment, const NumberInput& quote) {
  return !equipment.owned() && (equipment.obstacle.empty() || equipment.obstacle == "cash_limit") && !quote.is_set();
}

enum Dimension : std::size_t { kPanels, kBattery, kSet, kSetBattery };
/// A place in the list of each dimension's sizes.
using SizePlaces = std::array<std::size_t, 4>;

class SizeSearch {
 public:
  SizeSearch(const HomeInputs& inputs, const RuleBook& book, const Sizes& given, const Simulation& simulation,
             HouseCache& cache, const Runner& runner)
      : book_(book),
        room_(fill_home(inputs, book).home),
        resizer_(inputs, room_),
        given_(given),
        simulation_{std::min(simulation.paths, kSizingPaths), simulation.seed},
        runner_(runner) {
    const auto& quotes = inputs.quotes;
    if (inputs.sizes && !given.panels_kwp &&
        has_open_size(new_panels(room_), room_.pv.owned() ? quotes.extension : quotes.pv))
      sizes_[kPanels] = panel_sizes(room_, book, resizer_.full_roofs());
    if (inputs.sizes && !given.battery_kwh && has_open_size(room_.battery, quotes.battery) && room_.battery.size > 0) {
      sizes_[kBattery].assign(kBatterySizes.begin(), kBatterySizes.end());
      if (new_exports(room_).plug_in) sizes_[kBattery].assign(kSetBatterySizes.begin() + 1, kSetBatterySizes.end());
    }
    if (room_.house.plug_in_place) list_sets(inputs);
    cache.year(room_.house);
    caches_.assign(runner.threads(), cache);
  }

  Sizing run() {
    // Without a set first: that is where one must gain, and the search with one starts near its end.
    const SizePlaces start{nearest(kPanels, new_panels(room_).size), nearest(kBattery, room_.battery.size), 0, 0};
    const SizePlaces without = settled(start, {kPanels, kBattery});
    SizePlaces best = without;
    if (!sizes_[kSet].empty()) {
      SizePlaces with = without;
      with[kSet] = sizes_[kSet].size() - 1;
      with = settled(with, {kSetBattery, kSet, kPanels, kBattery});
      try_out({with, without});
      if (given_.plug_in || value(with) > value(without)) best = with;
    }
    Sizing sizing{sizes_at(best), choice_of(kPanels, best), choice_of(kBattery, best)};
    if (sizing.best.plug_in) sizing.best.plug_in->gain = std::max(value(best) - value(without), 0.0);
    return sizing;
  }

 private:
  /// The first size is no set.
  void list_sets(const HomeInputs& inputs) {
    const PlugInChoice largest =
        given_.plug_in.value_or(PlugInChoice{room_.plug_in.size, room_.plug_in_set.battery_kwh});
    if (largest.kwp == 0) return;
    const bool is_open = !given_.plug_in && !inputs.quotes.plug_in.is_set();
    sizes_[kSet] = rising_up_to({kSetSizes.begin(), is_open ? kSetSizes.end() : kSetSizes.begin()}, 0, largest.kwp);
    sizes_[kSet].insert(sizes_[kSet].begin(), 0);
    sizes_[kSetBattery] = {largest.battery_kwh};
    if (is_open && !inputs.home.plug_in.battery_kwh.is_set() && room_.battery.obstacle != "left_out")
      sizes_[kSetBattery].assign(kSetBatterySizes.begin(), kSetBatterySizes.end());
  }

  [[nodiscard]] std::size_t nearest(Dimension dimension, double size) const {
    const std::vector<double>& sizes = sizes_[dimension];
    return sizes.empty() ? 0 : std::lower_bound(sizes.begin(), sizes.end() - 1, size) - sizes.begin();
  }

  [[nodiscard]] Sizes sizes_at(const SizePlaces& places) const {
    Sizes sizes = given_;
    if (!sizes_[kPanels].empty()) sizes.panels_kwp = sizes_[kPanels][places[kPanels]];
    if (!sizes_[kBattery].empty()) sizes.battery_kwh = sizes_[kBattery][places[kBattery]];
    if (!sizes_[kSet].empty())
      sizes.plug_in = {sizes_[kSet][places[kSet]], places[kSet] > 0 ? sizes_[kSetBattery][places[kSetBattery]] : 0};
    return sizes;
  }

  /// The places that differ from these in one dimension, by at most `reach`. Nothing there leads away from a set.
  [[nodiscard]] std::vector<SizePlaces> around(SizePlaces places, Dimension dimension, std::size_t reach) const {
    const std::size_t middle = places[dimension];
    std::vector<SizePlaces> all;
    for (std::size_t place = dimension == kSet ? 1 : 0; place < sizes_[dimension].size(); ++place) {
      places[dimension] = place;
      if (place + reach >= middle && place <= middle + reach) all.push_back(places);
    }
    return all;
  }

  void try_out(std::vector<SizePlaces> all) {
    std::erase_if(all, [this](const SizePlaces& places) { return values_.contains(places); });
    std::vector<double> values(all.size());
    std::vector<Home> homes;
    homes.reserve(all.size());
    for (const SizePlaces& places : all) homes.push_back(fill_home(resizer_.with(sizes_at(places)), book_).home);
    const auto share_after = [](std::size_t runs) { return std::min(static_cast<double>(runs) / kSizingRuns, 1.0); };
    const Runner stretch = runner_.part(share_after(values_.size()), share_after(values_.size() + all.size()));
    stretch.for_each(static_cast<int>(all.size()), [&](int index, int thread) {
      const Home& home = homes[index];
      const HomeCase tried =
          trial_case(home, home_energy(home, caches_[thread], Years::valued), solar_panels(), Anniversaries::few);
      values[index] = plan_value(tried.project, simulation_);
    });
    for (std::size_t i = 0; i < all.size(); ++i) values_[all[i]] = values[i];
  }

  double value(const SizePlaces& places) {
    try_out({places});
    return values_[places];
  }

  /// Where no size is better, as when none is ever bought, it stays.
  SizePlaces best_around(SizePlaces best, Dimension dimension, std::size_t reach) {
    const std::vector<SizePlaces> all = around(best, dimension, reach);
    if (all.size() < 2) return best;
    try_out(all);
    for (const SizePlaces& places : all) {
      if (value(places) > value(best)) best = places;
    }
    return best;
  }

  /// Moves in one dimension at a time until none gains. Each has one peak but the panels, where the law takes steps.
  SizePlaces settled(SizePlaces best, std::initializer_list<Dimension> dimensions) {
    bool scans_panels = true;
    for (std::optional<SizePlaces> before; before != best; scans_panels = false) {
      before = best;
      for (const Dimension dimension : dimensions)
        best = best_around(best, dimension, dimension == kPanels && scans_panels ? sizes_[kPanels].size() : 1);
    }
    return best;
  }

  SizeChoice choice_of(Dimension dimension, SizePlaces best) {
    const std::vector<double>& sizes = sizes_[dimension];
    if (sizes.empty()) return {};
    const std::vector<SizePlaces> all = around(best, dimension, dimension == kPanels ? sizes.size() : 2);
    try_out(all);
    SizeChoice choice;
    for (const SizePlaces& places : all)
      choice.options.push_back({sizes[places[dimension]], std::max(value(best) - value(places), 0.0)});
    const double tolerance = kAboutAsGood * book_.exchange_rate / (new_exports(room_).plug_in ? 3 : 1);
    const auto is_good = [tolerance](const SizeOption& option) { return option.loss < tolerance; };
    const auto peak = choice.options.begin() + (std::find(all.begin(), all.end(), best) - all.begin());
    choice.good_from = std::find_if_not(std::make_reverse_iterator(peak), choice.options.rend(), is_good).base()->size;
    choice.good_to = std::find_if_not(peak, choice.options.end(), is_good)[-1].size;
    return choice;
  }

  const RuleBook& book_;
  Home room_;
  Resizer resizer_;
  Sizes given_;
  Simulation simulation_;
  const Runner& runner_;
  std::array<std::vector<double>, 4> sizes_;  // By dimension. Empty where the size is not open.
  std::vector<HouseCache> caches_;            // By thread.
  std::map<SizePlaces, double> values_;
};

}  // namespace

Resizer::Resizer(const HomeInputs& inputs, const Home& room)
    : inputs_(&inputs), room_(&room), best_first_(room.house.solar.roofs.size()) {
  std::iota(best_first_.begin(), best_first_.end(), 0);
  if (best_first_.size() < 2) return;
  const std::vector<Series> outputs = roof_outputs_kw(room.house.solar, weather_of(room.house));
  std::stable_sort(best_first_.begin(), best_first_.end(),
                   [&outputs](std::size_t a, std::size_t b) { return sum_of(outputs[a]) > sum_of(outputs[b]); });
}

double Resizer::room_on(std::size_t roof) const {
  const Roof& whole = room_->house.solar.roofs[roof];
  return room_->pv.owned() ? whole.spare_kwp : whole.kwp;
}

std::vector<double> Resizer::full_roofs() const {
  std::vector<double> sizes;
  sizes.reserve(best_first_.size());
  double kwp = 0;
  for (const std::size_t roof : best_first_) sizes.push_back(kwp += room_on(roof));
  // The last may differ from the whole room by rounding.
  if (!sizes.empty()) sizes.pop_back();
  return sizes;
}

HomeInputs Resizer::with(const Sizes& sizes) const {
  HomeInputs inputs = *inputs_;
  inputs.plug_in_choice = sizes.plug_in;
  if (sizes.battery_kwh && room_->battery.size > 0 && !room_->battery.owned())
    inputs.home.battery_kwh.set(*sizes.battery_kwh);
  if (!sizes.panels_kwp) return inputs;
  double left = *sizes.panels_kwp;
  for (const std::size_t roof : best_first_) {
    const double used = std::min(left, room_on(roof));
    (room_->pv.owned() ? inputs.roofs[roof].spare_kwp : inputs.roofs[roof].kwp).set(used);
    left -= used;
  }
  return inputs;
}

FilledHome fill_resized(const HomeInputs& resized, const RuleBook& book, const FilledHome& room, const Sizes& sizes) {
  FilledHome filled = fill_home(resized, book);
  for (Assumption& input : filled.assumptions) {
    if (input.spec->unit != "kwp" && input.path != "/home/battery_kwh") continue;
    for (const Assumption& given : room.assumptions) {
      if (given.path == input.path) input = given;
    }
  }
  const bool is_large = std::any_of(filled.warnings.begin(), filled.warnings.end(),
                                    [](const InputProblem& each) { return each.code == "large_plant"; });
  filled.warnings = room.warnings;
  std::erase_if(filled.warnings, [&](const InputProblem& warning) {
    const bool is_step = warning.code == "near_legal_step" && warning.path == "/home/roofs/0/kwp";
    return (is_step && sizes.panels_kwp) || (warning.code == "large_plant" && !is_large);
  });
  return filled;
}

Sizing choose_sizes(const HomeInputs& inputs, const RuleBook& book, const Sizes& given, const Simulation& simulation,
                    HouseCache& cache, const Runner& runner) {
  return SizeSearch(inputs, book, given, simulation, cache, runner).run();
}

}  // namespace wattwhen
