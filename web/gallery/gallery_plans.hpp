#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "core/format/link.hpp"
#include "core/search/collection.hpp"
#include "web/shell/job.hpp"

namespace planloom::web::gallery {

// All the plans of a query, as a worker sends them, filtered and grouped.
class GalleryPlans {
 public:
  enum class Progress : std::uint8_t { filling, complete, stopped, full, failed };

  struct Bar {
    FacetValue value;
    std::uint32_t plans = 0;  // that pass the other facets' filters
  };
  using Groups = std::map<FacetValue, std::deque<std::uint32_t>>;

  // Asks the page to start a worker.
  GalleryPlans(const Query& query, Requests& requests);
  GalleryPlans(const GalleryPlans&) = delete;
  GalleryPlans& operator=(const GalleryPlans&) = delete;
  ~GalleryPlans() = default;

  // Returns whether the report was for this gallery.
  bool receive(const JobReport& report);
  void stop(Progress reason);
  void arrange(const Arrangement& arrangement);

  const Query& query() const { return query_; }
  Progress progress() const { return progress_; }
  const Job& job() const { return job_; }
  const Collection& collection() const { return collection_; }
  const Arrangement& arrangement() const { return arrangement_; }
  // Indices into the collection. Without grouping there is one group.
  const Groups& groups() const { return groups_; }
  std::uint32_t shown() const { return shown_; }
  std::vector<Bar> bars(Facet facet) const;
  // Visits the first plans shown, with their numbers in the search.
  void for_each_shown(std::uint32_t most, const std::function<void(std::uint32_t, const Plan&)>& visit) const;

  // The place, among the plans shown, of the first one in sight. The view keeps it true.
  std::uint32_t first_in_sight = 0;
  // A place that the view should scroll to once it has arrived.
  std::optional<std::uint32_t> wanted_place = 0;

 private:
  using Values = std::array<FacetValue, facets.size()>;
  bool passes(const Values& values, std::optional<Facet> ignoring) const;
  void sort_into_groups(std::uint32_t first);

  Query query_;
  Job job_;
  Progress progress_ = Progress::filling;

  Collection collection_;
  std::vector<Values> values_;  // by category
  Arrangement arrangement_;
  Groups groups_;
  std::uint32_t shown_ = 0;
};

}  // namespace planloom::web::gallery
