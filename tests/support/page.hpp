#pragma once

#include <algorithm>

#include "web/shell/shell.hpp"

namespace planloom::test {

// The page without a browser.
class Page : public web::Shell {
 public:
  explicit Page(const std::string& link, std::span<const web::Feature> list = web::features()) : Shell(list) {
    open(link);
  }

  template <typename Kind>
  Kind& the() const {
    const auto is_one = [](const auto& each) { return dynamic_cast<Kind*>(each.get()) != nullptr; };
    return static_cast<Kind&>(**std::ranges::find_if(models(), is_one));
  }

  // Stands in for the workers: runs each job that has been asked for, and any that follow.
  void run_jobs();
  // Does all that the feature on show does between frames.
  void finish_work() const;
};

}  // namespace planloom::test
