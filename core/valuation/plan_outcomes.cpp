#include "valuation/plan_outcomes.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>

#include "project/pricer.h"

namespace wattwhen {
namespace {

using Gains = std::vector<float>;  // By future.

/// A part of an account's present value that has one slot, and rests on one driver or on none.
struct Piece {
  int slot;
  int driver;
  RowSum reader;
};
using Pieces = std::vector<std::vector<Piece>>;  // By account.

Pieces pieces_of(const Project& project, const Accounts& accounts, const Signals& signals, const PathModel& model,
                 const std::vector<bool>& used, const Runner& runner) {
  const Pricer pricer(project);
  Pieces pieces(accounts.count());
  runner.for_each_small(accounts.count(), [&](int account, int /*thread*/) {
    if (!used[account]) return;
    for (const auto& [slot, ledger] : accounts.ledgers(account)) {
      const Exposure whole = pricer.present_value(ledger);
      pieces[account].push_back({slot, kNone, {static_cast<float>(whole.expected), {}}});
      // The terms come in the order of their factors.
      for (auto first = whole.terms.begin(), end = first; first != whole.terms.end(); first = end) {
        end = std::find_if(first, whole.terms.end(), [&](const auto& term) { return term.factor != first->factor; });
        pieces[account].push_back({slot, signals.driver_of(first->factor), model.reader({0, {first, end}})});
      }
    }
  });
  return pieces;
}

/// Reads pieces for a whole block at a time, when a future of the block first needs them. One for each thread.
class BlockReader {
 public:
  explicit BlockReader(const Pieces& pieces) : pieces_(&pieces) {}

  void start(const FreshBlock& block) {
    prices_ = block.prices.rows.data();
    first_row_.assign(pieces_->size(), kNone);
    rows_.clear();
  }

  /// Calls `visit(piece, amount)`.
  template <typename Visit>
  void read(int account, int path, Visit visit) {
    const Row* row = rows_of(account);
    for (const Piece& piece : (*pieces_)[account])
      visit(piece, piece.driver == kNone ? piece.reader.constant : at(*row++, path));
  }

  float scaled(int account, int path, const Row* scales) {
    float sum = 0;
    read(account, path, [&](const Piece& piece, float amount) { sum += at(scales[piece.slot], path) * amount; });
    return sum;
  }

  /// The same for all paths.
  void add_scaled(int account, const Row* scales, Row& sums) {
    const Row* row = rows_of(account);
    for (const Piece& piece : (*pieces_)[account]) {
      const Row& scale = scales[piece.slot];
      const Lanes constant = splat(piece.reader.constant);
      for (int v = 0; piece.driver == kNone && v < kRowVectors; ++v) sums[v] += scale[v] * constant;
      for (int v = 0; piece.driver != kNone && v < kRowVectors; ++v) sums[v] += scale[v] * (*row)[v];
      row += piece.driver == kNone ? 0 : 1;
    }
  }

 private:
  /// One for each piece that has a driver.
  const Row* rows_of(int account) {
    if (first_row_[account] == kNone) {
      first_row_[account] = static_cast<int>(rows_.size());
      for (const Piece& piece : (*pieces_)[account]) {
        if (piece.driver != kNone) evaluate(piece.reader, prices_, rows_.emplace_back());
      }
    }
    return rows_.data() + first_row_[account];
  }

