#include "tests/support/errands.hpp"

#include "core/plan/input_error.hpp"
#include "web/studio/errands.hpp"

namespace planloom::test {

void run_errands(app::App& app) {
  using Kind = app::Report::Kind;
  while (!app.requests.empty()) {
    for (const app::Request& request : std::exchange(app.requests, {})) {
      if (request.kind != "start-errand") continue;
      try {
        (request.name == "derive" || request.name == "estimate" ? studio::run_errand : engine::run_errand)(
            request.name, request.text, [&](std::string_view part, double fraction) {
              app.receive({request.job, Kind::part, std::string(part), fraction});
            });
        app.receive({request.job, Kind::done});
      } catch (const InputError& error) {
        app.receive({request.job, Kind::failed, error.what()});
      }
    }
  }
}

}  // namespace planloom::test
