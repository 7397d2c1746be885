#pragma once

#include <cstdint>
#include <string>

#include "web/app/request.hpp"

namespace planloom::app {

// A message from a worker.
struct Report {
  enum class Kind : std::uint8_t { part, done, failed };

  int job = 0;
  Kind kind = Kind::part;
  std::string text;  // part of the answer, or the cause of the failure
  double fraction = 0;
  double seconds = 0;  // since the worker began
};

// Work that a worker does, under a name from web/engine/errands.hpp. One of each name runs at a time.
class Errand {
 public:
  explicit Errand(const char* name) : name_(name) {}

  void start(const std::string& input, Requests& requests);
  void stop(Requests& requests);
  // Whether the report is from this run, rather than from another errand or one that was stopped.
  bool takes(const Report& report);

  bool running() const { return job_ != 0; }
  double fraction_done() const { return fraction_; }
  double seconds() const { return seconds_; }

 private:
  const char* name_;
  int job_ = 0;
  double fraction_ = 0;
  double seconds_ = 0;
};

}  // namespace planloom::app
