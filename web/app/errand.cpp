#include "web/app/errand.hpp"

#include <utility>

namespace planloom::app {

void Errand::start(const std::string& input, Requests& requests) {
  static int jobs = 0;
  job_ = ++jobs;
  fraction_ = seconds_ = 0;
  requests.push_back({"start-errand", input, name_, job_});
}

void Errand::stop(Requests& requests) {
  if (std::exchange(job_, 0) != 0) requests.push_back({"stop-errand", "", name_});
}

bool Errand::takes(const Report& report) {
  if (!running() || report.job != job_) return false;
  fraction_ = report.fraction;
  seconds_ = report.seconds;
  if (report.kind != Report::Kind::part) job_ = 0;
  return true;
}

}  // namespace planloom::app
