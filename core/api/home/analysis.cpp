#include "api/home/analysis.h"

#include <algorithm>
#include <memory>

#include "api/home/inputs.h"
#include "api/home/json.h"
#include "api/home/memory.h"
#include "api/home/sizes.h"
#include "api/market_reader.h"
#include "api/plan_analysis.h"
#include "home/fill.h"
#include "home/home_plan.h"
#include "home/stories.h"
#include "home/tipping.h"
#include "rules/rule_book.h"

namespace wattwhen {
namespace {

constexpr int kHomePaths = 16384;
constexpr double kMostTimedTechnologies = 3;
constexpr double kSizingWork = 2e7;  // Of one size.

struct HomeRequest {
  std::shared_ptr<const RuleBook> book;
  HomeInputs as_asked;  ///< Before any sizing.
  FilledHome room;      ///< The same.
  HomeInputs inputs;
  FilledHome filled;
  Simulation simulation;
  bool bounds = false;
  bool advice = true;
  bool tipping_points = false;
  bool decision_map = false;
  bool tariffs = false;
  Sizes given_sizes;
  Json question;  ///< The request without its follow-ups.
  Json heading;   ///< What the result says before any figure.
};

std::string read_currency(const Field& currency) {
  if (!currency.present()) return "EUR";
  const std::string& code = currency.text();
  if (code.size() != 3 || code.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") != std::string::npos) {
    currency.refuse("unknown_name", "must be a code of three capitals, such as CHF");
  }
  return code;
}

bool uses_money_default(const std::vector<Assumption>& assumptions) {
  return std::any_of(assumptions.begin(), assumptions.end(), [](const Assumption& each) {
    return !each.set_by_user && each.spec->is_money() && each.value > Value(0.0);
  });
}

FilledHome fill_or_refuse(const Field& request, const HomeInputs& inputs, const RuleBook& book) {
  try {
    return fill_home(inputs, book);
  } catch (InputProblem& problem) {
    problem.path.insert(0, request.path());
    throw refusal_of(problem);
  }
}

void write_notes(const FilledHome& filled, const RuleBook& book, Json& result) {
  Json& warnings = result["warnings"] = Json::array();
  for (const InputProblem& warning : filled.warnings) warnings.push_back(to_json(refusal_of(warning)));
  for (const Assumption& each : filled.assumptions) result["assumptions"].push_back(assumption_json(each, book));
  for (const auto& [name, source] : book.facts) {
    Json fact = Json::object();
    fact["name"] = name;
    write_source(source, fact);
    result["facts"].push_back(std::move(fact));
  }
}

void resize(const Sizes& sizes, HomeRequest& read) {
  read.inputs = Resizer(read.as_asked, read.room.home).with(sizes);
  read.filled = fill_resized(read.inputs, *read.book, read.room, sizes);
}

HomeRequest read_home_request(const Field& request) {
  const std::shared_ptr<const RuleBook> book = read_rule_book(request);
  HomeRequest read;
  read.book = book;
  read.inputs = read.as_asked = read_home_inputs(request, *book);
  FilledHome& room = read.room = fill_or_refuse(request, read.inputs, *book);
  read.simulation = read_simulation(request["simulation"], kHomePaths);
  read.bounds = request["bounds"].flag();
  read.advice = request["advice"].flag(true);
  read.tipping_points = request["tipping_points"].flag();
  read.decision_map = request["decision_map"].flag();
  read.tariffs = request["tariffs"].flag();
  if (read.advice && !read.bounds) read.question = without_follow_ups(request.json());

  const std::string currency = read_currency(request["currency"]);
  if (currency != "EUR" && !request["exchange_rate"].present() && uses_money_default(room.assumptions)) {
    room.warnings.push_back(
        {"/exchange_rate", "default_in_euros", "is not given, so the defaults' euros count as " + currency});
  }
  read.heading["seed"] = read.simulation.seed;
  read.heading["today"] = date_text(room.home.today);
  read.heading["calendar_year"] = calendar_year(room.home.today);
  read.heading["currency"] = currency;
  read.heading["money"] = "real";
  read.heading["rules"]["country"] = book->national ? book->country : "other";
  read.heading["rules"]["date"] = date_text(book->date);
  read.heading["rules"]["stale"] = room.stale_rules;
  read.given_sizes = read_given_sizes(request["sizes"], room.home);
  read.filled = room;
  if (read.inputs.sizes) resize(read.given_sizes, read);
  return read;
}

/// For one technology.
int trial_runs(const HomeRequest& read) {
  return read.advice ? (read.tipping_points ? kTippingRuns : 0) + (read.decision_map ? kMapRuns : 0) : 0;
}

void add_advice(const HomeRequest& read, const HomeCase& built, const PlanValuation& plan, const Runner& runner,
                Json& result) {
  const Home& home = read.filled.home;
  const HomeAdvice advice = advise(home, built, plan);
  result["outlay_soon"] = outlay_soon(home, advice);
  write_first_order(home, first_order(home, built, advice), result);
  const std::vector<bool> firm = firm_kinds(home, built, plan);
  std::vector<Trials> trials;
  std::vector<std::string> tried;
  Json& json = result["advice"];
  for (const Technology* each : technologies()) {
    const Technology& technology = *each;
    const int index = technology.index();
    if (!technology.is_listed(home)) continue;
    Json& entry = json[std::string(technology.name)] = advice_json(home, built.energy, technology, advice[index]);
    if (technology.in(home).buyable()) entry["firm"] = static_cast<bool>(firm[index]);
    if (const auto check = check_quote(home, built, technology, advice[index])) entry["quote"] = quote_json(*check);
    if (trial_runs(read) == 0 || !technology.in(home).buyable() || technology.is_first_step()) continue;
    trials.emplace_back(read.inputs, *read.book, built, plan, technology, read.simulation);
    tried.emplace_back(technology.name);
  }
  const double split = read.tipping_points && !trials.empty() ? 1.0 * kTippingRuns / trial_runs(read) : 0;
  const auto points =
      Trials::tipping_points(read.tipping_points ? trials : std::vector<Trials>(), runner.part(0, split));
  for (std::size_t i = 0; i < trials.size(); ++i) {
    const Runner stretch = runner.part(split, 1).step(static_cast<int>(i), static_cast<int>(trials.size()));
    if (read.tipping_points) json[tried[i]]["tipping_points"] = tipping_json(points[i]);
    if (read.decision_map) json[tried[i]]["map"] = map_json(trials[i].map(stretch));
  }
}

/// The work after the plan itself, as a multiple of the plan's.
double comparison_work(const HomeRequest& read) {
  return kMostTimedTechnologies * trial_runs(read) * trial_simulation(read.simulation).paths / read.simulation.paths;
}

void append_members(Json& to, Json from) {
  for (auto member = from.begin(); member != from.end(); ++member) to[member.key()] = std::move(*member);
}

/// The warnings and the default that are known only once the house is simulated.
void add_simulated_notes(const Home& home, const HomeEnergy& energy, const Kit& planned, Json& result) {
  std::vector<InputProblem> warnings;
  for (const Technology* technology : technologies()) technology->warn(home, energy, warnings);
  for (const InputProblem& warning : warnings) result["warnings"].push_back(to_json(refusal_of(warning)));
  for (Json& input : result["assumptions"]) {
    if (input["path"] != "/prices/heat_pump_meter" || input["set_by_user"] == true) continue;
    input["value"] = input["default"] =
        meter_name(home, energy, kit_with(planned.bits | 1U << air_heat_pump().index()));
  }
}

/// `kept` gets the plan, unless it has it already.
Json answer_home(const HomeRequest& read, const Context& context, KeptPlan& kept) {
  const Home& home = read.filled.home;
  HouseCache& cache = house_cache(context.memory);
  const HomeCase built = home_case(home, home_energy(home, cache));
  const double plan_work = read.bounds ? 4 : 1;
  const double plan_share = plan_work / (plan_work + comparison_work(read));
  const double valued = plan_share / plan_work;
  if (!kept.plan) {
    kept.plan = plan_home(home, built, read.simulation, Detail::full, context.runner.part(0, valued),
                          read.bounds ? PricePathUse::all : PricePathUse::as_needed);
  }
  const PlanValuation& plan = *kept.plan;
  Json of_plan = plan_json(built.project, read.simulation, plan, read.bounds, context.runner.part(valued, plan_share));
  fold_bookkeeping(of_plan);
  add_quota_to_fan(home, of_plan["fans"]["fuel"]);

  Json result = read.heading;
  if (read.advice) add_advice(read, built, plan, context.runner.part(plan_share, 1), result);
  result["planned_system"] = planned_kit(plan).name;
  result["value_at_todays_prices"] = value_at_todays_prices(home, built, plan.fixed_plan);
  result["end_credit"] = end_credit(plan);
  result["stories"] = stories_json(stories_of(home, built.project), plan);
  result["deadlines"] = Json::array();
  for (const Deadline& deadline : built.deadlines) result["deadlines"].push_back(deadline_json(home, deadline));
  for (const Date date : built.dates) result["calendar_dates"].push_back(date_text(date));
  append_members(result, std::move(of_plan));
  if (read.bounds) {
    const double upper_bound = result["plan"]["upper_bound"];
    result["bound_gap"] = std::max(upper_bound - plan.value.mean, 0.0);
  }
  const HouseYear& year = cache.year(home.house);
  result["site"] = site_json(home, year);
  result["demand"] = demand_json(home, year);
  result["demand"]["load_filled_share"] = home.load_filled_share ? Json(*home.load_filled_share) : Json();
  result["flows"] = flows_json(home, built.energy);
  if (read.tariffs) {
    const bool pays_bills = home.household.role != Role::landlord;
    result["tariffs"] = pays_bills ? tariffs_json(compare_tariffs(read.inputs, *read.book)) : Json();
  }
  write_notes(read.filled, *read.book, result);
  add_simulated_notes(home, built.energy, planned_kit(plan), result);
  return result;
}

bool needs_sizing(const HomeRequest& read) { return read.inputs.sizes || read.filled.home.house.plug_in_place; }

Json answer_sized_home(HomeRequest read, const Context& context, KeptPlan& kept) {
  const double share = 1 / (2 + comparison_work(read) + (read.bounds ? 3 : 0));
  if (!kept.plan) {
    kept.sizing = choose_sizes(read.as_asked, *read.book, read.given_sizes, read.simulation,
                               house_cache(context.memory), context.runner.part(0, share));
  }
  resize(kept.sizing.best, read);
  Json result = answer_home(read, {context.runner.part(share, 1), context.memory}, kept);
  result["sizes"] = sizes_json(read.filled.home, kept.sizing, result["plan"]["value"].get<double>());
  return result;
}

Json answer_request(const HomeRequest& read, const Context& context) {
  KeptPlan own;
  const bool follows_up = read.tipping_points || read.decision_map || read.tariffs;
  KeptPlan& kept = read.question.is_null() ? own : kept_plan(context.memory, read.question, follows_up);
  return needs_sizing(read) ? answer_sized_home(read, context, kept) : answer_home(read, context, kept);
}

}  // namespace

Home read_home(const Field& request) { return read_home_request(request).filled.home; }

Job prepare_home(const Field& request) {
  const auto read = std::make_shared<const HomeRequest>(read_home_request(request));
  // A home's risks are few, and fewer paths make up for most of their work.
  Project plain = home_case(read->filled.home, no_energy()).project;
  plain.risks = {};
  std::erase_if(plain.contract.vintages, [](const Vintage& vintage) { return vintage.state > 0; });
  const double plan_work = 2 * check_plan_budget(request, plain, read->simulation, read->bounds);
  const double work = plan_work * (1 + (read->bounds ? 0.25 : 1) * comparison_work(*read)) + 5e6 +
                      (needs_sizing(*read) ? kSizingRuns * kSizingWork : 0);
  check_budget(request["simulation"]["paths"], work, 0);
  return {work, [read](const Context& context) { return answer_request(*read, context); }};
}

Json home_with_defaults(const Field& request) {
  const HomeRequest read = read_home_request(request);
  Json filled = request.json();
  filled["today"] = read.heading["today"];
  if (!request["home"]["roofs"].present()) filled["home"]["roofs"].push_back(Json::object());
  for (const Assumption& assumption : read.filled.assumptions) {
    const Json input = assumption_json(assumption, *read.book);
    if (input["value"].is_null()) continue;
    const auto& path = input["path"].get_ref<const std::string&>();
    Json* at = &filled;
    for (std::size_t from = 1; from < path.size();) {
      const std::string name = path.substr(from, path.find('/', from) - from);
      if (at->is_boolean()) *at = Json::object();
      at = at->is_array() ? &(*at)[static_cast<std::size_t>(name.front() - '0')] : &(*at)[name];
      from += name.size() + 1;
    }
    *at = input["value"];
  }
  return filled;
}

}  // namespace wattwhen
