#include "core/plan/input_error.hpp"

#include "core/plan/utf8.hpp"

namespace planloom {

std::string quote(std::string_view text) {
  constexpr int longest = 40;
  std::string quoted = "\"";
  for (int shown = 0; !text.empty() && shown < longest; ++shown) {
    const size_t length = utf8_length(text);
    const auto first = static_cast<unsigned char>(text.front());
    const bool printable = length > 0 && first >= 0x20 && first != 0x7f;
    quoted += printable ? text.substr(0, length) : "?";
    text.remove_prefix(length > 0 ? length : 1);
  }
  return quoted + (text.empty() ? "\"" : "…\"");
}

std::string join_words(const std::vector<std::string>& words, std::string_view conjunction) {
  std::string joined;
  for (size_t i = 0; i < words.size(); ++i) {
    if (i > 0) joined += i + 1 < words.size() ? ", " : " " + std::string(conjunction) + " ";
    joined += words[i];
  }
  return joined;
}

}  // namespace planloom
