// The npm package's module. It runs the command line's own code, so results and messages are the same.
// web/package/module.d.ts documents it.
#include <emscripten/bind.h>

#include <sstream>

#include "cli/command_line.hpp"
#include "cli/query_arguments.hpp"
#include "core/count/cursor.hpp"
#include "core/format/threaded_files.hpp"
#include "core/plan/input_error.hpp"

namespace planloom::bind {
namespace {

using emscripten::val;

val outcome(int status, const std::string& out, const std::string& err) {
  val result = val::object();
  result.set("status", status);
  result.set("out", out);
  result.set("err", err);
  return result;
}

val run_command(const val& arguments, const std::string& input) {
  std::istringstream in(input);
  std::ostringstream out;
  std::ostringstream err;
  const int status = cli::run(emscripten::vecFromJSArray<std::string>(arguments),
                              {.in = in, .out = out, .err = err, .has_files = false});
  return outcome(status, out.str(), err.str());
}

Query query_in(const val& words) {
  std::stringstream unused;
  return cli::parse_query(emscripten::vecFromJSArray<std::string>(words),
                          {.in = unused, .out = unused, .err = unused, .has_files = false});
}

class Listing {
 public:
  Listing(const val& query, const std::string& method, const std::string& shard)
      : thread_(query_in(query)),
        cursor_(thread_.query(), method.empty() ? std::nullopt : std::optional(parse_method(method)),
                cli::parse_shard(shard)) {}

  val take(int most) {
    std::string lines;
    try {
      for (; most > 0; --most) {
        const std::optional<Plan> plan = cursor_.next();
        if (!plan) break;
        lines += threaded_plan_json(thread_, *plan) + '\n';
      }
    } catch (const InputError& error) {
      return outcome(2, "", error.what());
    } catch (const std::bad_alloc&) {
      return outcome(1, "", "There is not enough memory.");
    }
    return outcome(0, lines, "");
  }

 private:
  Thread thread_;
  Cursor cursor_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(planloom_commands) {
  emscripten::function("run", &run_command);
  emscripten::class_<Listing>("Listing")
      .constructor<const val&, const std::string&, const std::string&>()
      .function("take", &Listing::take);
}

}  // namespace planloom::bind
