#include "valuation/cash_flows.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>

#include "project/pricer.h"

namespace wattwhen {
namespace {

constexpr int kMostFutures = 4096;

struct Payment {
  int year;  ///< After the horizon's comes one for the credit there.
  int slot;
  RowSum reader;
};

std::vector<std::vector<Payment>> payments_of(const Project& project, const Accounts& accounts, const PathModel& model,
                                              const std::vector<bool>& used, const Runner& runner) {
  const int horizon = project.finance.horizon_years;
  const Pricer pricer(project);
  std::vector<std::vector<Payment>> payments(accounts.count());
  std::vector<std::vector<Ledger>> scratches(runner.threads(), std::vector<Ledger>(horizon + 2));
  runner.for_each_small(accounts.count(), [&](int account, int thread) {
    if (!used[account]) return;
    std::vector<Ledger>& by_year = scratches[thread];
    for (const auto& [slot, ledger] : accounts.ledgers(account)) {
      for (const Entry& entry : ledger) {
        by_year[entry.part == Part::residual ? horizon + 1 : static_cast<int>(std::ceil(entry.year - kSameMoment))]
            .push_back(entry);
      }
      for (int year = 0; year <= horizon + 1; ++year) {
        if (by_year[year].empty()) continue;
        payments[account].push_back({year, slot, model.reader(pricer.undiscounted(by_year[year]))});
        by_year[year].clear();
      }
    }
  });
  return payments;
}

/// `flows` holds each future's, for each year and last for the credit at the horizon.
CashFlows summary_of(std::vector<std::vector<float>> flows, const Runner& runner) {
  const int horizon = static_cast<int>(flows.size()) - 2;
  CashFlows result;
  for (std::size_t year = 0; year < flows.size(); ++year) {
    std::vector<float>& own = flows[year];
    result.mean.push_back(std::accumulate(own.begin(), own.end(), 0.0) / static_cast<double>(own.size()));
    for (std::size_t future = 0; year > 0 && future < own.size(); ++future) own[future] += flows[year - 1][future];
  }
  result.cumulative.resize(flows.size());
  runner.for_each(horizon + 2, [&](int year, int /*thread*/) { result.cumulative[year] = quantiles_of(flows[year]); });
  int last_year_behind = horizon;
  while (last_year_behind >= 0 && result.cumulative[last_year_behind][kQuantileLevels.size() / 2] >= 0)
    --last_year_behind;
  // The credit does not count towards the payback, but is part of the last year.
  result.cumulative.erase(result.cumulative.begin() + horizon);
  result.mean[horizon] += result.mean.back();
  result.mean.pop_back();
  if (last_year_behind >= 0 && last_year_behind < horizon) result.payback_year = last_year_behind + 1;
  return result;
}

}  // namespace

CashFlows cash_flows_of(const Project& project, const Accounts& accounts, const FreshPaths& fresh,
                        const Futures& futures, const Runner& runner) {
  const int count = std::min(futures.count(), kMostFutures);
  const int paths = std::min(fresh.paths(), count);
  const std::vector<std::vector<Payment>> payments =
      payments_of(project, accounts, fresh.model(), accounts.behind(futures.postings_used(count)), runner.part(0, 0));
  const Histories& histories = futures.histories(Futures::kUsual);

  std::vector<std::vector<float>> flows(project.finance.horizon_years + 2, std::vector<float>(count));
  flows[0].assign(count, static_cast<float>(-readiness_cost_of(project)));
  fresh.model().for_each_block(paths, fresh_tasks(paths), runner, [&](const FreshBlock& block) {
    std::vector<Row> scales;
    for (const FutureBatch& batch : futures.batches(Futures::kUsual, block)) {
      const int counted = batch.count_below(count);
      if (counted == 0) break;
      accounts.doubts().fill_scales(histories.ranks(batch.first_number), scales);
      for (const auto [path, posting] : batch.booked) {
        if (path >= counted) continue;
        for (const Payment& payment : payments[accounts.account_of(posting, batch.fates[path])]) {
          flows[payment.year][batch.first_number + path] +=
              at(scales[payment.slot], path) * evaluate(payment.reader, block.prices.rows.data(), path);
        }
      }
    }
  });
  return summary_of(std::move(flows), runner.part(1, 1));
}

}  // namespace wattwhen
