#include "web/app/exports.hpp"

#include <fmt/core.h>

#include "core/format/csv.hpp"
#include "core/format/drawing.hpp"
#include "core/format/mesh.hpp"
#include "core/format/plan_text.hpp"
#include "core/plan/numbers.hpp"
#include "core/plan/symmetry_group.hpp"

namespace planloom::app {
namespace {

void save_drawing(App& app, const Drawing& drawing, std::string_view stem, std::string_view format) {
  app.requests.push_back({format == "png" ? "save-as-png" : "save",
                          format == "dxf" ? to_dxf(drawing) : to_svg(drawing),
                          fmt::format("{}.{}", stem, format)});
}

std::string caption_of(const App& app) { return app.course() ? app.course()->stop().caption : ""; }

}  // namespace

void export_plan(App& app, std::string_view format) {
  const std::optional<Plan> plan = app.plan_to_share();
  if (!plan) return;
  if (format == "obj" || format == "stl") {
    app.requests.push_back(
        {"save", format == "obj" ? to_obj(*plan) : to_stl(*plan), fmt::format("plan.{}", format)});
    return;
  }
  const auto labels = app.view() == View::inspect ? app.editor().labels() : std::vector<std::string>{};
  save_drawing(app, plan_drawing(*plan, labels, caption_of(app)), "plan", format);
}

void export_sheet(App& app, std::string_view format) {
  std::vector<SheetEntry> entries;
  app.gallery().for_each_shown(most_plans_on_a_sheet, [&](std::uint32_t number, const Plan& plan) {
    entries.push_back({plan, fmt::format("{} · {}", with_commas(number), symmetry_group(plan).name)});
  });
  save_drawing(app, sheet_drawing(entries, caption_of(app)), app.query().family().name, format);
}

void export_list(App& app, std::string_view format) {
  const bool is_csv = format == "csv";
  std::string text = is_csv ? plan_csv_header() : "[";
  app.gallery().for_each_shown(most_plans_in_a_list, [&](std::uint32_t, const Plan& plan) {
    text += is_csv ? plan_csv_row(plan, app.url(plan_link(app.query(), plan)))
                   : (text.size() > 1 ? ",\n" : "\n") + plan_json(plan);
  });
  if (!is_csv) text += "\n]\n";
  app.requests.push_back({"save", std::move(text), fmt::format("{}.{}", app.query().family().name, format)});
}

void export_tour(App& app) {
  // The byte-order mark makes Excel read the captions as UTF-8.
  std::string text = "\xef\xbb\xbfstop,caption,link\n";
  for (int number = 0; const Stop& stop : app.draft().stops)
    text += csv_row({std::to_string(++number), stop.caption, app.site + stop.link});
  app.requests.push_back({"save", std::move(text), "tour.csv"});
}

}  // namespace planloom::app
