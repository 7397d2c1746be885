#include "web/gallery/gallery_plans.hpp"

#include <algorithm>

namespace planloom::web::gallery {
namespace {

// Plans and their index together. It keeps a tab well under 300 MB.
constexpr size_t gallery_bytes = 80'000'000;

}  // namespace

GalleryPlans::GalleryPlans(const Query& query, Requests& requests)
    : query_(query), job_(requests, Worker::engine, "collect") {
  job_.start(query);
}

bool GalleryPlans::receive(const JobReport& report) {
  if (!job_.takes(report)) return false;
  if (report.kind != JobReport::Kind::part) {
    stop(report.kind == JobReport::Kind::done ? Progress::complete : Progress::failed);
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
  if (collection_.bytes() + collection_.size() * sizeof(std::uint32_t) > gallery_bytes) stop(Progress::full);
  return true;
}

void GalleryPlans::stop(Progress reason) {
  if (progress_ != Progress::filling) return;
  progress_ = reason;
  job_.stop();
}

void GalleryPlans::arrange(const Arrangement& arrangement) {
  if (arrangement == arrangement_) return;
  arrangement_ = arrangement;
  groups_.clear();
  shown_ = 0;
  sort_into_groups(0);
  first_in_sight = 0;
  wanted_place = 0;
}

std::vector<GalleryPlans::Bar> GalleryPlans::bars(Facet facet) const {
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

void GalleryPlans::for_each_shown(std::uint32_t most,
                                  const std::function<void(std::uint32_t, const Plan&)>& visit) const {
  for (const auto& [value, members] : groups_) {
    for (const std::uint32_t index : members) {
      if (most-- == 0) return;
      visit(index + 1, collection_.plan(index));
    }
  }
}

bool GalleryPlans::passes(const Values& values, std::optional<Facet> ignoring) const {
  return std::ranges::all_of(facets, [&](Facet facet) {
    const std::string& only = arrangement_.only[static_cast<size_t>(facet)];
    return facet == ignoring || only.empty() || only == values[static_cast<size_t>(facet)].id;
  });
}

void GalleryPlans::sort_into_groups(std::uint32_t first) {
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

}  // namespace planloom::web::gallery
