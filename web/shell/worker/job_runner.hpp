#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

// The workers' side of a Job. There is no browser code here, so the native tests run it too.
namespace planloom::web {

// Sends part of an answer, which may be empty, and the fraction of the work that is done.
using Reply = std::function<void(std::string_view part, double fraction)>;

// A feature with a worker defines a span of these, as `job_runners` in its own namespace.
struct JobRunner {
  std::string_view name;
  void (*run)(const std::string& input, const Reply& reply) = nullptr;  // throws InputError
};

// Generated from web/features.cmake, one for each worker's module. Each throws InputError.
void run_engine_job(std::string_view name, const std::string& input, const Reply& reply);
void run_design_job(std::string_view name, const std::string& input, const Reply& reply);

}  // namespace planloom::web
