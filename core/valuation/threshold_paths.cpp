#include "valuation/threshold_paths.h"

#include <algorithm>
#include <cstddef>

#include "project/pricer.h"
#include "valuation/training_paths.h"

namespace wattwhen {
namespace {

std::vector<int> trigger_factors(const std::vector<Trigger>& triggers) {
  std::vector<int> factors;
  for (const Trigger& trigger : triggers) {
    for (const TriggerAxis& axis : trigger) factors.push_back(axis.factor);
  }
  return factors;
}

std::vector<Exposure> gains_by_system_and_date(const Project& project) {
  const Pricer pricer(project);
  std::vector<Exposure> gains;
  for (int system = 0; system < static_cast<int>(project.systems.size()); ++system) {
    for (const double year : project.finance.dates)
      gains.push_back(pricer.present_value(move_ledger(project, {}, system, year)));
  }
  return gains;
}

std::vector<const Exposure*> addresses_of(const std::vector<Exposure>& exposures) {
  std::vector<const Exposure*> addresses;
  addresses.reserve(exposures.size());
  for (const Exposure& exposure : exposures) addresses.push_back(&exposure);
  return addresses;
}

/// Its whole part is the number of thresholds that the price meets, where that lies on the axis.
Ledger place_on_axis(const TriggerAxis& axis, double year) {
  // A price that stands on a threshold meets it, whichever way the two were rounded.
  constexpr double kSlack = 1e-5;
  const double direction = (axis.at_or_above ? 1 : -1) / axis.step;
  const double easiest = axis.threshold(axis.at_or_above ? 0 : axis.count - 1);
  return {{Part::purchases, 0, axis.factor, year, year, direction},
          {Part::purchases, 0, -1, year, year, 1 + kSlack - easiest * direction}};
}

}  // namespace

ThresholdPaths::ThresholdPaths(const Project& project, const std::vector<Trigger>& triggers,
                               const Simulation& simulation)
    : dates_(static_cast<int>(project.finance.dates.size())),
      signals_(project.market, drivers_of(project, trigger_factors(triggers))),
      count_(paths_to_simulate(signals_, simulation)),
      gains_(gains_by_system_and_date(project)),
      model_(signals_, project.finance.dates, addresses_of(gains_), subkey(simulation.seed, "value")) {
  const std::vector<double>& dates = project.finance.dates;
  for (int place = 0; place < static_cast<int>(gains_.size()); ++place) {
    const int date = place % dates_;
    Exposure known{0, {}};
    Exposure to_come{gains_[place].expected, {}};
    for (const Exposure::Term& term : gains_[place].terms)
      (term.year < dates[date] ? known : to_come).terms.push_back(term);
    RowSum expected = signals_.forecast(to_come, dates[date]).as_row_sum();
    for (RowSum::Term& term : expected.terms) term.row += model_.first_row(date);
    for (const RowSum::Term& term : model_.reader(known).terms) expected.terms.push_back(term);
    expected_.push_back(expected);
  }

  const Pricer pricer(project);
  for (const Trigger& trigger : triggers) {
    std::vector<AxisReader>& readers = axes_.emplace_back();
    for (const TriggerAxis& axis : trigger) {
      readers.push_back({axis.count, {}});
      for (const double year : dates)
        readers.back().places.push_back(model_.reader(pricer.undiscounted(place_on_axis(axis, year))));
    }
  }
}

RealisedGains ThresholdPaths::realised_gains(int first_system, int systems) const {
  const auto dates = static_cast<std::size_t>(dates_);
  return {std::span(gains_).subspan(first_system * dates, systems * dates), dates_, model_};
}

void ThresholdPaths::count_met(int system, int axis, const PathBlock& block, std::vector<IntRow>& met) const {
  met.resize(dates_);
  if (axis == static_cast<int>(axes_[system].size())) {
    // A missing second axis is one condition that always holds.
    for (IntRow& row : met) row.fill(IntLanes{} + 1);
    return;
  }
  const Lanes most = splat(static_cast<float>(axes_[system][axis].count));
  for (int date = 0; date < dates_; ++date) {
    const RowSum& place = axes_[system][axis].places[date];
    const auto term_at = [&place](int index) { return place.terms[index]; };
    IntRow& row = met[date];
    for (int first = 0; first < kRowVectors; first += kTileVectors) {
      const Tile places =
          tile_of_sum(place.constant, static_cast<int>(place.terms.size()), block.rows.data(), first, term_at);
      for (int i = 0; i < kTileVectors; ++i)
        row[first + i] = __builtin_convertvector(min(max(places[i], splat(0)), most), IntLanes);
    }
  }
}

}  // namespace wattwhen
