// Changing the query, and drawing one of its plans at random.
#include <fmt/core.h>

#include "core/format/plan_code.hpp"
#include "web/shell/shell.hpp"

namespace planloom::web {

Link Model::link_for(const Query& query) const {
  Link changed = link();
  changed.query = query;
  changed.playing = true;
  return changed;
}

const Query& Shell::query() const {
  const Query* own = model().own_query();
  return own != nullptr ? *own : chosen.query();
}

void Shell::share_query(const Link& link) {
  if (!link.query || !chosen.choose(*link.query)) return;
  for (const std::unique_ptr<Model>& each : models_) each->follow_query(link.plays());
}

void Shell::choose_family(const Family& family) {
  attempt([&] { start_query(chosen.last_of(family)); });
}

void Shell::set_option(std::string_view name, const std::optional<std::string>& text) {
  attempt([&] {
    Settings settings = query().settings();
    // Other threadings and dimensions have other rules, and a grid and its dimensions would contradict each
    // other.
    std::erase_if(settings, [&](const auto& setting) {
      const std::string& other = setting.first;
      return other == name || (other == "without" && (name == "threading" || name == "dimensions")) ||
             (text &&
              ((other == "grid" && name == "dimensions") || (other == "dimensions" && name == "grid")));
    });
    if (text) settings.emplace_back(name, *text);
    const Query changed(query().family(), settings);
    if (changed != query()) start_query(changed);
  });
}

void Shell::start_query(const Query& query) {
  Link link = model().link_for(query);
  link.look = look;
  show(link);
  ++visits_;
}

void Shell::surprise(std::optional<std::uint64_t> seed) {
  dismiss_error();
  chosen.start_surprise(seed ? *seed : next_seed++);
}

void Shell::receive_surprise(const JobReport& report) {
  if (!chosen.surprise.takes(report) || report.text.empty()) return;
  if (report.kind == JobReport::Kind::failed) return show_error(report.text);
  model().pause();
  visit(plan_link(chosen.query(), parse_plan_code(report.text, "plan")));
  notify(fmt::format("Drawn at random with seed {}", chosen.surprise_seed()));
}

}  // namespace planloom::web
