#include "web/app/tour_draft.hpp"

#include <fmt/core.h>

#include <utility>

#include "core/format/fragment.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"

namespace planloom::app {

void TourDraft::change(const std::function<void(Tour&)>& edit, Requests& requests) {
  Tour changed = tour_;
  edit(changed);
  // What is kept is what its link will open to. The margin is for the rest of the address.
  const std::string code = pack_tour(changed);
  if (code.size() > longest_link - 5000) {
    throw InputError(fmt::format("The tour would not fit in a link of {} characters. Start a second tour.",
                                 with_commas(longest_link)));
  }
  changed = unpack_tour(code);
  if (changed == tour_) return;
  before_ = std::exchange(tour_, changed);
  requests.push_back({"store", tour_text(tour_), "tour"});
}

void TourDraft::undo(Requests& requests) {
  if (!before_) return;
  change([&](Tour& tour) { tour = *before_; }, requests);
  before_.reset();
}

}  // namespace planloom::app
