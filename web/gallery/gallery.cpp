#include "web/gallery/gallery.hpp"

#include <algorithm>

namespace planloom::web::gallery {

extern const Feature feature{
    "gallery",          "Gallery", "Browse, group and filter every plan of a family.",
    Purpose::enumerate, "",        make_model<Gallery>};

void Gallery::open(const Link& link) {
  shell.share_query(link);
  resume();
  plans_->arrange(link.arrangement);
  plans_->wanted_place = link.from;
}

void Gallery::resume() {
  if (!plans_) restart();
}

void Gallery::restart() {
  shell.dismiss_error();
  const Arrangement arrangement = plans_ ? plans_->arrangement() : Arrangement{};
  plans_.reset();  // first, so that two collections are never in memory
  plans_ = std::make_unique<GalleryPlans>(shell.chosen.query(), shell.requests);
  plans_->arrange(arrangement);
}

void Gallery::follow_query(bool /*plays*/) {
  if (plans_) plans_->stop(GalleryPlans::Progress::stopped);
  plans_.reset();
}

Link Gallery::link() const {
  return {.view = View::gallery,
          .query = plans_->query(),
          .arrangement = plans_->arrangement(),
          .from = plans_->wanted_place.value_or(plans_->first_in_sight)};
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
    shell.chosen.total.learn(plans_->collection().size());
  if (report.seconds > 0.1) shell.chosen.total.ask(plans_->query());
}

std::vector<Shortcut> Gallery::shortcuts() {
  return {
      {{"Home"}, "Home", "First plan", on<[](Gallery& gallery) { gallery.plans().wanted_place = 0; }>},
      {{"End"}, "End", "Last plan", on<[](Gallery& gallery) {
         gallery.plans().wanted_place = std::max(gallery.plans().shown(), 1U) - 1;
       }>},
  };
}

void Gallery::report(State& state) const {
  state.set_progress(plans_->progress() == GalleryPlans::Progress::filling,
                     plans_->progress() == GalleryPlans::Progress::complete, plans_->collection().size());
  state.set_number("shown", plans_->shown());
}

}  // namespace planloom::web::gallery
