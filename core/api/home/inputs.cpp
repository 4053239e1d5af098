#include "api/home/inputs.h"

#include <algorithm>
#include <cmath>

namespace wattwhen {
namespace {

constexpr std::string_view kRoofPrefix = "/home/roofs/";
constexpr int kMostRoofs = 8;
/// A roof's size may be given in watts by mistake, which the reader mends.
constexpr Range kRoofInWatts{300, 100000};

/// Fields that have readers of their own.
constexpr std::string_view kOtherHomeFields[] = {
    "/format",     "/analysis", "/today",          "/country", "/currency",  "/exchange_rate", "/rules",
    "/simulation", "/bounds",   "/tipping_points", "/advice",  "/home/load", "/home/weather",  "/home/roofs/N/series"};

std::string pattern_of(std::string path) {
  if (path.starts_with(kRoofPrefix)) path[kRoofPrefix.size()] = 'N';
  return path;
}

const InputSpec* find_input(std::string_view pattern) {
  for (const InputSpec& spec : home_input_table()) {
    if (spec.path == pattern) return &spec;
  }
  return nullptr;
}

const InputSpec& input_at(const std::string& path) { return *find_input(pattern_of(path)); }

std::vector<std::string_view> split_at(std::string_view text, char separator) {
  std::vector<std::string_view> words;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(separator));
    if (!word.empty()) words.push_back(word);
    text.remove_prefix(std::min(word.size() + 1, text.size()));
  }
  return words;
}

/// The names that may stand in the object at `pattern`.
std::vector<std::string_view> names_under(const std::string& pattern) {
  std::vector<std::string_view> names;
  const auto add = [&names, prefix = pattern + '/'](std::string_view path) {
    if (!path.starts_with(prefix)) return;
    path.remove_prefix(prefix.size());
    path = path.substr(0, path.find('/'));
    if (std::find(names.begin(), names.end(), path) == names.end()) names.push_back(path);
  };
  for (const std::string_view path : kOtherHomeFields) add(path);
  for (const InputSpec& spec : home_input_table()) add(spec.path);
  return names;
}

bool takes_whole_numbers(const InputSpec& spec) {
  return spec.unit == "count" || spec.unit == "year" || spec.unit == "months" || spec.path == "/finance/horizon_years";
}

/// Four digits are all that a derived default can claim.
double to_four_digits(double number) {
  if (number == 0) return 0;
  const double scale = std::pow(10, 3 - std::floor(std::log10(std::abs(number))));
  return scale >= 1 ? std::round(number * scale) / scale : std::round(number);
}

}  // namespace

Json detail(const char* name, Json value) {
  Json details = Json::object();
  details[name] = std::move(value);
  return details;
}

HomeInputs::HomeInputs(const Field& request, const RulesFile& rules) : request_(request), rules_(rules) {
  check_members(request, "");
}

void HomeInputs::check_members(const Field& object, const std::string& pattern) const {
  const std::vector<std::string_view> names = names_under(pattern);
  if (names.empty()) return;
  object.allow(names);
  for (const std::string_view name : names) {
    const Field member = object[name];
    if (!member.present()) continue;
    const std::string below = pattern + '/' + std::string(name);
    if (const InputSpec* spec = find_input(below)) {
      check_value(member, *spec);
    } else if (below == "/home/roofs") {
      for (const Field& roof : member.items(0, kMostRoofs)) check_members(roof, below + "/N");
    } else {
      check_members(member, below);
    }
  }
}

void HomeInputs::check_value(const Field& value, const InputSpec& spec) const {
  const Json& json = value.json();
  if (spec.unit == "flag") {
    static_cast<void>(value.flag());
  } else if (spec.unit == "text") {
    static_cast<void>(value.text());
  } else if (spec.unit == "choice") {
    static_cast<void>(value.choice(split_at(spec.choices, ' ')));
  } else if (spec.unit != "kwp" || !json.is_number() || json < kRoofInWatts.min || json > kRoofInWatts.max) {
    static_cast<void>(takes_whole_numbers(spec) ? value.whole_number(range_of(spec)) : value.number(range_of(spec)));
  }
}

double HomeInputs::scale_of(const InputSpec& spec) const {
  return spec.unit.starts_with("money") ? rules_.exchange_rate() : 1;
}

