#include "cli/estimate_command.hpp"

#include <fmt/core.h>

#include "cli/input_file.hpp"
#include "cli/progress_line.hpp"
#include "core/estimate/report.hpp"
#include "core/format/link.hpp"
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
    if (link->building) return *link->building;
    options.input = link->example;
  }
  if (options.input.find_first_of("./") != std::string::npos)
    throw InputError(fmt::format("There is no file {}.", quote(options.input)));
  return std::string(estimate::example_text(options.input));
}

class Styles {
 public:
  Styles(const std::string& wanted, const Console& console) {
    if (wanted.empty()) return;
    std::optional<std::string> bytes;
    if (wanted.starts_with('{')) bytes = wanted;
    if (!bytes && wanted.find('.') != std::string::npos)
      bytes = read_if_file(wanted, console, largest_building_file);
    given_ = bytes ? estimate::read_style(*bytes) : estimate::built_in_style(wanted);
  }

  estimate::Style for_record(const estimate::Record& record) const {
    return given_ ? *given_ : estimate::built_in_style(estimate::style_for(record));
  }

 private:
  std::optional<estimate::Style> given_;
};

}  // namespace

void estimate_buildings(const EstimateOptions& given, const Console& console) {
  EstimateOptions options = given;
  std::vector<estimate::Record> records =
      estimate::read_buildings(read_buildings_text(options, console), options.units);
  const Styles styles(options.style, console);
  const std::set<std::string> off = estimate::constraint_ids(options.without);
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
    const estimate::Style style = styles.for_record(record);
    estimate::Outcome outcome = estimate::outcome_of(std::move(record), style, off);
    guesses += outcome.estimate && !outcome.estimate->site.street_guess.empty() ? 1 : 0;
    const std::string& trouble = outcome.estimate ? outcome.estimate->reason : outcome.record.fault;
    if (!trouble.empty()) {
      progress.wipe();
      console.err << outcome.record.name << ": " << trouble << '\n';
    }
    if (options.format == "json") console.out << estimate::outcome_json(outcome) << '\n';
    if (outcome.estimate) outcome.estimate->findings.tree = {};
    if (options.format != "json") outcomes.push_back(std::move(outcome));
    progress.show(static_cast<double>(index + 1) / static_cast<double>(records.size()));
  }
  progress.wipe();
  const auto candidate = static_cast<size_t>(options.candidate.value_or(1) - 1);
  if (options.format == "geojson") console.out << estimate::outcomes_geojson(outcomes, candidate);
  if (options.format == "dxf") console.out << estimate::outcomes_dxf(outcomes, candidate);
  if (options.format == "svg") console.out << estimate::outcomes_svg(outcomes, candidate);
  if (guesses > 0) console.err << "The street side was guessed. Option street sets it.\n";
}

}  // namespace planloom::cli
