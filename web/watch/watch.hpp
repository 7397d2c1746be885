#pragma once

#include "web/shell/shell.hpp"
#include "web/watch/playback.hpp"

namespace planloom::web::watch {

// The search for the shared query's plans, one step at a time.
class Watch final : public Model {
 public:
  explicit Watch(Shell& owner);

  const Playback& playback() const { return playback_; }
  // For the user's own actions, which also clear any error.
  Playback& transport();
  Appearance appearance() const { return playback_.stepper().grammar().appearance; }
  // Empty unless the search has been running fast for a while.
  std::string time_left() const;
  void inspect(const Plan& plan);

  void open(const Link& link) override;
  Link link() const override { return playback_.link(); }
  std::optional<Link> link_to_start() const override;
  Link link_for(const Query& query) const override;
  void follow_query(bool plays) override;
  void tick(double seconds) override;
  bool moving() const override { return playback_.moving(); }
  void work() override;
  bool has_work() const override { return playback_.has_work(); }
  bool is_animated() const override { return true; }
  bool has_ended() const override { return playback_.done(); }
  void play() override;
  void pause() override { playback_.pause(); }
  bool turn_page(int direction) override;
  std::vector<Shortcut> shortcuts() override;
  bool shows_solid() const override { return appearance() == Appearance::boxes; }
  // The plan on the stage, or else the last one kept.
  std::optional<ShownPlan> plan() const override;
  void report(State& state) const override;

 private:
  void follow_scout();

  Playback playback_;
  struct {
    double seconds = 0;
    std::uint64_t found_before = 0;
  } hurry_;
};

}  // namespace planloom::web::watch
