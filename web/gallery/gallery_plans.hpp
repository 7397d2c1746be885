#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "core/search/collection.hpp"
#include "web/gallery/categories.hpp"
#include "web/shell/job.hpp"

namespace planloom::web::gallery {

// The plans of a query, filtered and grouped. A small set, or one that cannot be counted, is held as a worker
// sends it. Of any other there is a census, and a window of the plans round those in sight.
class GalleryPlans {
 public:
  enum class Progress : std::uint8_t { filling, complete, stopped, full, failed };
  static constexpr std::uint32_t usual_reach = 600;

  struct Tile {
    Plan plan;
    Facts facts;
    Place number = 0;  // in the search if it is held, and otherwise among those shown
    bool is_exact = true;

    // Of a long one, only the end, which is what tells neighbours apart.
    std::string short_number() const;
  };

  // Asks the page to start a worker.
  GalleryPlans(const Query& query, Arrangement arrangement, Requests& requests);
  GalleryPlans(const GalleryPlans&) = delete;
  GalleryPlans& operator=(const GalleryPlans&) = delete;
  ~GalleryPlans() = default;

  // Returns whether the report was for this gallery.
  bool receive(const JobReport& report);
  void stop(Progress reason);
  void arrange(const Arrangement& arrangement);
  // Has the window follow the place in sight.
  void follow();

  const Query& query() const { return query_; }
  Progress progress() const { return progress_; }
  const Job& job() const { return job_; }
  const Arrangement& arrangement() const { return arrangement_; }
  bool awaits_census() const { return awaits_census_; }
  bool has_window() const { return has_window_; }
  // False of a window on packings.
  bool knows_classes() const;
  bool is_looking() const;

  Place total() const { return categories_.total(); }
  Place shown() const { return groups_.empty() ? 0 : groups_.back().first + groups_.back().plans; }
  const std::vector<Categories::Group>& groups() const { return groups_; }
  std::vector<Categories::Bar> bars(Facet facet) const { return categories_.bars(facet, arrangement_); }
  // Nothing until it has come.
  std::optional<Tile> tile(Place place) const;
  // Where what is saved or printed begins.
  Place first_saved() const { return has_window_ ? position() : 0; }
  void for_each_saved(std::uint32_t most, const std::function<void(const Tile&)>& visit) const;

  // The place, among the plans shown, of the first one in sight. The view keeps it true.
  Place first_in_sight = 0;
  // A place that the view should scroll to once it has arrived.
  std::optional<Place> wanted_place = 0;
  // Where the part of the sheet that can be scrolled through begins.
  Place origin = 0;
  // How many plans from the first in sight the window must have.
  std::uint32_t reach = usual_reach;

 private:
  struct Range {
    Arrangement arrangement;
    Place first = 0;
    Place end = 0;
  };

  Place position() const;
  void hold(std::string_view records);
  void take_census(std::string_view lines);
  void sort_into_groups(std::uint32_t first);

  Query query_;
  Job job_;
  Progress progress_ = Progress::filling;
  Arrangement arrangement_;
  Categories categories_;
  std::vector<Categories::Group> groups_;

  Collection collection_;
  std::map<FacetValue, std::deque<std::uint32_t>> members_;  // of each group, if the plans are held

  bool awaits_census_ = false;
  bool has_window_ = false;
  Range asked_;
  Range window_;
  std::string exactness_;  // of each plan in the window
};

}  // namespace planloom::web::gallery
