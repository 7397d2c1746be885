#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace planloom {

// A fault in what the user gave. The message is for the user: it names the cause and what is allowed.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Users' text inside a message: quoted, shortened, and valid UTF-8 with no control characters.
std::string quote(std::string_view text);

// "a, b or c"
std::string join_words(const std::vector<std::string>& words, std::string_view conjunction);

}  // namespace planloom
