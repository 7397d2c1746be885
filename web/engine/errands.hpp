#pragma once

#include <functional>
#include <string>
#include <string_view>

// What the page asks of its workers. There is no browser code here, so the native tests run it too.
namespace planloom::engine {

// Sends part of an answer, which may be empty, and the fraction of the work that is done.
using Reply = std::function<void(std::string_view part, double fraction)>;

// `input` is lines, of which the first is a link to a query.
//   collect   the query's plans, packed for a Collection
//   total     how many there are; nothing if that would take long
//   sample    the code of one plan, for the seed in the second line
//   counts    for each line's query, a line with its link, a space and its count
//   checksum  as `planloom count --checksum` for the shard whose index and count are the next lines
// Throws InputError.
void run_errand(std::string_view name, const std::string& input, const Reply& reply);

}  // namespace planloom::engine
