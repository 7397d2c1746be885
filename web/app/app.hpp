#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "web/app/course.hpp"
#include "web/app/editor.hpp"
#include "web/app/experiment.hpp"
#include "web/app/gallery.hpp"
#include "web/app/papers.hpp"
#include "web/app/playback.hpp"
#include "web/app/race.hpp"
#include "web/app/request.hpp"
#include "web/app/survey.hpp"
#include "web/app/total.hpp"
#include "web/app/tour_draft.hpp"
#include "web/app/workbench.hpp"

namespace planloom::app {

enum class Dialog : std::uint8_t {
  none,
  share,
  keys,
  exports,
  tour,
  qr_code,
  menu,
  views,
  grammars,
  buildings
};

// The page's whole state. Views read it and call its actions; it knows nothing of drawing.
class App {
 public:
  explicit App(std::vector<Lesson> lessons = {}, std::string_view paper_tables = {});
  App(const App&) = delete;
  App& operator=(const App&) = delete;
  ~App() = default;

  // Shows what a link says. A bad link gives an error and leaves the app usable.
  void open(const std::string& fragment);
  // What the address bar should hold. A bad link stays there, to be mended, until the user moves on.
  std::string fragment() const;
  // The current view alone, and with the place in a lesson or tour.
  Link view_link() const;
  Link link() const;
  // The same for others, with the text of a built-in grammar.
  Link link_to_share() const;
  std::string url(const Link& link) const { return site + link_text(link); }
  // Rises when the user goes somewhere that Back should return from.
  int visits() const { return visits_; }

  // Only the current view moves and works.
  void tick(double seconds);
  bool moving() const;
  void work();
  bool has_work() const;

  View view() const { return view_; }
  void go_to(View view);
  // Goes where a link says, as the user's own action.
  void visit(const Link& link);

  // Watch, Gallery and Experiment share one query. The race has its own.
  const Query& query() const { return view_ == View::race ? race_.query() : playback_.query(); }
  void choose_family(const Family& family);
  void set_option(std::string_view name, const std::optional<std::string>& text);

  const Playback& playback() const { return playback_; }
  // For the user's own actions, which also clear any error.
  Playback& transport();
  Race& race() { return race_; }
  const Race& race() const { return race_; }
  Editor& editor() { return editor_; }
  const Editor& editor() const { return editor_; }
  // These two are there while their views are shown.
  Gallery& gallery() { return *gallery_; }
  const Gallery& gallery() const { return *gallery_; }
  const Experiment& experiment() const { return *experiment_; }

  void receive(const Report& report);
  void restart_gallery();
  // Of the query that Watch and Gallery share.
  const Total& total() const { return total_; }
  // Empty unless the search has been running fast for a while.
  std::string time_left_in_watch() const;

  // Draws a plan of the query at random, and inspects it when it comes.
  void surprise(std::optional<std::uint64_t> seed = std::nullopt);
  void cancel_surprise() { surprise_.stop(requests); }
  const Errand& surprise_errand() const { return surprise_; }

  Workbench& workbench() { return workbench_; }
  const Workbench& workbench() const { return workbench_; }
  void choose_grammar(const std::string& name);

  Survey& survey() { return survey_; }
  const Survey& survey() const { return survey_; }

  const Papers& papers() const { return papers_; }
  void open_papers(PapersPage page);
  void pause_papers() { papers_.close(requests); }

  void inspect(const Plan& plan);
  // A plan, a building or a grammar that was dropped or chosen, or pasted text.
  void open_file(std::string_view bytes);
  // The plan on the stage, or else the last one kept.
  std::optional<Plan> plan_to_share() const;

  const std::vector<Lesson>& lessons() const { return lessons_; }
  const std::optional<Course>& course() const { return course_; }
  bool awaiting_answer() const { return course_ && course_->awaiting_answer() && view_ == View::watch; }
  void follow(const Bookmark& bookmark);
  // Forwards or backwards through the course; without one, through the search.
  void turn_page(int direction);
  void choose_answer(size_t answer);
  void reveal_answer();
  void leave_course();

  const Tour& draft() const { return draft_.tour(); }
  void change_draft(const std::function<void(Tour&)>& edit);
  bool can_undo_draft() const { return draft_.can_undo(); }
  void undo_draft() { draft_.undo(requests); }
  // Takes back what a "store" request saved. Returns false if it could not be read.
  bool restore(const std::string& key, const std::string& stored);

  const std::string& error() const { return error_; }
  void dismiss_error();
  // A short notice that goes away by itself.
  void notify(std::string text);
  const std::string& notice() const { return notice_; }

  void open_dialog(Dialog wanted);
  void present(bool wanted);
  void record(bool wanted);

  // Whether the stage shows a packing, which `look` is for.
  bool shows_solid() const;

  SolidLook look;
  Dialog dialog = Dialog::none;
  bool presenting = false;
  bool embedded = false;
  bool recording = false;
  std::map<View, std::string> sheet_tabs;  // the name of the pane chosen in each view
  std::string site;                        // the page's address without a fragment
  std::uint32_t next_seed = 0;
  Requests requests;

 private:
  Link bare_view_link() const;
  void show(const Link& link);
  void show_with_course(const Link& link);
  void prepare_view();
  void follow_scout();
  void start_query(const Query& query);
  void attempt(const std::function<void()>& action);

  View view_ = View::watch;
  Playback playback_;
  Race race_;
  Editor editor_;
  std::unique_ptr<Gallery> gallery_;
  std::optional<Experiment> experiment_;
  std::vector<Lesson> lessons_;
  std::optional<Course> course_;
  TourDraft draft_;
  std::map<const Family*, Query> last_queries_;
  std::string error_;
  std::optional<std::string> bad_link_;
  std::string notice_;
  double notice_seconds_ = 0;
  int visits_ = 0;
  Total total_;
  struct {
    double seconds = 0;
    std::uint64_t found_before = 0;
  } hurry_;
  Errand surprise_{"sample"};
  std::uint64_t surprise_seed_ = 0;
  Papers papers_;
  Workbench workbench_{requests};
  Survey survey_{requests};
};

}  // namespace planloom::app
