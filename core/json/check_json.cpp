#include "core/json/check_json.hpp"

#include <nlohmann/json.hpp>

#include "core/format/plan_code.hpp"
#include "core/format/plan_text.hpp"

namespace planloom {

std::string check_json(const CheckReport& report, const std::string& site) {
  nlohmann::ordered_json json{{"right", report.is_right()},
                              {"plans", report.plans},
                              {"wanted", report.wanted},
                              {"steps", report.steps},
                              {"dead_ends", report.dead_ends}};
  for (size_t kind = 0; const char* name : {"missing", "extra", "twice"}) {
    const Finding& finding = report.findings[kind++];
    json[name]["count"] = finding.count;
    if (finding.count == 0) continue;
    json[name]["smallest"] = nlohmann::ordered_json::parse(plan_json(parse_plan_code(finding.plan, "plan")));
    json[name]["sentence"] = finding.sentence;
    json[name]["link"] = site + finding.link;
  }
  return json.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
}

}  // namespace planloom
