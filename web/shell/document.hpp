#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace planloom::web {

inline constexpr size_t longest_document_name = 80;

// One piece of the user's own work.
struct Document {
  std::string kind;      // such as "grammar" or "brief"
  std::string name;      // follows the text's own title, until the user gives one
  std::string text;      // as a file of its kind
  std::string settings;  // whatever else its feature needs to show it again
  bool named_by_user = false;
  std::uint64_t changed = 0;  // milliseconds since 1970
  std::string id;             // in this browser alone

  bool has_content_of(const Document& other) const {
    return kind == other.kind && text == other.text && settings == other.settings;
  }
};

// The form in which documents are stored, one to a key, and saved all together. docs/your-work.md describes
// it.
std::string work_text(std::span<const Document> documents);
bool is_work_text(std::string_view text);
// Throws InputError.
std::vector<Document> parse_work(std::string_view text);

}  // namespace planloom::web
