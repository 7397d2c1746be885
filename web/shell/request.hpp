#pragma once

#include <string>
#include <vector>

namespace planloom::web {

// Something that only the page can do. web/page/requests.ts lists the kinds.
struct Request {
  std::string kind;
  std::string text;
  std::string name;
  int job = 0;  // its number, if it starts one
};

using Requests = std::vector<Request>;

}  // namespace planloom::web
