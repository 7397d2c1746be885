// From a link to the app's state, and back.
#include "core/format/fragment.hpp"
#include "core/plan/input_error.hpp"
#include "web/app/app.hpp"

namespace planloom::app {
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

void App::open(const std::string& fragment) {
  dialog = Dialog::none;
  attempt([&] {
    Link link = parse_link(fragment);
    presenting = link.present;
    embedded = link.embed;
    if (!link.names_a_state() && !link.bookmark) link.query = Query::example(families().front());
    show_with_course(link);
  });
  if (error_.empty()) return;
  show({.query = salvage(fragment), .playing = false});
  bad_link_ = fragment;
}

void App::visit(const Link& link) {
  dialog = Dialog::none;
  attempt([&] {
    const SolidLook kept = look;
    show(link);
    look = kept;
    ++visits_;
  });
}

std::string App::fragment() const {
  if (bad_link_) return *bad_link_;
  Link whole = link();
  whole.present = presenting;
  whole.embed = embedded;
  return link_text(whole);
}

bool App::shows_solid() const {
  if (view_ == View::grammars)
    return !workbench_.stage().film.empty() && workbench_.stage().film.back().picture.is_solid();
  if (view_ == View::inspect) return is_solid(editor_.walls().grid);
  return view_ == View::watch && playback_.stepper().grammar().appearance == Appearance::boxes;
}

Link App::view_link() const {
  Link link = bare_view_link();
  if (shows_solid()) link.look = look;
  return link;
}

Link App::bare_view_link() const {
  switch (view_) {
    case View::watch:
      return playback_.link();
    case View::gallery:
      return {.view = view_,
              .query = query(),
              .arrangement = gallery_->arrangement(),
              .from = gallery_->wanted_place.value_or(gallery_->first_in_sight)};
    case View::inspect:
      return editor_.link();
    case View::experiment:
      return {.view = view_, .query = query()};
    case View::race:
      return race_.link();
    case View::papers:
      return {.view = view_, .page = papers_.page()};
    case View::grammars:
      return {.view = view_, .grammar = workbench_.link()};
    case View::estimate:
      return {.view = view_, .estimate = survey_.link()};
    case View::lessons:
      break;
  }
  return {.view = view_};
}

Link App::link() const {
  if (!course_) return view_link();
  // A question is made again from its seed, so that whoever opens the link can still answer it.
  Link link = course_->question() && view_ == View::watch ? Link{} : view_link();
  link.bookmark = course_->bookmark();
  return link;
}

Link App::link_to_share() const {
  Link shared = link();
  if (shared.grammar) shared.grammar = workbench_.whole_link();
  return shared;
}

// Nothing changes if the link is refused.
void App::show(const Link& link) {
  if (link.view == View::race) {
    race_ = Race(link);
  } else if (link.view == View::watch || (link.query && link.query != playback_.query())) {
    Link watched = link;
    if (!watched.query) watched.query = playback_.query();
    const Query before = playback_.query();
    playback_ = Playback(watched);
    hurry_ = {0, playback_.stepper().tally().found};
    if (playback_.query() != before) total_.forget(requests);
    follow_scout();
    last_queries_.insert_or_assign(&watched.query->family(), *watched.query);
  }
  if (link.plan || link.drawing) {
    editor_.load(link.plan ? Walls::of(*link.plan) : *link.drawing, link.query);
    editor_.hold(link.other ? std::optional(read_walls(Walls::of(*link.other)).plan) : std::nullopt);
  }
  if (link.estimate) survey_.open(*link.estimate);
  if (link.grammar) workbench_.open(*link.grammar);
  view_ = link.view;
  look = link.look;
  prepare_view();
  if (view_ == View::papers && link.page != papers_.page()) papers_.open(link.page, requests);
  link.seed ? surprise(link.seed) : cancel_surprise();
  if (view_ != View::gallery) return;
  gallery_->arrange(link.arrangement);
  gallery_->wanted_place = link.from;
}

void App::prepare_view() {
  if (gallery_ && gallery_->query() != playback_.query()) {
    gallery_->stop(Gallery::State::stopped, requests);
    gallery_.reset();
  }
  if (view_ == View::gallery && !gallery_) restart_gallery();
  if (view_ == View::grammars) workbench_.resume();
  if (view_ == View::estimate) survey_.resume();
  view_ == View::papers ? papers_.open(papers_.page(), requests) : papers_.close(requests);
  if (view_ == View::experiment && (!experiment_ || experiment_->query != query()))
    experiment_.emplace(query());
}

}  // namespace planloom::app
