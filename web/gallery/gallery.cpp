#include "web/gallery/gallery.hpp"

#include <algorithm>

namespace planloom::web::gallery {

extern const Feature feature{
    "gallery",          "Gallery", "Browse, group and filter every plan of a family.",
    Purpose::enumerate, "",        make_model<Gallery>};

void Gallery::open(const Link& link) {
  shell.share_query(link);
  if (!plans_ || (is_by_class(link.arrangement) && !plans_->knows_classes())) restart(link.arrangement);
  plans_->arrange(link.arrangement);
  plans_->wanted_place = link.from_beyond + link.from;
  plans_->follow();
}

void Gallery::resume() {
  if (!plans_) restart({});
}

void Gallery::restart(Arrangement arrangement) {
  shell.dismiss_error();
  follow_query(false);  // first, so that two collections are never in memory
  plans_ = std::make_unique<GalleryPlans>(shell.chosen.query(), std::move(arrangement), shell.requests);
}

void Gallery::follow_query(bool /*plays*/) {
  if (plans_) plans_->stop(GalleryPlans::Progress::stopped);
  plans_.reset();
  list_format_.clear();
}

Link Gallery::link() const {
  const Place place = plans_->wanted_place.value_or(plans_->first_in_sight);
  return {.view = View::gallery,
          .query = plans_->query(),
          .arrangement = plans_->arrangement(),
          .from_beyond = place};
}

Link Gallery::link_for(const Query& query) const {
  return {
      .view = View::gallery, .query = query, .playing = true, .arrangement = {plans_->arrangement().group}};
}

void Gallery::receive(const JobReport& report) {
  if (!plans_ || !plans_->receive(report)) return;
  if (plans_->progress() == GalleryPlans::Progress::failed)
    shell.show_error("The gallery could not be filled. " + report.text +
                     " The plans that had arrived are still here.");
  if (plans_->progress() == GalleryPlans::Progress::complete)
    shell.chosen.total.learn(digits_of(plans_->total()));
  save_list_if_ready();
  if (report.seconds > 0.1) shell.chosen.total.ask(plans_->query());
}

std::vector<Shortcut> Gallery::shortcuts() {
  return {
      {{"Home"}, "Home", "First plan", on<[](Gallery& gallery) { gallery.plans().wanted_place = 0; }>},
      {{"End"}, "End", "Last plan", on<[](Gallery& gallery) {
         gallery.plans().wanted_place = std::max<Place>(gallery.plans().shown(), 1) - 1;
       }>},
  };
}

void Gallery::report(State& state) const {
  state.set_progress(plans_->progress() == GalleryPlans::Progress::filling,
                     plans_->progress() == GalleryPlans::Progress::complete && !plans_->is_looking(), 0);
  state.set_digits("found", digits_of(plans_->total()));
  state.set_digits("shown", digits_of(plans_->shown()));
}

}  // namespace planloom::web::gallery
