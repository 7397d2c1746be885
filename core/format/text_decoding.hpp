#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace planloom {

// The bytes of a user's file as UTF-8, without a byte-order mark. UTF-16 is recognised with or without
// one. Other bytes pass through unchanged. Throws InputError if the file is not text.
std::string decode_text(std::string_view bytes);

// The same, for a format that is only ever Unicode. Throws InputError, naming the line that is not.
std::string decode_unicode(std::string_view bytes);

// Text that is not UTF-8, converted, if it reads as Western European words in Windows-1252. Other code pages
// cannot be told apart.
std::optional<std::string> from_windows_1252(std::string_view bytes);

// Splits at LF, CRLF or CR.
std::vector<std::string_view> split_lines(std::string_view text);

std::string_view trimmed(std::string_view text);

}  // namespace planloom
