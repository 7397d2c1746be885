#include "web/app/gallery.hpp"

#include <algorithm>

namespace planloom::app {
namespace {

// Plans and their index together. It keeps a tab well under 300 MB.
constexpr size_t gallery_bytes = 80'000'000;

}  // namespace

Gallery::Gallery(const Query& query, Requests& requests) : query_(query) {
  errand_.start(link_text({.query = query}), requests);
}

bool Gallery::receive(const Report& report, Requests& requests) {
  if (!errand_.takes(report)) return false;
  if (report.kind != Report::Kind::part) {
    stop(report.kind == Report::Kind::done ? State::complete : State::failed, requests);
    return true;
  }
  const std::uint32_t first = collection_.size();
  collection_.add_batch({reinterpret_cast<const std::uint8_t*>(report.text.data()), report.text.size()});
  while (values_.size() < collection_.categories().size()) {
    const Facts& facts = collection_.categories()[values_.size()];
    Values& values = values_.emplace_back();
    for (const Facet facet : facets) values[static_cast<size_t>(facet)] = facts.value(facet);
  }
  sort_into_groups(first);
  if (collection_.bytes() + collection_.size() * sizeof(std::uint32_t) > gallery_bytes)
    stop(State::full, requests);
  return true;
}

void Gallery::stop(State reason, Requests& requests) {
  if (state_ != State::filling) return;
  state_ = reason;
  errand_.stop(requests);
}

void Gallery::arrange(const Arrangement& arrangement) {
  if (arrangement == arrangement_) return;
  arrangement_ = arrangement;
  groups_.clear();
  shown_ = 0;
  sort_into_groups(0);
  first_in_sight = 0;
  wanted_place = 0;
}

std::vector<Gallery::Bar> Gallery::bars(Facet facet) const {
  std::map<FacetValue, std::uint32_t> counts;
  for (size_t category = 0; category < values_.size(); ++category) {
    counts[values_[category][static_cast<size_t>(facet)]] +=
        passes(values_[category], facet) ? collection_.category_sizes()[category] : 0;
  }
  std::vector<Bar> bars;
  bars.reserve(counts.size());
  for (const auto& [value, plans] : counts) bars.push_back({value, plans});
  return bars;
}

void Gallery::for_each_shown(std::uint32_t most,
                             const std::function<void(std::uint32_t, const Plan&)>& visit) const {
  for (const auto& [value, members] : groups_) {
    for (const std::uint32_t index : members) {
      if (most-- == 0) return;
      visit(index + 1, collection_.plan(index));
    }
  }
}

bool Gallery::passes(const Values& values, std::optional<Facet> ignoring) const {
  return std::ranges::all_of(facets, [&](Facet facet) {
    const std::string& only = arrangement_.only[static_cast<size_t>(facet)];
    return facet == ignoring || only.empty() || only == values[static_cast<size_t>(facet)].id;
  });
}

void Gallery::sort_into_groups(std::uint32_t first) {
  std::vector<std::deque<std::uint32_t>*> group_of;
  for (const Values& values : values_) {
    const FacetValue heading =
        arrangement_.group ? values[static_cast<size_t>(*arrangement_.group)] : FacetValue{};
    group_of.push_back(passes(values, std::nullopt) ? &groups_[heading] : nullptr);
  }
  collection_.for_each_category(first, [&](std::uint32_t index, std::uint16_t category) {
    if (group_of[category] == nullptr) return;
    group_of[category]->push_back(index);
    ++shown_;
  });
}

}  // namespace planloom::app
