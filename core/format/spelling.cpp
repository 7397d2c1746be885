#include "core/format/spelling.hpp"

#include <algorithm>

#include "core/format/unicode_tables.hpp"
#include "core/plan/utf8.hpp"

namespace planloom {
namespace {

size_t index_in(std::u16string_view table, char32_t code) {
  const auto* found = std::ranges::lower_bound(table, code);
  return found != table.end() && static_cast<char32_t>(*found) == code ? found - table.begin()
                                                                       : std::u16string_view::npos;
}

int combining_class(char32_t code) {
  const size_t index = index_in(unicode::marks, code);
  return index == std::u16string_view::npos ? 0 : unicode::mark_classes[index] - 256;
}

void spell_out(char32_t code, std::u32string& spelling) {
  if (code >= 0xac00 && code <= 0xd7a3) {
    // A Hangul syllable is two or three letters, by arithmetic.
    const char32_t syllable = code - 0xac00;
    spelling += static_cast<char32_t>(0x1100 + syllable / 588);
    spelling += static_cast<char32_t>(0x1161 + syllable % 588 / 28);
    if (syllable % 28 != 0) spelling += static_cast<char32_t>(0x11a7 + syllable % 28);
  } else if (const size_t index = index_in(unicode::composed, code); index != std::u16string_view::npos) {
    spell_out(unicode::bases[index], spelling);
    if (unicode::accents[index] != ' ') spell_out(unicode::accents[index], spelling);
  } else {
    // Accents in different places may be typed in either order.
    size_t place = spelling.size();
    const int rank = combining_class(code);
    while (rank > 0 && place > 0 && spelling.size() - place < 30 &&
           combining_class(spelling[place - 1]) > rank)
      --place;
    spelling.insert(place, 1, code);
  }
}

}  // namespace

std::u32string plain_spelling(std::string_view text) {
  std::u32string spelling;
  for (; !text.empty(); text.remove_prefix(std::max<size_t>(utf8_length(text), 1)))
    spell_out(utf8_length(text) > 0 ? utf8_code(text) : static_cast<unsigned char>(text.front()), spelling);
  return spelling;
}

std::string_view first_letter(std::string_view text) {
  size_t end = std::max<size_t>(utf8_length(text), 1);
  for (; utf8_length(text.substr(end)) > 1; end += utf8_length(text.substr(end))) {
    const char32_t code = utf8_code(text.substr(end));
    const bool ends_a_syllable = code >= 0x1161 && code <= 0x11c2;
    if (!ends_a_syllable && index_in(unicode::marks, code) == std::u16string_view::npos) break;
  }
  return text.substr(0, end);
}

}  // namespace planloom
