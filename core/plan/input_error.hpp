#pragma once

#include <span>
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

// " Did you mean …?", or nothing if there are no names.
std::string did_you_mean(std::string_view given, std::span<const std::string_view> names);

// "a, b or c"
std::string join_words(const std::vector<std::string>& words, std::string_view conjunction);

}  // namespace planloom
