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
  // Whether to say what the family is instead of explaining the step: for a while after it begins to play,
  // and for a newcomer until they take a hand.
  bool introduces() const { return seconds_to_introduce_ > 0; }
  // Empty unless the search is playing and its end can be foreseen.
  std::string time_left() const;
  void inspect(const Plan& plan);

  void open(const Link& link) override;
  Link link() const override;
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
  bool play_stop(bool is_first_press) override;
  bool turn_page(int direction) override;
  std::vector<Shortcut> shortcuts() override;
  bool shows_solid() const override { return appearance() == Appearance::boxes; }
  // The plan on the stage, or else the last one kept.
  std::optional<ShownPlan> plan() const override;
  void run_out() override;
  void report(State& state) const override;

 private:
  // A bare address plays briskly up to the first plan kept and the first rejected, and rests on each.
  enum class Welcome : std::uint8_t { none, awaits_kept, awaits_rejected };

  void follow_scout();
  void pace_welcome();

  Playback playback_;
  Welcome welcome_ = Welcome::none;
  double seconds_to_introduce_ = 0;
  struct {
    double seconds = 0;
    std::uint64_t found_before = 0;
    int speed = 0;
  } hurry_;
};

}  // namespace planloom::web::watch
