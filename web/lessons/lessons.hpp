#pragma once

#include <functional>
#include <optional>

#include "web/shell/shell.hpp"

namespace planloom::web::lessons {

inline constexpr Dialog tour_dialog{"Your tour", 640};

// The list of lessons, and the tour that the user is putting together. The shell follows both.
class Lessons final : public Model {
 public:
  using Model::Model;

  const Tour& tour() const { return tour_; }
  // Every change is saved in the browser. One that would pass a tour's limits gives an error instead.
  void change_tour(const std::function<void(Tour&)>& edit);
  bool can_undo() const { return before_.has_value(); }
  void undo();
  void save_tour_as_csv();

  void open(const Link& /*link*/) override {}
  void resume() override { shell.leave_lesson(); }
  Link link() const override { return {.view = View::lessons}; }
  void restore(const std::string& key, const std::string& stored) override;

 private:
  Tour tour_;
  std::optional<Tour> before_;
};

}  // namespace planloom::web::lessons
