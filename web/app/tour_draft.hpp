#pragma once

#include <functional>
#include <optional>

#include "core/format/tour.hpp"
#include "web/app/request.hpp"

namespace planloom::app {

// The tour that the user is putting together. Every change is saved in the browser.
class TourDraft {
 public:
  const Tour& tour() const { return tour_; }

  // Throws InputError.
  void restore(std::string_view stored) { tour_ = parse_tour(stored); }
  // Throws InputError, and changes nothing, if the result would pass a tour's limits.
  void change(const std::function<void(Tour&)>& edit, Requests& requests);
  bool can_undo() const { return before_.has_value(); }
  void undo(Requests& requests);

 private:
  Tour tour_;
  std::optional<Tour> before_;
};

}  // namespace planloom::app
