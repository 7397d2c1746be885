#include "core/authoring/grading.hpp"
#include "core/format/packed_text.hpp"
#include "core/picture/wire.hpp"
#include "web/shell/worker/counting.hpp"

namespace planloom::web::exercises {
namespace {

// Takes packed texts, a line each: the exercise, and then each file's name and bytes. Sends each one's row.
void grade_files(const std::string& text, const Reply& reply) {
  const std::vector<std::string> input = lines_of(text);
  const auto unpacked = [&](size_t line) { return unpack_text(input.at(line), "hand-in", 5 * longest_link); };
  const Exercise exercise = parse_exercise(unpacked(0));
  for (size_t line = 1; line + 1 < input.size(); line += 2)
    reply(Wire::pack(authoring::grade(exercise, unpacked(line), unpacked(line + 1))),
          static_cast<double>(line + 2) / static_cast<double>(input.size()));
}

constexpr std::array<JobRunner, 1> runners{{{"grade", grade_files}}};

}  // namespace

extern const std::span<const JobRunner> job_runners = runners;

}  // namespace planloom::web::exercises
