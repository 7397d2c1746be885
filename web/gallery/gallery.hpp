#pragma once

#include <memory>

#include "web/gallery/gallery_plans.hpp"
#include "web/shell/shell.hpp"

namespace planloom::web::gallery {

// Every plan of the shared query. It goes on filling while another feature is on show.
class Gallery final : public Model {
 public:
  using Model::Model;

  // They are there while the feature is on show.
  GalleryPlans& plans() const { return *plans_; }
  void restart(Arrangement arrangement);

  void open(const Link& link) override;
  void resume() override;
  Link link() const override;
  Link link_for(const Query& query) const override;
  void follow_query(bool plays) override;
  void receive(const JobReport& report) override;
  std::vector<Shortcut> shortcuts() override;
  std::vector<Export> exports() override;
  std::optional<Export> way_to_exports() override;
  bool is_waiting() const override;
  std::vector<std::string> printed_pages() const override;
  void report(State& state) const override;

 private:
  void save_list_if_ready();

  std::unique_ptr<GalleryPlans> plans_;
  std::string list_format_;  // of a list that waits for its plans
};

}  // namespace planloom::web::gallery
