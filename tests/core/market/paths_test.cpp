#include "market/paths.h"

#include <catch2/catch.hpp>
#include <cmath>

#include "market/fans.h"

namespace wattwhen {
namespace {

/// Gas and power with common crises, and heat that reverts; all three correlated.
Market mixed_market() {
  Market market;
  market.factors = {{"gas", Process::gbm, {Trend::Kind::growth, 0.1, {{0, 0.02}}}, 0.15},
                    {"power", Process::gbm, {Trend::Kind::points, 1, {{0, 0.3}, {10, 0.4}}}, 0.08},
                    {"heat", Process::log_mean_reverting, {}, 0.4, 0.05, 0.08, 0.3}};
  market.factors[0].crisis_jump = 0.8;
  market.factors[1].crisis_jump = 0.25;
  market.correlations = {{0, 1, 0.6}, {0, 2, -0.4}};
  market.crisis = {0.15, 2};
  return market;
}

/// Checks that a function of the paths has the given mean, within four standard errors.
template <typename Function>
void check_path_mean(const PathModel& model, double expected, Function function) {
  Moments moments;
  model.for_each_block(40000, fresh_tasks(40000), Runner(), [&](const FreshBlock& block) {
    Row values;
    for (int path = 0; path < kBlockPaths; ++path)
      at(values, path) = static_cast<float>(function(block.prices.rows.data(), path));
    add_pairs(values, block.paths, moments);
  });
  CHECK(moments.mean() == Approx(expected).margin(4 * moments.estimate().standard_error + 1e-6));
}

}  // namespace

TEST_CASE("Each kind of trend meets its closed form", "[market]") {
  const Trend growth{Trend::Kind::growth, 0.35, {{0, -0.05}, {3, 0.01}}};
  CHECK(growth.at(2) == Approx(0.35 * std::exp(-0.1)));
  CHECK(growth.at(10) == Approx(0.35 * std::exp(-0.15 + 0.07)));
  const Trend points{Trend::Kind::points, 1, {{2, 4}, {6, 8}}};
  CHECK(points.at(0) == 4);
  CHECK(points.at(3) == 5);
  CHECK(points.at(50) == 8);
  const Trend learning{Trend::Kind::learning, 1, {{0, 5}, {30, 20}}, 0.2};
  CHECK(learning.at(10) == Approx(0.8));
  CHECK(learning.at(30) == Approx(0.64));
  const Schedule subsidy{{{1, 0.3}, {9, 0.1}}};
  CHECK(subsidy.at(0.5) == 0);
  CHECK(subsidy.at(9) == 0.1);
  CHECK(subsidy.integral(0, 10) == Approx(2.5));
}

TEST_CASE("A forecast leaves nothing that the date's signals could predict", "[market]") {
  const Market market = mixed_market();
  const Signals signals(market, {0, 1, 2});
  const int factor = GENERATE(0, 1, 2);
  const Exposure later{1, {{factor, 7.5, 1}}};
  const PathModel model(signals, {0, 2, 5}, {&later}, 11);
  const RowSum realised = model.reader(later);
  check_path_mean(model, 1, [&](const Row* rows, int path) { return evaluate(realised, rows, path); });

  const RowSum forecast = signals.forecast(later, 5).as_row_sum();
  for (const int signal : {0, 1, 3, 4, 8}) {
    check_path_mean(model, 0, [&](const Row* rows, int path) {
      const Row* known = rows + model.first_row(2);
      return (evaluate(realised, rows, path) - evaluate(forecast, known, path)) * at(known[signal], path);
    });
  }
  const Forecast direct = signals.forecast(later, 2);
  const Forecast stepped = signals.earlier(signals.forecast(later, 5), 3);
  for (int signal = 0; signal < signals.count(); ++signal)
    CHECK(stepped.weights[signal] == Approx(direct.weights[signal]).margin(1e-9));
}

TEST_CASE("Prices move together as their correlation and their crises say", "[market]") {
  const Market market = mixed_market();
  const Signals signals(market, {0, 1, 2});
  const PathModel model(signals, {0, 1, 4}, {}, 5);
  const auto above_trend = [&](int factor) { return model.reader({1, {{factor, 4, 1}}}); };
  const RowSum gas = above_trend(0);
  const auto check_product = [&](const RowSum& other, double expected) {
    check_path_mean(model, expected,
                    [&](const Row* rows, int path) { return evaluate(gas, rows, path) * evaluate(other, rows, path); });
  };
  // Campbell's theorem gives the crisis level's mean and variance.
  const double rate = std::log(2) / 2;
  const double level = 0.15 * (1 - std::exp(-4 * rate)) / rate;
  const double variance = 0.15 * (1 - std::exp(-8 * rate)) / (2 * rate);
  check_product(above_trend(1),
                std::exp(0.6 * 0.15 * 0.08 * 4) * (1 + 0.8 * 0.25 * variance / (1 + 0.8 * level) / (1 + 0.25 * level)));
  check_product(above_trend(2), std::exp(-0.4 * 0.15 * 0.4 * (1 - std::exp(-1.2)) / 0.3));
}

TEST_CASE("Shocks drawn backwards have the covariances of those drawn forwards", "[market]") {
  const Market market = mixed_market();
  const std::vector<int> factors{0, 2};
  const ShockStep out = step_forward(market, factors, 6);
  const ShockStep back = step_backward(market, factors, 6, 2);
  std::vector<Moments> products(4);
  std::vector<PairRow> scratch;
  for (int index = 0; index < 300; ++index) {
    ShockBlock block;
    block.start(factor_keys(market, factors, 3), index);
    block.take(out, scratch);
    const ShockBlock late = block;
    block.take(back, scratch);
    for (int pair = 0; pair < kBlockPaths / 2; ++pair) {
      const auto value = [pair](const PairRow& row) { return floats(row.data())[pair]; };
      products[0].add(value(block[0]) * value(late[0]));
      products[1].add(value(block[1]) * value(block[1]));
      products[2].add(value(block[0]) * value(late[1]));
      products[3].add(value(block[1]) * value(late[0]));
    }
  }
  const double across = -0.4 * 0.15 * 0.4 * (1 - std::exp(-0.6)) / 0.3;
  const std::array expected{0.15 * 0.15 * 2, 0.16 * (1 - std::exp(-1.2)) / 0.6, across * std::exp(-1.2), across};
  for (int i = 0; i < 4; ++i)
    CHECK(products[i].mean() == Approx(expected[i]).margin(4 * products[i].estimate().standard_error));
}

TEST_CASE("A fan's bands hold their share of the paths", "[market]") {
  const Market market = mixed_market();
  const int factor = GENERATE(0, 2);
  const Fan fan = price_fans(market, {0, 6}, 4096, 1)[factor];
  const Signals signals(market, {factor});
  const PathModel model(signals, {0, 6}, {}, 9);
  const RowSum price = model.reader({fan.mean[1], {{factor, 6, fan.mean[1]}}});
  Moments below;
  model.for_each_block(20480, fresh_tasks(20480), Runner(), [&](const FreshBlock& block) {
    for (int path = 0; path < block.paths; ++path)
      below.add(evaluate(price, block.prices.rows.data(), path) < fan.bands[1][3] ? 1 : 0);
  });
  CHECK(below.mean() == Approx(0.75).margin(4 * std::sqrt(0.75 * 0.25 / 4096)));
}

}  // namespace wattwhen
