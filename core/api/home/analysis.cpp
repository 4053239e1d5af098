#include "api/home/analysis.h"

#include <algorithm>
#include <memory>

#include "api/home/json.h"
#include "api/home/reader.h"
#include "api/market_reader.h"
#include "api/plan_analysis.h"
#include "home/tipping.h"

namespace wattwhen {
namespace {

constexpr int kHomePaths = 16384;
constexpr int kFreshRulesMonths = 6;

struct HomeRequest {
  Home home;
  std::optional<double> load_filled_share;
  Simulation simulation;
  bool bounds = false;
  bool advice = true;
  bool tipping_points = false;
  Json heading;  ///< What the result says before any figure.
  Json notes;    ///< Warnings, assumptions and facts.
};

Date read_today(const Field& today) {
  if (!today.present()) return std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now());
  const Date date = read_date(today);
  if (date < first_day_of(2020) || date >= first_day_of(2061))
    today.refuse("invalid_date", "must be from 2020 to 2060");
  return date;
}

std::string read_currency(const Field& currency) {
  if (!currency.present()) return "EUR";
  const std::string& code = currency.text();
  if (code.size() != 3 || code.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") != std::string::npos) {
    currency.refuse("unknown_name", "must be a code of three capitals, such as CHF");
  }
  return code;
}

bool uses_money_default(const Json& assumptions) {
  return std::any_of(assumptions.begin(), assumptions.end(), [](const Json& each) {
    return each["set_by_user"] == false && each["unit"].get<std::string>().starts_with("money") && each["value"] > 0;
  });
}

HomeRequest read_home_request(const Field& request) {
  const RulesFile rules(request);
  HomeInputs inputs(request, rules);
  HomeRequest read;
  read.home.today = read_today(request["today"]);
  const HouseSummary summary = read_house(inputs, rules, read.home);
  read_home_money(inputs, rules, summary, read.home);
  read.load_filled_share = summary.load_filled_share;
  read.simulation = read_simulation(request["simulation"], kHomePaths);
  read.bounds = request["bounds"].flag();
  read.advice = request["advice"].flag(true);
  read.tipping_points = request["tipping_points"].flag();

  const std::string currency = read_currency(request["currency"]);
  if (currency != "EUR" && !request["exchange_rate"].present() && uses_money_default(inputs.assumptions())) {
    inputs.warn("/exchange_rate", "default_in_euros", "is not given, so the defaults' euros count as " + currency);
  }
  const Date rules_date = read_date(rules.section("date"));
  const bool stale = read.home.today > add_months(rules_date, kFreshRulesMonths);
  if (stale) {
    inputs.warn("/today", "stale_rules", "is more than six months after the rules of " + date_text(rules_date),
                detail("date", date_text(rules_date)));
  }
  read.heading["seed"] = read.simulation.seed;
  read.heading["today"] = date_text(read.home.today);
  read.heading["currency"] = currency;
  read.heading["money"] = "real";
  read.heading["rules"]["country"] = rules.national() ? rules.section("country").text() : "other";
  read.heading["rules"]["date"] = date_text(rules_date);
  read.heading["rules"]["stale"] = stale;
  read.notes["warnings"] = inputs.warnings();
  read.notes["assumptions"] = inputs.assumptions();
  read.notes["facts"] = rules.facts();
  return read;
}

std::string lever_path(const Home& home, Technology technology, Lever lever) {
  if (lever == Lever::quote) return "/quotes/" + std::string(name_of(technology));
  if (lever == Lever::fuel_price)
    return home.heater.fuel == Fuel::gas ? "/prices/gas_per_kwh" : "/prices/oil_per_litre";
  return lever == Lever::heating_price ? "/prices/heat_pump_per_kwh" : "/prices/electricity_per_kwh";
}

Json tipping_json(const HomeRequest& read, Technology technology, const std::vector<TippingPoint>& points) {
  Json list = Json::array();
  for (const TippingPoint& point : points) {
    const std::string path = lever_path(read.home, technology, point.lever);
    const Json& assumptions = read.notes["assumptions"];
    const Json& input = *std::find_if(assumptions.begin(), assumptions.end(),
                                      [&path](const Json& each) { return each["path"] == path; });
    Json json = detail("path", path);
    json["value"] = input["value"].get<double>() * point.times_current;
    json["current"] = input["value"];
    json["direction"] = point.times_current > 1 ? "above" : "below";
    json["becomes"] = point.becomes_now ? "now" : "wait";
    list.push_back(std::move(json));
  }
  return list;
}

void add_advice(const HomeRequest& read, const HomeCase& built, const PlanValuation& plan, const Runner& runner,
                Json& result) {
  const double advice_share = read.tipping_points ? 0.13 : 1;
  const HomeAdvice advice = advise(read.home, built, plan, read.simulation, runner.part(0, advice_share));
  result["outlay_soon"] = outlay_soon(read.home, advice);
  Json& json = result["advice"];
  for (const Technology technology : kTechnologies) {
    const int index = component_of(technology);
    Json& entry = json[std::string(name_of(technology))] = advice_json(read.home, technology, advice[index]);
    if (!read.tipping_points || !can_buy(read.home, technology)) continue;
    const Runner stretch = runner.part(advice_share, 1).step(index, kTechnologies.size());
    entry["tipping_points"] =
        tipping_json(read, technology, tipping_points(read.home, built, plan, technology, read.simulation, stretch));
  }
}

/// The work after the plan itself, as a multiple of the plan's.
double comparison_work(const HomeRequest& read) {
  if (!read.advice) return 0;
  const double runs = 5 + (read.tipping_points ? kTippingRuns * kTechnologies.size() : 0);
  return 0.7 * runs * comparison_simulation(read.simulation).paths / read.simulation.paths;
}

void append_members(Json& to, const Json& from) {
  for (auto member = from.begin(); member != from.end(); ++member) to[member.key()] = *member;
}

Json answer_home(const HomeRequest& read, const Context& context) {
  const Home& home = read.home;
  HouseCache& cache = house_cache(context.memory);
  const HomeCase built = home_case(home, home_energy(home, cache));
  const double plan_work = read.bounds ? 4 : 1;
  const double plan_share = plan_work / (plan_work + comparison_work(read));
  PlanAnswer plan = answer_plan(built.project, read.simulation, read.bounds, context.runner.part(0, plan_share));
  fold_bookkeeping(plan.json);

  Json result = read.heading;
  if (read.advice) add_advice(read, built, plan.valuation, context.runner.part(plan_share, 1), result);
  result["planned_system"] = std::string(planned_kit(plan.valuation).name);
  result["value_at_todays_prices"] = value_at_todays_prices(home, built, plan.valuation.fixed_plan);
  result["deadlines"] = Json::array();
  for (const Deadline& deadline : built.deadlines) result["deadlines"].push_back(deadline_json(deadline));
  for (const Date date : built.dates) result["calendar_dates"].push_back(date_text(date));
  append_members(result, plan.json);
  const HouseYear& year = cache.year(home.house);
  result["site"] = site_json(home, year);
  result["demand"] = demand_json(home, year);
  result["demand"]["load_filled_share"] = read.load_filled_share ? Json(*read.load_filled_share) : Json();
  result["flows"] = flows_json(home, built.energy);
  append_members(result, read.notes);
  return result;
}

}  // namespace

