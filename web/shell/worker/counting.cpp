#include "web/shell/worker/counting.hpp"

#include "core/count/sweep.hpp"
#include "core/format/fragment.hpp"
#include "core/list/lister.hpp"

namespace planloom::web {

std::vector<std::string> lines_of(const std::string& input) {
  std::vector<std::string> lines(1);
  for (const char symbol : input) {
    if (symbol == '\n') {
      lines.emplace_back();
    } else {
      lines.back() += symbol;
    }
  }
  return lines;
}

Query query_in(const std::string& link) {
  Fragment fragment(link);
  fragment.take("v");
  const Family& family = find_family(fragment.take("family").value_or(""));
  return {family, fragment.pairs()};
}

Count count_of(const Query& query, const Progress& progress) {
  const Method method = choose_method(query, {.most_seconds = longest_wait});
  if (method == Method::sweep) return total_of(*sweep(query, false, progress));
  if (method == Method::rules) return enumerate(query, {.progress = progress}).found;
  Lister lister(query);
  std::uint64_t found = 0;
  while (const std::optional<Batch> batch = lister.next()) {
    found += batch->size();
    progress(lister.fraction_done(), {found});
  }
  return found;
}

}  // namespace planloom::web
