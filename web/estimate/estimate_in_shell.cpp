// What the shell asks of the Estimate feature: links, keys, files and state.
#include "core/format/text_decoding.hpp"
#include "core/plan/numbers.hpp"
#include "web/estimate/estimate.hpp"

namespace planloom::web::estimate {

extern const Feature feature{"estimate",      "Estimate", "Work out a building's rooms from its outside.",
                             Purpose::design, "",         make_model<Estimate>};

void Estimate::open(const Link& link) { link.estimate ? load(*link.estimate) : resume(); }

std::vector<Shortcut> Estimate::shortcuts() {
  return {
      {{"Ctrl+z"}, "Ctrl+Z", "Undo", on<[](Estimate& estimate) { estimate.undo(); }>},
      {{"Ctrl+y", "Ctrl+Z"}, "Ctrl+Y", "Redo", on<[](Estimate& estimate) { estimate.redo(); }>},
  };
}

std::vector<Export> Estimate::exports() {
  const auto save = [this](std::string_view format) { export_as(format); };
  return {{"This layout",
           "DXF and GeoJSON are in the building's own coordinates.",
           "the layout",
           {"svg", "dxf", "geojson"},
           save},
          {"The building",
           "Its outside, as a file that can be edited and opened again.",
           "the building",
           {"json"},
           save}};
}

void Estimate::report(State& state) const {
  state.set_progress(is_running(), !is_running(),
                     interiors_.reason.empty() ? interiors_.candidates.size() : 0);
}

Claim Estimate::claim(std::string_view file) const {
  for (const std::string_view word : {"\"coordinates\"", "\"storeys\""}) {
    if (file.find(word) != std::string_view::npos) return Claim::certain;
  }
  return shell.shows(*this) ? Claim::on_show : Claim::none;
}

void Estimate::open_file(std::string_view file) {
  if (file.size() > largest_building_file)
    throw InputError("The file is too large. The limit is " + with_commas(largest_building_file) + " bytes.");
  file_ = decode_text(file);
  buildings_in_file_ = 0;
  link_.without.clear();
  link_.style.clear();
  turn_to(0);
}

void Estimate::restore(const std::string& key, const std::string& stored) {
  const std::optional<EstimateLink> building = key == "building" ? parse_link(stored).estimate : std::nullopt;
  if (!building) return;
  own_ = building;
  if (!has_run_) link_ = *building;
}

}  // namespace planloom::web::estimate
