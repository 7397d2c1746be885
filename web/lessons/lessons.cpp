#include "web/lessons/lessons.hpp"

#include <fmt/core.h>

#include <utility>

#include "core/format/csv.hpp"
#include "core/format/fragment.hpp"
#include "core/plan/numbers.hpp"

namespace planloom::web::lessons {

extern const Feature feature{"lessons",      "Lessons", "Short guided tours, with questions.",
                             Purpose::learn, "",        make_model<Lessons>};

void Lessons::change_tour(const std::function<void(Tour&)>& edit) {
  shell.attempt([&] {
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
    shell.requests.push_back({"store", tour_text(tour_), "tour"});
  });
}

void Lessons::undo() {
  if (!before_) return;
  change_tour([&](Tour& tour) { tour = *before_; });
  before_.reset();
}

void Lessons::save_tour_as_csv() {
  // The byte-order mark makes Excel read the captions as UTF-8.
  std::string text = "\xef\xbb\xbfstop,caption,link\n";
  for (int number = 0; const Stop& stop : tour_.stops)
    text += csv_row({std::to_string(++number), stop.caption, shell.site + stop.link});
  shell.requests.push_back({"save", std::move(text), "tour.csv"});
}

void Lessons::restore(const std::string& key, const std::string& stored) {
  if (key == "tour") tour_ = parse_tour(stored);
}

}  // namespace planloom::web::lessons
