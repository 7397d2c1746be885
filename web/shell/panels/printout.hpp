#pragma once

#include <memory>
#include <string>
#include <vector>

#include "web/shell/shell.hpp"
#include "web/ui/painter.hpp"

namespace planloom::web {

// What is printed: the feature on show or, in a lesson or tour, every stop as a worksheet with an answer key.
class Printout {
 public:
  struct Block {
    const char* kind = "";  // one of the kinds in web/page/paper.ts
    std::string text;       // SVG for a picture, and otherwise plain
  };

  explicit Printout(Shell& shell);

  // Pictures as many stops as it can. Returns whether it has finished, rather than waiting for a worker. If
  // it `may_not_wait`, such a stop goes without its picture.
  bool go_on(const ui::Painter& painter, bool may_not_wait);
  void receive(const JobReport& report);
  const std::vector<Block>& blocks() const { return blocks_; }

 private:
  void add_stop(const ui::Painter& painter);
  void pass_jobs_on();

  Shell& shell_;
  std::optional<OpenLesson> lesson_;
  MemoryStorage storage_;
  std::unique_ptr<Shell> unseen_;  // opens each stop, so that the page stays as it is
  int stop_ = 0;
  bool has_asked_for_lua_ = false;
  bool is_open_ = false;
  std::vector<Block> blocks_;
  std::vector<Block> answers_;
};

}  // namespace planloom::web
