#pragma once

#include <string>
#include <vector>

namespace planloom::app {

// Something that only the page can do. web/page/requests.ts lists the kinds.
struct Request {
  std::string kind;
  std::string text;
  std::string name;
  int job = 0;  // of an errand
};

using Requests = std::vector<Request>;

}  // namespace planloom::app