Range HomeInputs::range_of(const InputSpec& spec) const {
  return {spec.min * scale_of(spec), spec.max * scale_of(spec)};
}

Field HomeInputs::field(std::string_view path) const {
  Field at = request_;
  for (const std::string_view name : split_at(path, '/')) {
    const bool is_item = at.present() && at.json().is_array();
    at = is_item ? at.items(0, kMostRoofs)[static_cast<std::size_t>(name.front() - '0')] : at[name];
  }
  return at;
}

Json& HomeInputs::record(const std::string& path, Json value, Json fallback) {
  const InputSpec& spec = input_at(path);
  Json entry = detail("path", path);
  entry["value"] = std::move(value);
  entry["unit"] = std::string(spec.unit);
  entry["set_by_user"] = field(path).present();
  entry["default"] = std::move(fallback);
  if (spec.max > spec.min) {
    entry["min"] = range_of(spec).min;
    entry["max"] = range_of(spec).max;
  }
  for (const std::string_view choice : split_at(spec.choices, ' ')) entry["choices"].push_back(std::string(choice));
  rules_.cite(rules_.default_for(spec.path), entry);
  assumptions_.push_back(std::move(entry));
  return assumptions_.back();
}

double HomeInputs::default_number(const std::string& path, DefaultBy by) const {
  const InputSpec& spec = input_at(path);
  Field value = rules_.default_for(spec.path)["value"];
  if (value.json().is_object()) value = value[by.name];
  const Range range{spec.min, spec.max};
  if (!value.json().is_array()) return scale_of(spec) * value.number(range);
  return scale_of(spec) * to_four_digits(std::clamp(read_curve(value).at(by.size), range.min, range.max));
}

void HomeInputs::credit_last_to(const char* source) {
  Json entry = detail("source", source);
  entry["date"] = rules_.section("date").text();
  entry["status"] = "assumed";
  rules_.cite(Field(entry), assumptions_.back());
}

void HomeInputs::record_number(const std::string& path, double value, double fallback) {
  record(path, value, fallback);
}

double HomeInputs::number(const std::string& path, DefaultBy by) {
  const double fallback = default_number(path, by);
  const double value = field(path).number(range_of(input_at(path)), fallback);
  record_number(path, value, fallback);
  return value;
}

double HomeInputs::number_or(const std::string& path, double derived) {
  const Range range = range_of(input_at(path));
  const double fallback = std::clamp(to_four_digits(derived), range.min, range.max);
  const double value = field(path).number(range, fallback);
  record_number(path, value, fallback);
  return value;
}

std::optional<double> HomeInputs::optional(const std::string& path, std::optional<double> from_rules) {
  const Field given = field(path);
  Json& entry = record(path, given.present() ? given.json() : Json(), Json());
  if (from_rules) entry["from_rules"] = to_four_digits(*from_rules);
  return given.present() ? std::optional(given.json().get<double>()) : std::nullopt;
}

bool HomeInputs::flag(const std::string& path) {
  const bool fallback = rules_.default_for(path)["value"].flag();
  const bool value = field(path).flag(fallback);
  record(path, value, fallback);
  return value;
}

std::string HomeInputs::text(const std::string& path) {
  const Field fallback = rules_.default_for(path)["value"];
  check_value(fallback, input_at(path));
  return text_or(path, fallback.text());
}

std::string HomeInputs::text_or(const std::string& path, const std::string& derived) {
  const Field given = field(path);
  std::string value = given.present() ? given.text() : derived;
  record(path, value, derived);
  return value;
}

void HomeInputs::warn(std::string_view path, std::string code, const std::string& cause, Json details) {
  warnings_.push_back(to_json(field(path).problem(std::move(code), cause, std::move(details))));
}

void HomeInputs::expect_usual(const std::string& path, Range usual) {
  const Field given = field(path);
  const double scale = scale_of(input_at(path));
  usual = {to_four_digits(usual.min * scale), to_four_digits(usual.max * scale)};
  if (!given.present() || (given.json() >= usual.min && given.json() <= usual.max)) return;
  Json details = detail("min", usual.min);
  details["max"] = usual.max;
  warn(path, "unusual_value", "is unusual: most lie from " + number_text(usual.min) + " to " + number_text(usual.max),
       details);
}

}  // namespace wattwhen
