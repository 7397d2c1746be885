#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace planloom::brief {

// In small letters, and without full stops at their ends. A comma is a word.
std::vector<std::string> words_of(std::string_view text);
std::string joined(std::span<const std::string> words);
// Whether two names differ only in capitals, spaces or the spelling of accents.
bool is_same_name(std::string_view one, std::string_view other);

}  // namespace planloom::brief
