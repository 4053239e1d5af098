#include "energy/hub/dispatch.h"

#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>
#include <cstddef>
#include <numeric>

#include "numerics/random.h"

namespace wattwhen::asking {
namespace {

constexpr int kHubCarriers = 4;

/// Round figures, so that corners coincide as they do in real hubs. Carriers 0 and 1 are freely traded.
Hub random_hub(ScalarRandom& random, int converters) {
  const auto below = [&random](int count) { return static_cast<int>(random.uniform() * count); };
  Hub hub;
  for (int carrier = 0; carrier < kHubCarriers; ++carrier) {
    const Trade trade = carrier < 2 ? Trade::buy_and_sell : static_cast<Trade>(below(5));
    hub.carriers.push_back({"", trade == Trade::none || trade == Trade::discard ? -1 : carrier, trade});
  }
  for (int i = 0; i < converters; ++i) {
    Converter converter{"", below(kHubCarriers), std::vector<double>(kHubCarriers), {}, 0.01 * below(2), 0};
    for (int output = 0; output < 2; ++output) converter.efficiency[below(kHubCarriers)] = 0.25 * (1 + below(5));
    converter.intake = {i < 4 && below(2) == 0 ? 20.0 * (1 + below(2)) : 0, 20.0 * (2 + below(4))};
    hub.converters.push_back(converter);
  }
  for (int shared = below(3); shared > 0; --shared) {
    FlowLimit limit{{}, {below(3) == 0 ? 30.0 : 0, 20.0 * (2 + below(4))}};
    for (int i = 0; i < converters; ++i) limit.weights.push_back(i == 0 ? 1 : 0.5 * (below(4) - 1));
    hub.limits.push_back(limit);
  }
  return hub;
}

double weighted_sum(const std::vector<double>& weights, const std::vector<double>& intake) {
  return std::inner_product(weights.begin(), weights.end(), intake.begin(), 0.0);
}

std::vector<double> surplus_weights(const Hub& hub, int carrier) {
  std::vector<double> weights;
  weights.reserve(hub.converters.size());
  for (const Converter& one : hub.converters)
    weights.push_back(one.efficiency[carrier] - (one.input == carrier ? 1 : 0));
  return weights;
}

bool is_allowed(const Hub& hub, const std::vector<double>& intake) {
  constexpr double kSlack = 1e-7;
  const auto within = [](double flow, const PowerRange& range) {
    return flow < kSlack || (flow > range.min_kw - kSlack && flow < range.max_kw + kSlack);
  };
  bool allowed = true;
  for (std::size_t i = 0; i < intake.size(); ++i)
    allowed &= intake[i] > -kSlack && within(intake[i], hub.converters[i].intake);
  for (const FlowLimit& limit : hub.limits) allowed &= within(weighted_sum(limit.weights, intake), limit.range);
  for (int carrier = 0; carrier < kHubCarriers && allowed; ++carrier) {
    const Trade trade = hub.carriers[carrier].trade;
    const double surplus = weighted_sum(surplus_weights(hub, carrier), intake);
    if (trade == Trade::buy || trade == Trade::none) allowed &= surplus < kSlack;
    if (trade == Trade::sell || trade == Trade::none || trade == Trade::discard) allowed &= surplus > -kSlack;
  }
  return allowed;
}

double hourly_profit(const Hub& hub, const std::vector<double>& intake, const std::vector<double>& prices) {
  double profit = 0;
  for (std::size_t i = 0; i < intake.size(); ++i) profit -= intake[i] * hub.converters[i].cost_per_kwh;
  for (int carrier = 0; carrier < kHubCarriers; ++carrier) {
    if (hub.carriers[carrier].factor >= 0)
      profit += prices[carrier] * weighted_sum(surplus_weights(hub, carrier), intake);
  }
  return profit;
}

/// Where planes meet, by Gauss-Jordan elimination. Empty if they do not meet in one point.
std::vector<double> meeting_point(std::vector<Inequality> planes) {
  const std::size_t size = planes.size();
  for (std::size_t column = 0; column < size; ++column) {
    for (std::size_t row = column + 1; row < size; ++row) {
      if (std::abs(planes[row].weights[column]) > std::abs(planes[column].weights[column]))
        std::swap(planes[row], planes[column]);
    }
    if (std::abs(planes[column].weights[column]) < 1e-9) return {};
    for (std::size_t row = 0; row < size; ++row) {
      const double multiple = row == column ? 0 : planes[row].weights[column] / planes[column].weights[column];
      for (std::size_t c = 0; c < size; ++c) planes[row].weights[c] -= multiple * planes[column].weights[c];
      planes[row].bound -= multiple * planes[column].bound;
    }
  }
  std::vector<double> point(size);
  for (std::size_t i = 0; i < size; ++i) point[i] = planes[i].bound / planes[i].weights[i];
  return point;
}

/// The independent solver: every allowed point at which as many limits meet as there are converters.
std::vector<std::vector<double>> all_meeting_points(const Hub& hub) {
  const std::size_t size = hub.converters.size();
  std::vector<Inequality> planes;
  const auto add = [&planes](const std::vector<double>& weights, const PowerRange& range) {
    planes.insert(planes.end(), {{weights, 0}, {weights, range.max_kw}});
    if (range.min_kw > 0) planes.push_back({weights, range.min_kw});
  };
  for (std::size_t i = 0; i < size; ++i) {
    std::vector<double> own(size);
    own[i] = 1;
    add(own, hub.converters[i].intake);
  }
  for (const FlowLimit& limit : hub.limits) add(limit.weights, limit.range);
  for (int carrier = 2; carrier < kHubCarriers; ++carrier) planes.push_back({surplus_weights(hub, carrier), 0});

  std::vector<std::vector<double>> points;
  std::vector<char> chosen(planes.size());
  std::fill_n(chosen.begin(), size, 1);
  do {
    std::vector<Inequality> meeting;
    for (std::size_t i = 0; i < planes.size(); ++i) {
      if (chosen[i] != 0) meeting.push_back(planes[i]);
    }
    const std::vector<double> point = meeting_point(meeting);
    if (!point.empty() && is_allowed(hub, point)) points.push_back(point);
  } while (std::prev_permutation(chosen.begin(), chosen.end()));
  return points;
}

/// Some are negative.
std::vector<StreamRow> random_prices(ScalarRandom& random) {
  std::vector<StreamRow> rows(kHubCarriers);
  for (StreamRow& row : rows) std::generate_n(floats(row.data()), kStreamPaths, [&] { return random.uniform() - 0.1; });
  return rows;
}

std::vector<double> prices_on_path(const std::vector<StreamRow>& rows, int path) {
  std::vector<double> prices;
  prices.reserve(rows.size());
  for (const StreamRow& row : rows) prices.push_back(floats(row.data())[path]);
  return prices;
}

StreamRow profits_by(const Dispatcher& dispatcher, const std::vector<StreamRow>& prices) {
  Dispatcher::Scratch scratch = dispatcher.scratch();
  return dispatcher.best_profits(prices, scratch);
}

TEST_CASE("The dispatch equals a search through all meeting points of limits on random hubs", "[hub]") {
  ScalarRandom random(2009);
  int running = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const Hub hub = random_hub(random, 1 + trial % 4);
    const std::vector<std::vector<double>> points = all_meeting_points(hub);
    const std::vector<StreamRow> rows = random_prices(random);
    const Dispatcher dispatcher(hub);
    const StreamRow by_corners = profits_by(dispatcher, rows);
    const StreamRow step_by_step = profits_by(Dispatcher(hub, 0), rows);
    double worst_error = 0;
    bool allowed = true;
    for (int path = 0; path < kStreamPaths; ++path) {
      const std::vector<double> prices = prices_on_path(rows, path);
      double best = 0;
      for (const std::vector<double>& point : points) best = std::max(best, hourly_profit(hub, point, prices));
      const Dispatch dispatch = dispatcher.best(prices);
      for (const double found : {dispatch.profit_per_hour, hourly_profit(hub, dispatch.intake_kw, prices),
                                 1.0 * floats(by_corners.data())[path], 1.0 * floats(step_by_step.data())[path]}) {
        worst_error = std::max(worst_error, std::abs(found - best));
      }
      allowed &= is_allowed(hub, dispatch.intake_kw);
      running += best > 0 ? 1 : 0;
    }
    CAPTURE(trial);
    CHECK(worst_error < 1e-3);
    CHECK(allowed);
  }
  CHECK(running > 30 * kStreamPaths);
}

TEST_CASE("Large hubs get the same profit from corners, from warm starts and from cold ones", "[hub]") {
  ScalarRandom random(7);
  for (const int converters : {7, 9, 16, 32}) {
    const Hub hub = random_hub(random, converters);
    const std::vector<StreamRow> rows = random_prices(random);
    const Dispatcher dispatcher(hub);
    const StreamRow profits = profits_by(dispatcher, rows);
    for (int path = 0; path < kStreamPaths; path += 5) {
      const Dispatch dispatch = dispatcher.best(prices_on_path(rows, path));
      CHECK(floats(profits.data())[path] == Approx(dispatch.profit_per_hour).margin(1e-3));
      CHECK(is_allowed(hub, dispatch.intake_kw));
    }
  }
}

TEST_CASE("The simplex method survives Beale's cycling example, and knows empty and open regions", "[hub]") {
  auto beale = Simplex::over(4, {{{0.25, -60, -0.04, 9}, 0}, {{0.5, -90, -0.02, 3}, 0}, {{0, 0, 1, 0}, 1}});
  CHECK((beale ? beale->maximise({0.75, -150, 0.02, -6}) : 0) == Approx(0.05));
  CHECK_FALSE(Simplex::over(2, {{{1, 1}, 1}, {{-1, -1}, -2}}).has_value());
  auto open = Simplex::over(2, {{{1, -1}, 1}});
  CHECK(std::isinf(open ? open->maximise({1, 0}) : 0));
}

}  // namespace
}  // namespace wattwhen::asking