HouseCache& house_cache(Memory& memory) {
  std::any& kept = memory["home"];
  if (!kept.has_value()) kept = HouseCache();
  return std::any_cast<HouseCache&>(kept);
}

Home read_home(const Field& request) { return read_home_request(request).home; }

Job prepare_home(const Field& request) {
  const auto read = std::make_shared<const HomeRequest>(read_home_request(request));
  // The size of the case does not depend on the energy in it, so one with none gives the budget without a simulation.
  const HomeEnergy no_energy{{}, {}, {1}, {KitFlows{}}};
  const double plan_work =
      check_plan_budget(request, home_case(read->home, no_energy).project, read->simulation, read->bounds);
  const double work = plan_work * (1 + (read->bounds ? 0.25 : 1) * comparison_work(*read)) + 5e6;
  check_budget(request["simulation"]["paths"], work, 0);
  return {work, [read](const Context& context) { return answer_home(*read, context); }};
}

Json home_with_defaults(const Field& request) {
  const HomeRequest read = read_home_request(request);
  Json filled = request.json();
  filled["today"] = read.heading["today"];
  if (!request["home"]["roofs"].present()) filled["home"]["roofs"].push_back(Json::object());
  for (const Json& input : read.notes["assumptions"]) {
    if (input["value"].is_null()) continue;
    const auto& path = input["path"].get_ref<const std::string&>();
    Json* at = &filled;
    for (std::size_t from = 1; from < path.size();) {
      const std::string name = path.substr(from, path.find('/', from) - from);
      at = at->is_array() ? &(*at)[static_cast<std::size_t>(name.front() - '0')] : &(*at)[name];
      from += name.size() + 1;
    }
    *at = input["value"];
  }
  return filled;
}

}  // namespace wattwhen
