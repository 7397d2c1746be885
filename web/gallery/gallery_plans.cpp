#include "web/gallery/gallery_plans.hpp"

#include <algorithm>

#include "core/plan/numbers.hpp"
#include "web/gallery/messages.hpp"

namespace planloom::web::gallery {
namespace {

// Plans and their index together. It keeps a tab well under 300 MB.
constexpr size_t gallery_bytes = 80'000'000;
constexpr std::uint32_t margin = 150;

std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find_first_of(" \n"));
  text.remove_prefix(word.size() + 1);
  return word;
}

void add_records(std::string_view records, Collection& collection) {
  collection.add_batch({reinterpret_cast<const std::uint8_t*>(records.data()), records.size()});
}

}  // namespace

std::string GalleryPlans::Tile::short_number() const {
  const std::string digits = with_commas(digits_of(number));
  return (is_exact ? "" : "≈") + (digits.size() > 11 ? "…" + digits.substr(digits.size() - 7) : digits);
}

GalleryPlans::GalleryPlans(const Query& query, Arrangement arrangement, Requests& requests)
    : query_(query),
      job_(requests, Worker::engine, "collect", Job::Life::lasting),
      arrangement_(std::move(arrangement)) {
  job_.start(query, is_by_class(arrangement_) ? "\n" : "");
}

bool GalleryPlans::receive(const JobReport& report) {
  if (!job_.takes(report)) return false;
  std::string_view part = report.text;
  if (report.kind == JobReport::Kind::failed) {
    stop(progress_ = Progress::failed);
  } else if (report.kind == JobReport::Kind::done && !has_window_) {
    stop(Progress::complete);
  } else if (part.starts_with(held_part)) {
    hold(part.substr(1));
  } else if (part.starts_with(census_part)) {
    take_census(part.substr(1));
  } else if (part.starts_with(window_part)) {
    window_ = asked_;
    exactness_ = take_word(part).substr(1);
    add_records(part, collection_ = {});
  } else {
    awaits_census_ = true;
  }
  follow();
  return true;
}

void GalleryPlans::hold(std::string_view records) {
  const std::uint32_t first = collection_.size();
  add_records(records, collection_);
  for (size_t category = 0; category < collection_.categories().size(); ++category) {
    if (category == categories_.size()) categories_.add(collection_.categories()[category], 0);
    categories_.recount(category, collection_.category_sizes()[category]);
  }
  sort_into_groups(first);
  if (collection_.bytes() + collection_.size() * sizeof(std::uint32_t) > gallery_bytes) stop(Progress::full);
}

void GalleryPlans::take_census(std::string_view lines) {
  categories_ = {};
  const auto number = [&] { return parse_place(take_word(lines)).value_or(0); };
  while (!lines.empty()) {
    const Facts facts{parse_grid(take_word(lines), max_cells, max_cells).value_or(Grid{}),
                      static_cast<std::uint16_t>(number()), static_cast<std::uint8_t>(number()),
                      static_cast<std::uint16_t>(number())};
    categories_.add(facts, number());
  }
  has_window_ = true;
  progress_ = Progress::complete;
  members_.clear();
  sort_into_groups(0);
}

void GalleryPlans::stop(Progress reason) {
  if (progress_ == Progress::filling) progress_ = reason;
  job_.stop();
}

void GalleryPlans::arrange(const Arrangement& arrangement) {
  if (arrangement == arrangement_) return;
  arrangement_ = arrangement;
  members_.clear();
  sort_into_groups(0);
  first_in_sight = 0;
  wanted_place = 0;
}

bool GalleryPlans::knows_classes() const { return !has_window_ || query_.family().name != "boxes"; }

Place GalleryPlans::position() const {
  return std::min(wanted_place.value_or(first_in_sight), std::max<Place>(shown(), 1) - 1);
}

bool GalleryPlans::is_looking() const {
  const Place place = position();
  return has_window_ && progress_ == Progress::complete && shown() > 0 &&
         (window_.arrangement != arrangement_ || window_.first > place - std::min<Place>(place, margin) ||
          window_.end < std::min(place + reach, shown()));
}

void GalleryPlans::follow() {
  if (job_.running() || !is_looking()) return;
  const Place place = position();
  asked_ = {arrangement_, place - std::min<Place>(place, 2L * margin), place + reach + 2L * margin};
  std::string lines = '\n' + std::string(arrangement_.group ? name_of(*arrangement_.group) : "");
  for (const std::string& only : arrangement_.only) lines += '\n' + only;
  job_.start(query_, lines + '\n' + digits_of(asked_.first) + '\n' + digits_of(asked_.end - asked_.first));
}

std::optional<GalleryPlans::Tile> GalleryPlans::tile(Place place) const {
  auto index = static_cast<std::uint32_t>(place - window_.first);
  if (has_window_) {
    if (window_.arrangement != arrangement_ || place < window_.first ||
        place >= window_.first + exactness_.size())
      return std::nullopt;
    return Tile{collection_.plan(index), collection_.facts(index), place + 1,
                exactness_[index] == exact_mark};
  }
  for (const auto& [heading, members] : members_) {
    if (index < members.size())
      return Tile{collection_.plan(members[index]), collection_.facts(members[index]), members[index] + 1};
    index -= members.size();
  }
  return std::nullopt;
}

void GalleryPlans::for_each_saved(std::uint32_t most, const std::function<void(const Tile&)>& visit) const {
  for (std::uint32_t index = 0; index < most; ++index) {
    const std::optional<Tile> next = tile(first_saved() + index);
    if (!next) return;
    visit(*next);
  }
}

void GalleryPlans::sort_into_groups(std::uint32_t first) {
  groups_ = categories_.groups(arrangement_);
  if (has_window_) return;
  std::vector<std::deque<std::uint32_t>*> group_of;
  for (size_t category = 0; category < categories_.size(); ++category) {
    const std::optional<FacetValue> heading = categories_.heading_of(category, arrangement_);
    group_of.push_back(heading ? &members_[*heading] : nullptr);
  }
  collection_.for_each_category(first, [&](std::uint32_t index, std::uint16_t category) {
    if (group_of[category] != nullptr) group_of[category]->push_back(index);
  });
}

}  // namespace planloom::web::gallery
