#include "web/shell/chosen_query.hpp"

#include "core/family/file/family_file.hpp"

namespace planloom::web {

ChosenQuery::ChosenQuery(Requests& requests)
    : total(requests),
      surprise(requests, Worker::engine, "sample"),
      thread_(Query::example(planloom::families().front())) {}

bool ChosenQuery::choose(const Query& query) {
  if (query == thread_.query()) return false;
  // Every edit of a user's text is another family.
  if (thread_.query().family().name != file::own_name)
    last_queries_.insert_or_assign(&thread_.query().family(), thread_.query());
  thread_ = Thread(query);
  total.forget();
  return true;
}

Query ChosenQuery::last_of(const Family& family) const {
  const auto last = last_queries_.find(&family);
  return last != last_queries_.end() ? last->second : Query::example(family);
}

void ChosenQuery::start_surprise(std::uint64_t seed) {
  surprise_seed_ = seed;
  surprise.start(query(), '\n' + std::to_string(seed));
}

}  // namespace planloom::web
