#include "core/format/csv.hpp"

#include "core/format/plan_code.hpp"
#include "core/format/text_decoding.hpp"
#include "core/plan/facts.hpp"
#include "core/plan/utf8.hpp"

namespace planloom {

std::string csv_row(const std::vector<std::string>& fields) {
  std::string row;
  for (const std::string& given : fields) {
    std::string field = printable(given);
    if (trimmed(field).find_first_of("=+-@") == 0) field.insert(0, "'");
    // Some spreadsheets split at semicolons, whatever the file says.
    const bool needs_quotes = field.find_first_of(",;\"") != std::string::npos;
    for (size_t at = 0; (at = field.find('"', at)) != std::string::npos; at += 2) field.insert(at, "\"");
    row += needs_quotes ? '"' + field + "\"," : field + ',';
  }
  row.back() = '\n';
  return row;
}

std::string plan_csv_header() { return "grid,rooms,class,symmetry,plan,link\n"; }

std::string plan_csv_row(const Plan& plan, std::string_view link) {
  const Facts facts = facts_of(plan);
  std::vector<std::string> fields;
  fields.reserve(facets.size() + 2);
  for (const Facet facet : facets) fields.push_back(facts.value(facet).id);
  // As a code, because a spreadsheet would take "2 / 1" for a date.
  fields.push_back(plan_code(plan));
  fields.emplace_back(link);
  return csv_row(fields);
}

}  // namespace planloom
