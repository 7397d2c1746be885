#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "web/app/playback.hpp"

namespace planloom::app {

enum class Dialog : std::uint8_t { none, share, keys };

// Something that only the page can do.
struct Request {
  std::string kind;
  std::string text;
};

// The page's whole state. Views read it and call its actions; it knows nothing of drawing.
class App {
 public:
  App() : playback_(Link{}) {}

  // Shows what a link says. A bad link gives an error and leaves the app usable.
  void open(const std::string& fragment);
  // What the address bar should hold. A bad link stays there, to be mended, until the user moves on.
  std::string fragment() const { return bad_link_.value_or(link_text(link())); }
  // Rises when the user goes somewhere that Back should return from.
  int visits() const { return visits_; }
  // Returns whether the key is one of the app's. `key` is a KeyboardEvent.key.
  bool press(const std::string& key);
  void tick(double seconds);

  const Playback& playback() const { return playback_; }
  // For transport actions: leaves a single plan, if one is shown, and clears any error.
  Playback& transport();
  void work() { playback_.work(); }

  void choose_family(const Family& family);
  void set_option(std::string_view name, const std::optional<std::string>& text);

  // The plan that is shown on its own instead of the search.
  const std::optional<Plan>& plan() const { return plan_; }
  void show_plan(const Plan& plan);
  void watch_plan_being_made();
  // The plan that a shared link would hold: the one on the stage, or else the last one kept.
  std::optional<Plan> plan_to_share() const;

  Link link() const;
  std::string url(const Link& link) const { return site + link_text(link); }

  const std::string& error() const { return error_; }
  void dismiss_error();
  // A short notice that goes away by itself.
  void notify(std::string text);
  const std::string& notice() const { return notice_; }

  void open_dialog(Dialog wanted);

  Dialog dialog = Dialog::none;
  int sheet_tab = 0;
  std::string site;  // the page's address without a fragment
  std::vector<Request> requests;

 private:
  void show(const Link& link);
  void start_query(const Query& query);
  void attempt(const std::function<void()>& action);

  Playback playback_;
  std::optional<Plan> plan_;
  std::map<const Family*, Query> last_queries_;
  std::string error_;
  std::optional<std::string> bad_link_;
  std::string notice_;
  double notice_seconds_ = 0;
  int visits_ = 0;
};

}  // namespace planloom::app