  const Pieces* pieces_;
  const Row* prices_ = nullptr;
  std::vector<int> first_row_;
  std::vector<Row> rows_;
};

/// What came true in each future.
struct Realised {
  /// By telling: by following the policy, then by each purchase of today with nothing after it.
  std::vector<std::vector<Gains>> gains;
  /// Of the first futures: by how much each driver's price, and then each doubt, moved the plan's gain.
  std::vector<Gains> moved_by;
  /// Of the first futures, for each story with a low price: how far that price lay above its expectation.
  std::vector<Gains> price_levels;
};

std::vector<std::vector<int>> purchases_of_today(const DecisionGraph& graph) {
  std::vector<std::vector<int>> purchases;
  for (const Choice& choice : graph.stages[0].nodes[0].choices) {
    if (choice.system == kReference || choice.applies) continue;
    for_each_posting(choice, [&postings = purchases.emplace_back()](int posting) { postings.push_back(posting); });
  }
  return purchases;
}

void add_row(const Row& row, const FutureBatch& batch, Gains& gains) noexcept {
  for (int path = 0; path < batch.count; ++path) gains[batch.first_number + path] += at(row, path);
}

/// By the policy, and by each purchase of today. `gains` has room for as many of these as are wanted.
void add_gains(const FutureBatch& batch, const Accounts& accounts, const std::vector<std::vector<int>>& today,
               const Row* scales, BlockReader& reader, std::vector<Gains>& gains) {
  const auto read = [&](int posting, int path) {
    return reader.scaled(accounts.account_of(posting, batch.fates[path]), path, scales);
  };
  // What is bought today is the same in all futures, and is read a row at a time.
  for (std::size_t i = 0; i + 1 < gains.size(); ++i) {
    Row sums{};
    for (const int posting : today[i]) {
      if (accounts.is_own_account(posting)) {
        reader.add_scaled(posting, scales, sums);
      } else {
        for (int path = 0; path < batch.count; ++path) at(sums, path) += read(posting, path);
      }
    }
    add_row(sums, batch, gains[i + 1]);
  }
  Row sums{};
  for (const auto [path, posting] : batch.booked) at(sums, path) += read(posting, path);
  add_row(sums, batch, gains[0]);
}

void add_moves(const FutureBatch& batch, const Accounts& accounts, int drivers, const Row* scales, BlockReader& reader,
               std::vector<Gains>& moved_by) {
  const Doubts& doubts = accounts.doubts();
  const int counted = batch.count_below(Futures::kInStory);
  for (const FutureBatch::Booked& booked : batch.booked) {
    const int path = booked.path;
    if (path >= counted) continue;
    const int number = batch.first_number + path;
    reader.read(accounts.account_of(booked.posting, batch.fates[path]), path, [&](const Piece& piece, float amount) {
      const float mean_scale = doubts.mean_scale(piece.slot);
      if (piece.driver != kNone) moved_by[piece.driver][number] += mean_scale * amount;
      if (piece.slot > 0)
        moved_by[drivers + doubts.doubt_of(piece.slot)][number] += (at(scales[piece.slot], path) - mean_scale) * amount;
    });
  }
}

Realised realise(const Project& project, const Accounts& accounts, const FreshPaths& fresh, const Futures& futures,
                 const std::vector<Story>& stories, const Runner& runner) {
  const DecisionGraph& graph = accounts.graph();
  const std::vector<std::vector<int>> today = purchases_of_today(graph);
  std::vector<bool> used = futures.postings_used(futures.count());
  for (const std::vector<int>& postings : today) {
    for (const int posting : postings) used[posting] = true;
  }
  const Pieces pieces =
      pieces_of(project, accounts, graph.signals, fresh.model(), accounts.behind(std::move(used)), runner.part(0, 0));
  std::vector<RowSum> level_readers;
  for (const Exposure& level : story_exposures(project, stories)) level_readers.push_back(fresh.model().reader(level));

  const auto drivers = static_cast<int>(graph.signals.drivers().size());
  const auto nothing_bought = static_cast<float>(0 - readiness_cost_of(project));
  const Gains first_futures(futures.count_in_story());
  Realised all{{},
               std::vector<Gains>(drivers + project.risks.doubts.size(), first_futures),
               std::vector<Gains>(stories.size(), first_futures)};
  for (int telling = Futures::kUsual; telling < futures.tellings(); ++telling) {
    const int count = telling == Futures::kUsual ? futures.count() : futures.count_in_story();
    const bool is_asked = telling <= static_cast<int>(stories.size());
    all.gains.emplace_back(1 + (is_asked ? today.size() : 0), Gains(count, nothing_bought));
  }

  std::vector<BlockReader> readers(runner.threads(), BlockReader(pieces));
  fresh.for_each_block(runner, [&](const FreshBlock& block) {
    BlockReader& reader = readers[block.thread];
    reader.start(block);
    std::vector<Row> scales;
    for (int telling = Futures::kUsual; telling < futures.tellings(); ++telling) {
      for (const FutureBatch& batch : futures.batches(telling, block)) {
        accounts.doubts().fill_scales(futures.histories(telling).ranks(batch.first_number), scales);
        add_gains(batch, accounts, today, scales.data(), reader, all.gains[telling]);
        const int first_ones = telling == Futures::kUsual ? batch.count_below(Futures::kInStory) : 0;
        if (first_ones == 0) continue;
        add_moves(batch, accounts, drivers, scales.data(), reader, all.moved_by);
        for (std::size_t story = 0; story < stories.size(); ++story) {
          Row levels;
          evaluate(level_readers[story], block.prices.rows.data(), levels);
          std::copy_n(floats(levels.data()), first_ones, &all.price_levels[story][batch.first_number]);
        }
      }
    }
  });
  return all;
}

Moments moments_of(const Gains& gains) {
  Moments moments;
  for (const float gain : gains) moments.add(gain);
  return moments;
}

/// Of a story's gains less the usual ones in the same futures.
Moments differences(const Gains& told, const Gains& usual) {
  Moments moments;
  for (std::size_t future = 0; future < told.size(); ++future) moments.add(told[future] - usual[future]);
  return moments;
}

/// `usual_mean` is known better than these futures have it, so it serves as a control.
Estimate mean_in(const Story& story, const Gains& told, const Gains& usual, double usual_mean, const Gains& levels) {
  if (!story.low_price) return differences(told, usual).estimate().plus(usual_mean);
  Gains sorted = levels;
  const auto last = sorted.begin() + static_cast<int>(story.low_price->share * static_cast<double>(sorted.size() - 1));
  std::nth_element(sorted.begin(), last, sorted.end());
  Moments moments;
  for (std::size_t future = 0; future < told.size(); ++future) {
    if (levels[future] <= *last) moments.add(told[future]);
  }
  return moments.estimate();
}

std::vector<SpreadShare> spread_of(const Project& project, const DecisionGraph& graph, const Realised& all,
                                   std::size_t first_held) {
  using Source = SpreadShare::Source;
  std::vector<SpreadShare> spread;
  const auto add = [&spread](Source source, std::size_t index, const Moments& moved) {
    spread.push_back({source, static_cast<int>(index), moved.deviation()});
  };
  const std::vector<int>& drivers = graph.signals.drivers();
  for (std::size_t i = 0; i < drivers.size(); ++i) add(Source::price, drivers[i], moments_of(all.moved_by[i]));
  for (std::size_t i = 0; first_held + i < all.gains.size(); ++i) {
    add(i < project.risks.events.size() ? Source::event : Source::failure, i,
        differences(all.gains[first_held + i][0], all.gains[Futures::kUsual][0]));
  }
  for (std::size_t i = drivers.size(); i < all.moved_by.size(); ++i)
    add(Source::doubt, i - drivers.size(), moments_of(all.moved_by[i]));
  double variance = 0;
  for (const SpreadShare& each : spread) variance += each.deviation * each.deviation;
  for (SpreadShare& each : spread) each.share = variance > 0 ? each.deviation * each.deviation / variance : 0;
  return spread;
}

}  // namespace

std::vector<Story> with_held_risks(const Project& project, const DecisionGraph& graph, std::vector<Story> stories) {
  for (int event = 0; event < static_cast<int>(project.risks.events.size()); ++event)
    stories.emplace_back().courses = {{event, {}}};
  double lasting = 1;
  for (const FailureWindow& window : graph.chances.windows) {
    lasting *= 1 - window.hazard;
    if (lasting > 0.5) continue;
    stories.emplace_back().failure_year = window.from_year;
    break;
  }
  return stories;
}

std::vector<Exposure> story_exposures(const Project& project, const std::vector<Story>& stories) {
  const std::vector<int> drivers = drivers_of(project);
  std::vector<Exposure> levels(stories.size());
  for (std::size_t i = 0; i < stories.size(); ++i) {
    const auto& low_price = stories[i].low_price;
    if (!low_price) continue;
    const int factor = leader_of(project.market, low_price->factor).factor;
    if (std::find(drivers.begin(), drivers.end(), factor) == drivers.end()) continue;
    for (int year = 1; year <= project.finance.horizon_years; ++year)
      levels[i].terms.push_back({factor, 1.0 * year, 1});
  }
  return levels;
}

void add_outcomes(const Project& project, const Accounts& accounts, const FreshPaths& fresh, const Futures& futures,
                  const std::vector<Story>& stories, const Runner& runner, PlanValuation& plan) {
  const Realised all = realise(project, accounts, fresh, futures, stories, runner.part(0, 0.8));
  const std::vector<Gains>& usual = all.gains[Futures::kUsual];
  const auto nothing_bought = static_cast<float>(plan.first_steps[0].now.mean);
  plan.first_steps[0].now = summarise({&nothing_bought, 1});
  runner.part(0.8, 1).for_each(static_cast<int>(usual.size()), [&](int i, int /*thread*/) {
    if (i == 0) plan.distribution = summarise(usual[0]);
    if (i > 0) plan.first_steps[i].now = summarise(usual[i], plan.first_steps[i].now.mean);
  });
  for (std::size_t i = 0; i < stories.size(); ++i) {
    const auto mean_of = [&](std::size_t step, double usual_mean) {
      return mean_in(stories[i], all.gains[i + 1][step], usual[step], usual_mean, all.price_levels[i]);
    };
    StoryValue& value = plan.stories.emplace_back(StoryValue{mean_of(0, plan.value.mean), {nothing_bought}});
    for (std::size_t step = 1; step < usual.size(); ++step)
      value.now.push_back(mean_of(step, plan.first_steps[step].now.mean).mean);
  }
  plan.spread = spread_of(project, accounts.graph(), all, 1 + stories.size());
}

}  // namespace wattwhen
