#include "api/home/rules.h"

#include "api/built_in_rules.h"
#include "api/request_text.h"

namespace wattwhen {
namespace {

constexpr Range kRuleShare{0, 1};
constexpr Range kRuleAmount{0, 1e7};
constexpr Range kRuleYears{0, 100};
constexpr int kMostRuleRows = 64;

Field built_in_rules_field() {
  static const Json rules = parse_request(built_in_rules());
  return Field(rules, "/rules");
}

/// Reads the `from` of a row, which must come after the row before.
template <typename Row>
Date read_next_date(const Field& row, const std::vector<Row>& earlier) {
  const Date from = read_date(row["from"]);
  if (!earlier.empty() && from <= earlier.back().from) row["from"].refuse("not_rising", "must follow the date before");
  return from;
}

FeedInLaw read_feed_in_law(const Field& entry, Date from, double rate) {
  entry.allow({"name", "source", "date", "status", "from", "per_kwh_up_to_kwp", "deduction_per_kwh", "years",
               "degression", "size_limits", "market_bonus", "export_cap"});
  FeedInLaw law;
  law.from = from;
  law.draft = entry["status"].text() == "draft";
  for (const Point& tier : read_curve(entry["per_kwh_up_to_kwp"], rate).points) {
    law.tiers.push_back({tier.year, tier.value});
  }
  law.deduction_per_kwh = rate * entry["deduction_per_kwh"].number(kRuleAmount, 0);
  law.years = entry["years"].number(kRuleYears);
  if (const Field degression = entry["degression"]; degression.present()) {
    degression.allow({"from", "months", "share"});
    law.degression_from = read_date(degression["from"]);
    law.degression_months = degression["months"].integer({1, 120});
    law.degression_share = degression["share"].number(kRuleShare);
  }
  for (const Field& limit : entry["size_limits"].items(0, 16)) {
    limit.allow({"from", "under_kwp"});
    law.size_limits.push_back({read_next_date(limit, law.size_limits), limit["under_kwp"].number(kRuleAmount)});
  }
  if (const Field bonus = entry["market_bonus"]; bonus.present()) {
    bonus.allow({"per_kwh", "years", "under_kwp"});
    law.bonus_per_kwh = rate * bonus["per_kwh"].number(kRuleAmount);
    law.bonus_years = bonus["years"].number(kRuleYears);
    law.bonus_under_kwp = bonus["under_kwp"].number(kRuleAmount);
  }
  law.export_cap = entry["export_cap"].number(kRuleShare, 1);
  return law;
}

GrantRules read_grant_rules(const Field& section, double rate) {
  GrantRules grant;
  if (!section.present()) return grant;
  section.allow({"source", "date", "status", "steps", "last_day", "speed_bonus_gas_age_years", "income_bands", "cap",
                 "child_allowance", "eligible_cost_per_further_dwelling"});
  for (const Field& step : section["steps"].items(1, 24)) {
    step.allow({"from", "base", "made_in_eu", "speed_bonus", "eligible_cost"});
    grant.steps.push_back({read_next_date(step, grant.steps), step["base"].number(kRuleShare),
                           step["made_in_eu"].number(kRuleShare, 0), step["speed_bonus"].number(kRuleShare, 0),
                           rate * step["eligible_cost"].number(kRuleAmount)});
  }
  for (const Field& band : section["income_bands"].items(0, kMostRuleRows)) {
    band.allow({"up_to", "bonus", "cap"});
    grant.income_bands.push_back(
        {rate * band["up_to"].number(kRuleAmount), band["bonus"].number(kRuleShare), band["cap"].number(kRuleShare)});
  }
  grant.last_day = read_date(section["last_day"]);
  grant.speed_bonus_gas_age_years = section["speed_bonus_gas_age_years"].number(kRuleYears, 0);
  grant.cap = section["cap"].number(kRuleShare, 1);
  grant.child_allowance = rate * section["child_allowance"].number(kRuleAmount, 0);
  grant.eligible_cost_per_further_dwelling =
      rate * section["eligible_cost_per_further_dwelling"].number(kRuleAmount, 0);
  return grant;
}

PricePaths read_price_paths(const Field& section, const std::string& fuel, const std::string& electricity,
                            double rate) {
  if (!section.present()) return {};
  section.allow({"source", "date", "status", "vat", "low", "base", "high"});
  const Field paths = section[fuel];
  paths.allow(
      {"co2_per_tonne", "gas_supply_per_kwh", "gas_grid_fee_per_kwh", "green_fuel_per_kwh", "electricity_per_kwh"});
  return {read_curve(paths["co2_per_tonne"], rate),
          read_curve(paths["gas_supply_per_kwh"], rate),
          read_curve(paths["gas_grid_fee_per_kwh"], rate),
          read_curve(paths["green_fuel_per_kwh"], rate),
          read_curve(section[electricity]["electricity_per_kwh"], rate),
          section["vat"].number(kRuleShare)};
}

}  // namespace

Date read_date(const Field& date) {
  const std::optional<Date> read = parse_date(date.text());
  if (!read || *read < first_day_of(1980) || *read >= first_day_of(2100)) {
    date.refuse("invalid_date", "must be a date from 1980 to 2099, written like 2027-01-31");
  }
  return *read;
}

Trend read_curve(const Field& points, double scale) {
  Trend curve;
  curve.kind = Trend::Kind::points;
  for (const Field& point : points.items(1, kMostRuleRows)) {
    const std::vector<Field> pair = point.items(2, 2);
    const double x = pair[0].number({-kRuleAmount.max, kRuleAmount.max});
    if (!curve.points.empty() && x <= curve.points.back().year) {
      pair[0].refuse("not_rising", "must be above that of the point before");
    }
    curve.points.push_back({x, scale * pair[1].number(kRuleAmount)});
  }
  return curve;
}

RulesFile::RulesFile(const Field& request)
    : file_(request["rules"].present() ? request["rules"] : built_in_rules_field()) {
  file_.allow({"format", "country", "date", "feed_in", "past_feed_in", "heat_pump_grant", "green_fuel_quota",
               "price_paths", "crises", "fuels", "heat_demand", "defaults", "sources"});
  static_cast<void>(file_["format"].integer({1, 1}));
  for (const Field& entry : file_["defaults"].members(0, 1000)) {
    if (!built_in_rules_field()["defaults"][entry.name()].present()) entry.refuse("unknown_field", "is not an input");
    entry.allow({"value", "source", "date", "status"});
  }
  national_ = request["country"].choice({file_["country"].text(), "other"}, 0) == 0;
  exchange_rate_ = request["exchange_rate"].number({0.01, 100000}, 1);
}

Field RulesFile::default_for(std::string_view pattern) const {
  Field own = file_["defaults"][pattern];
  return own.present() ? own : built_in_rules_field()["defaults"][pattern];
}

void RulesFile::cite(const Field& entry, Json& into) const {
  const Field name = entry["source"];
  Field source = file_["sources"][name.text()];
  if (!source.present()) source = built_in_rules_field()["sources"][name.text()];
  if (!source.present()) name.refuse("unknown_name", "is not among the file's sources");
  into["source"]["en"] = source["en"].text();
  into["source"]["de"] = source[source["de"].present() ? "de" : "en"].text();
  into["date"] = entry["date"].text();
  static_cast<void>(entry["status"].choice({"primary", "secondary", "draft", "derived", "assumed"}));
  into["status"] = entry["status"].text();
}

Rules RulesFile::rules(const std::string& fuel_scenario, const std::string& electricity_scenario) const {
  Rules rules;
  if (!national_) return rules;
  for (const Field& law : file_["feed_in"].items(0, 4)) {
    rules.feed_in.push_back(read_feed_in_law(law, read_next_date(law, rules.feed_in), exchange_rate_));
  }
  rules.grant = read_grant_rules(file_["heat_pump_grant"], exchange_rate_);
  rules.paths = read_price_paths(file_["price_paths"], fuel_scenario, electricity_scenario, exchange_rate_);
  if (const Field quota = file_["green_fuel_quota"]; quota.present()) {
    quota.allow({"source", "date", "status", "fitted_after", "share_from_year"});
    rules.quota = {read_date(quota["fitted_after"]), {read_curve(quota["share_from_year"]).points}};
  }
  return rules;
}

Json RulesFile::facts() const {
  Json facts = Json::array();
  const auto add = [&](const std::string& name, const Field& entry) {
    if (!entry.present()) return;
    Json fact = Json::object();
    fact["name"] = name;
    cite(entry, fact);
    facts.push_back(std::move(fact));
  };
  if (national_) {
    for (const Field& law : file_["feed_in"].items(0, 4)) add(law["name"].text(), law);
    for (const char* name : {"heat_pump_grant", "green_fuel_quota", "price_paths"}) add(name, file_[name]);
  }
  for (const char* name : {"crises", "fuels", "heat_demand"}) add(name, file_[name]);
  return facts;
}

}  // namespace wattwhen
