// From a link to the page's state, and back.
#include "core/format/fragment.hpp"
#include "core/plan/input_error.hpp"
#include "web/shell/shell.hpp"

namespace planloom::web {
namespace {

// What can be saved of a bad link: its query if that is whole, or else its family.
std::optional<Query> salvage(std::string_view text) {
  constexpr size_t longest_query = 400;
  std::optional<Query> query;
  for (size_t end = text.find('&');; end = text.find('&', end + 1)) {
    try {
      Fragment prefix(text.substr(0, end));
      if (const auto name = prefix.take("family"); name && !query) query = Query::example(find_family(*name));
      if (query) query = parse_link(text.substr(0, end)).query;
    } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): a longer prefix may still be whole
    }
    if (end > longest_query) return query;
  }
}

}  // namespace

void Shell::open(const std::string& fragment) {
  dialog_ = nullptr;
  attempt(
      [&] {
        lesson_.reset();
        const Link link = parse_link_among(names_, fragment);
        presenting = link.present;
        embedded = link.embed;
        if (link.bookmark) lesson_.emplace(*link.bookmark, names_);
        show(lesson_ && !link.names_a_state() ? lesson_->state() : link);
      },
      [this, fragment] { open(fragment); });
  if (waits_for_lua()) bad_link_ = fragment;
  if (error_.empty()) return;
  show({.query = salvage(fragment).value_or(chosen.query()), .playing = false});
  bad_link_ = fragment;
}

void Shell::visit(const Link& link) {
  dialog_ = nullptr;
  attempt(
      [&] {
        const SolidLook kept = look;
        show(link, &Model::visit);
        look = kept;
        ++visits_;
      },
      [this, link] { visit(link); });
}

std::string Shell::fragment() const {
  if (bad_link_) return *bad_link_;
  Link whole = link();
  whole.present = presenting;
  whole.embed = embedded;
  return link_text(whole);
}

Link Shell::with_look(Link link) const {
  if (shows_solid()) link.look = look;
  return link;
}

Link Shell::with_bookmark(Link link) const {
  if (!lesson_) return link;
  // A question is made again from its seed, so that whoever opens the link can still answer it.
  if (shows_question()) link = {};
  link.bookmark = lesson_->bookmark();
  return link;
}

// Nothing changes if the link is refused.
void Shell::show(const Link& link, void (Model::*open_in)(const Link&)) {
  const size_t index = index_of(link.view_name());
  Model& target = *models_[index];
  (target.*open_in)(link);
  if (target.own_query() == nullptr) share_query(link);
  switch_to(index);
  look = link.look;
  link.seed ? surprise(link.seed) : chosen.surprise.stop();
}

}  // namespace planloom::web
