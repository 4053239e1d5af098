#include <string>

#include "asking.h"

namespace wattwhen::asking {
namespace {

std::string refusal_of_text(const std::string& text) {
  const Json error = Json::parse(Engine(1).answer(text).json)["error"];
  return error["code"].get<std::string>() + " at " + error["path"].get<std::string>();
}

}  // namespace

TEST_CASE("A bad field of a timing case is refused at its path", "[api]") {
  struct Mistake {
    const char* path;
    const char* value;
    const char* code;
    const char* blamed = nullptr;  // If not the path itself.
  };
  const Json request = example("apartment-building-thresholds");
  for (const Mistake& mistake : {
           Mistake{"/format", "2", "unknown_format"},
           {"/analysis", R"("lsm")", "unknown_name"},
           {"/simulaton", "{}", "unknown_field"},
           {"/simulation", "[]", "wrong_type"},
           {"/simulation/paths", "0", "out_of_range"},
           {"/simulation/paths", "1e12", "out_of_range"},
           {"/simulation/paths", "10.5", "not_whole"},
           {"/simulation/seed", "-1", "out_of_range"},
           {"/finance/discount_rate", R"("0,05")", "wrong_type"},
           {"/finance/discount_rate", "5", "out_of_range"},
           {"/finance/discount_rate", "null", "wrong_type"},
           {"/finance/horizon_years", "30", "not_applicable"},
           {"/finance/decisions_per_year", "365", "too_large"},
           {"/market/factors/gas/volatility", "-0.1", "out_of_range"},
           {"/market/factors/gas/volatility", "4", "out_of_range"},
           {"/market/factors/gas/process", R"("walk")", "unknown_name"},
           {"/market/factors/gas/trend/start", "0", "out_of_range"},
           {"/market/factors/gas/trend/growth/1/0", "0", "not_rising"},
           {"/market/factors/gas/trend/growth/1/1", "2", "not_finite", "/market/factors/gas/trend"},
           {"/market/factors/feed_in/volatility", "0.1", "needs_process"},
           {"/market/factors/feed_in", "{}", "missing_field", "/market/factors/feed_in/trend"},
           {"/market/factors/a~1b", R"({"follows": "a/b"})", "circular", "/market/factors/a~1b/follows"},
           {"/market/factors/learning/trend/learning_rate", "1", "out_of_range"},
           {"/market/correlations", R"([["gas", "feed_in", 0.5]])", "needs_process", "/market/correlations/0/1"},
           {"/market/correlations", R"([["gas", "electricity", 1.5]])", "out_of_range", "/market/correlations/0/2"},
           {"/components/pv/cost", "-1", "out_of_range"},
           {"/components/pv/cost_factor", R"("lerning")", "unknown_name"},
           {"/components/pv/subsidy", "[[0, 30]]", "out_of_range", "/components/pv/subsidy/0/1"},
           {"/reference/purchases/oil", "1", "unknown_name"},
           {"/systems", "{}", "too_few"},
           {"/systems/pv/components/1", R"("boiler")", "duplicate"},
           {"/systems/pv/trigger", "[]", "too_few"},
           {"/systems/pv/trigger/0/to", "0.1", "out_of_range"},
           {"/systems/pv/trigger/0/step", "0", "out_of_range"},
           {"/systems/pv/trigger/0/step", "1e-8", "too_large"},
           {"/systems/heat_pump/trigger/0/step", "1e-5", "too_large", "/systems/heat_pump/trigger"},
       }) {
    CHECK(refusal_of(with(request, mistake.path, parsed(mistake.value))) ==
          std::string(mistake.code) + " at " + (mistake.blamed != nullptr ? mistake.blamed : mistake.path));
  }
}

TEST_CASE("Fields that do not go together are refused", "[api]") {
  const Json plan = example("family-house-plan");
  CHECK(refusal_of(with(
            plan, "/market/correlations",
            parsed(R"([["electricity", "gas", 0.9], ["gas", "pv_cost", 0.9], ["electricity", "pv_cost", -0.9]])"))) ==
        "impossible_correlations at /market/correlations");
  CHECK(refusal_of(with(plan, "/market/factors/electricity", parsed(R"({"follows": "heat_pump_tariff"})"))) ==
        "circular at /market/factors/electricity/follows");
  CHECK(refusal_of(with(plan, "/finance/max_wait_years", 31)) == "beyond_horizon at /finance/max_wait_years");
  CHECK(refusal_of(with(plan, "/components/tank", parsed(R"({"cost": 1})"))) ==
        "missing_field at /components/tank/lifetime_years");
  CHECK(refusal_of(with(example("family-house-lsmc"), "/analysis", "plan")) == "not_applicable at /finance/accounting");
  CHECK(refusal_of(with(with(plan, "/systems/pv/degradation", 0.01), "/simulation/paths", 2000000)) ==
        "too_large at /simulation/paths");
}

TEST_CASE("Text that is no request is refused where it breaks", "[api]") {
  CHECK(refusal_of_text(" \r\n") == "empty at ");
  CHECK(refusal_of_text("[]") == "wrong_type at ");
  CHECK(refusal_of_text(R"({"format": 1, "market": {"factors": [1, )") == "cut_short at /market/factors/1");
  CHECK(refusal_of_text(R"({"finance": {"discount_rate": NaN}})") == "invalid_json at /finance/discount_rate");
  CHECK(refusal_of_text(R"({"format": 1e999})") == "not_finite at /format");
  CHECK(refusal_of_text(R"({"format": 1, "format": 1})") == "duplicate_field at /format");
  CHECK(refusal_of_text("{\"name\": \"W\xe4rme\"}") == "invalid_json at /name");
  CHECK(refusal_of_text(std::string("{  }\0junk", 9)) == "invalid_json at ");
  CHECK_THAT(refusal_of_text(std::string(100000, '[')), Catch::StartsWith("too_deep at /0/0/"));
  CHECK(refusal_of_text(std::string(kMaxRequestBytes + 1, ' ')) == "too_large at ");
}

TEST_CASE("A request reads the same however an editor saved it", "[api]") {
  Json request = with(example("bermudan-put-lsmc"), "/simulation/paths", 100);
  request["systems"]["@"] = request["systems"]["put"];
  std::string utf8;
  std::u16string utf16;
  for (const char letter : request.dump(1)) {
    const bool is_name = letter == '@';
    utf8 += is_name ? "Wärme€🏠" : letter == '\n' ? "\r\n" : std::string(1, letter);
    utf16 += is_name ? u"Wärme€🏠" : std::u16string(1, letter);
  }
  const Answer plain = Engine(1).answer(utf8);
  REQUIRE(Json::parse(plain.json)["systems"].contains("Wärme€🏠"));
  CHECK((Engine(1).answer("\xef\xbb\xbf" + utf8).json == plain.json));

  const bool big_endian = GENERATE(false, true);
  std::string bytes;
  for (const char16_t unit : (GENERATE(false, true) ? u"\ufeff" : u"") + utf16) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit & 0xff);
    bytes += static_cast<char>(big_endian ? unit & 0xff : unit >> 8);
  }
  CHECK((Engine(1).answer(bytes).json == plain.json));
}

}  // namespace wattwhen::asking
