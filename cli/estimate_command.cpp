#include "cli/estimate_command.hpp"

#include <fmt/core.h>

#include "cli/input_file.hpp"
#include "cli/progress_line.hpp"
#include "core/estimate/json_output.hpp"
#include "core/estimate/layout_tree.hpp"
#include "core/estimate/report.hpp"
#include "core/format/link.hpp"
#include "core/format/text_decoding.hpp"
#include "core/plan/input_error.hpp"

namespace planloom::cli {
namespace {

std::string read_buildings_text(EstimateOptions& options, const Console& console) {
  if (options.input.empty())
    throw InputError(
        "The building is missing. Give a JSON or GeoJSON file, a link, or an example such as gibson-1.");
  if (auto bytes = read_if_file(options.input, console, largest_building_file)) return std::move(*bytes);
  if (options.input.find('#') != std::string::npos) {
    const std::optional<EstimateLink> link = parse_link(options.input).estimate;
    if (!link) throw InputError("That link holds no building.");
    if (options.style.empty()) options.style = link->style;
    if (options.without.empty()) options.without = link->without;
    if (options.grammar.empty()) options.grammar = link->grammar;
    options.needs.insert(options.needs.begin(), link->needs.begin(), link->needs.end());
    if (link->building) return *link->building;
    options.input = link->example;
  }
  if (options.input.find_first_of("./") != std::string::npos)
    throw InputError(fmt::format("There is no file {}.", quote(options.input)));
  return std::string(estimate::example_text(options.input));
}

// A built-in name stays as it is. A file is looked for beside `beside` too.
std::string grammar_in(const std::string& argument, const Console& console, const std::string& beside = "") {
  if (argument.find('{') != std::string::npos || argument.find_first_of("./") == std::string::npos)
    return argument;
  for (const std::string& path : {beside.substr(0, beside.rfind('/') + 1) + argument, argument}) {
    if (const std::optional<std::string> bytes = read_if_file(path, console, 2 * longest_grammar + 2)) {
      const grammar::Interpreter checked(*bytes);
      return decode_unicode(*bytes);
    }
  }
  throw InputError(fmt::format("There is no file {}.", quote(argument)));
}

std::string line_of(const estimate::Outcome& outcome, bool has_ceiling) {
  std::string line = estimate::outcome_json(outcome);
  if (has_ceiling && outcome.record.truth.empty())
    throw InputError("Option ceiling needs a building that has its truth.");
  return has_ceiling
             ? line.insert(line.size() - 1, fmt::format(",\"ceiling\":{:.4f}", estimate::ceiling_of(outcome)))
             : line;
}

// A fault in the grammar or the style is the run's, and not one building's.
class Styles {
 public:
  Styles(const EstimateOptions& options, const Console& console)
      : grammar_(grammar_in(options.grammar, console)) {
    if (!options.style.empty()) given_ = checked(style_in(options.style, console));
  }

  const estimate::Style& for_record(const estimate::Record& record) {
    if (given_) return *given_;
    const std::string name = estimate::style_for(record);
    if (!usual_.contains(name)) usual_[name] = checked(estimate::built_in_style(name));
    return usual_[name];
  }

 private:
  estimate::Style checked(estimate::Style style) const {
    if (!grammar_.empty()) style = with_grammar(std::move(style), grammar_);
    estimate::interpreter_for(style);
    return style;
  }

  std::string grammar_;
  std::optional<estimate::Style> given_;
  std::map<std::string, estimate::Style> usual_;
};

void draw_outcomes(const std::vector<estimate::Outcome>& outcomes, const EstimateOptions& options,
                   const Console& console) {
  const auto candidate = static_cast<size_t>(options.candidate.value_or(1) - 1);
  if (options.format == "geojson") console.out << estimate::outcomes_geojson(outcomes, candidate);
  if (options.format == "dxf") console.out << estimate::outcomes_dxf(outcomes, candidate);
  if (options.format == "svg") console.out << estimate::outcomes_svg(outcomes, candidate);
}

}  // namespace

estimate::Style style_in(const std::string& argument, const Console& console) {
  std::optional<std::string> bytes;
  if (argument.starts_with('{')) bytes = argument;
  if (!bytes && argument.find('.') != std::string::npos)
    bytes = read_if_file(argument, console, largest_building_file);
  if (!bytes) return estimate::built_in_style(argument);
  estimate::Json json = estimate::parse_json(*bytes);
  if (estimate::member(json, "grammar").is_string())
    json["grammar"] = grammar_in(json["grammar"], console, argument.starts_with('{') ? "" : argument);
  return estimate::read_style(estimate::json_line(json));
}

void estimate_buildings(const EstimateOptions& given, const Console& console) {
  EstimateOptions options = given;
  std::vector<estimate::Record> records =
      estimate::read_buildings(read_buildings_text(options, console), options.units);
  Styles styles(options, console);
  const std::set<std::string> off = estimate::constraint_ids(options.without);
  if (options.ceiling && options.format != "json") throw InputError("Option ceiling goes only with JSON.");
  if (options.candidate == 0U) throw InputError("Option candidate counts from 1.");
  const std::optional<double> street =
      options.street.empty() ? std::nullopt : std::optional(estimate::parse_street(options.street));
  if (std::ranges::all_of(records, [](const estimate::Record& record) { return !record.fault.empty(); }))
    throw InputError(records.front().name + ": " + records.front().fault);

  std::vector<estimate::Outcome> outcomes;
  ProgressLine progress(console, true);
  size_t guesses = 0;
  for (size_t index = 0; index < records.size() && console.out.good(); ++index) {
    estimate::Record& record = records[index];
    if (street) record.building.street = street;
    if (options.baseline) record.building = estimate::blinded(std::move(record.building));
    const estimate::Style& style = styles.for_record(record);
    estimate::Outcome outcome = estimate::outcome_of(std::move(record), style, off, options.needs);
    // A fault of the user's needs or grammar is bad input, where there is no other building to go on to.
    if (!outcome.estimate && records.size() == 1 &&
        (!options.needs.empty() || style.grammar.find('{') != std::string::npos))
      throw InputError(outcome.record.fault);
    guesses += outcome.estimate && !outcome.estimate->site.street_guess.empty() ? 1 : 0;
    const std::string& trouble = outcome.estimate ? outcome.estimate->reason : outcome.record.fault;
    if (!trouble.empty()) {
      progress.wipe();
      console.err << outcome.record.name << ": " << trouble << '\n';
    }
    if (options.format == "json") console.out << line_of(outcome, options.ceiling) << '\n';
    if (outcome.estimate) outcome.estimate->findings.tree = {};
    if (options.format != "json") outcomes.push_back(std::move(outcome));
    progress.show(static_cast<double>(index + 1) / static_cast<double>(records.size()));
  }
  progress.wipe();
  draw_outcomes(outcomes, options, console);
  if (guesses > 0) console.err << "The street side was guessed. Option street sets it.\n";
}

}  // namespace planloom::cli
