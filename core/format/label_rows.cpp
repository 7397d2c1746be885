#include "core/format/label_rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <set>

#include "core/format/text_decoding.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"
#include "core/plan/utf8.hpp"

namespace planloom {
namespace {

using Lines = std::vector<std::string_view>;
using Row = std::vector<std::string>;

constexpr std::string_view any_separator = " \t,;|";

// Word processors and web pages put these where people typed a space.
void plain_spaces(std::string& text) {
  for (const std::string_view space : {"\u00a0", "\u2009", "\u202f", "\u3000"}) {
    for (size_t at = 0; (at = text.find(space, at)) != std::string::npos;)
      text.replace(at, space.size(), " ");
  }
  for (size_t at = 0; (at = text.find("\u200b", at)) != std::string::npos;) text.erase(at, 3);
}

bool is_word(std::string_view text) {
  return text.size() >= 3 &&
         std::ranges::all_of(text, [](unsigned char letter) { return std::isalpha(letter) != 0; });
}

Lines rows_of(std::string_view text) {
  Lines lines = split_lines(text);
  std::erase_if(lines, [](std::string_view line) {
    const bool is_blank = line.find_first_not_of(" \t,;|\"") == std::string_view::npos;
    const bool is_separator_hint = line.size() == 5 && line.starts_with("sep=");
    const bool is_comment = line.starts_with("# ") && is_word(line.substr(2, 3));
    return is_blank || is_separator_hint || is_comment || line.starts_with("```");
  });
  if (lines.size() != 1) return lines;
  // One line may hold all the rows, as `planloom list` writes them.
  std::string_view rest = lines.front();
  lines.clear();
  while (!trimmed(rest).empty()) {
    lines.push_back(rest.substr(0, rest.find('/')));
    rest.remove_prefix(std::min(lines.back().size() + 1, rest.size()));
  }
  return lines;
}

// Double quotes protect separators, as in CSV.
Row split_row(std::string_view line, std::string_view separators) {
  Row row(1);
  bool quoted = false;
  for (const char symbol : line) {
    if (symbol == '"') {
      quoted = !quoted;
    } else if (!quoted && separators.find(symbol) != std::string_view::npos) {
      row.emplace_back();
    } else {
      row.back() += symbol;
    }
  }
  for (std::string& label : row) label = std::string(trimmed(label));
  if (separators.size() > 1) std::erase(row, "");
  while (!row.empty() && row.back().empty()) row.pop_back();
  return row;
}

LabelRows split_rows(const Lines& lines, std::string_view separators) {
  LabelRows rows;
  for (const std::string_view line : lines) rows.push_back(split_row(line, separators));
  // A spreadsheet's empty columns on the left.
  const auto margin = [](const Row& row) {
    return std::ranges::find_if_not(row, &std::string::empty) - row.begin();
  };
  const auto least = margin(std::ranges::min(rows, {}, margin));
  for (Row& row : rows) row.erase(row.begin(), row.begin() + least);
  return rows;
}

bool is_even(const LabelRows& rows) {
  return std::ranges::all_of(rows, [&](const Row& row) { return row.size() == rows.front().size(); });
}

// One word a row means one character a cell, unless the words number the rooms of a single column.
bool is_written_solid(const LabelRows& rows) {
  std::set<std::string_view> labels;
  for (const Row& row : rows) {
    if (row.size() != 1) return false;
    labels.insert(row.front());
  }
  const int count = static_cast<int>(labels.size());
  return !std::ranges::all_of(labels, [&](std::string_view label) {
    return parse_number(label, 1, count) && !label.starts_with('0');
  });
}

Row characters_of(std::string_view word) {
  Row row;
  for (; !word.empty(); word.remove_prefix(row.back().size()))
    row.emplace_back(word.substr(0, std::max<size_t>(utf8_length(word), 1)));
  return row;
}

// "Hall" beside "hall" is more likely a slip than a second room. Short labels, such as a and A, may differ
// so.
void check_labels(const LabelRows& rows) {
  std::map<std::string, std::string_view> spellings;
  for (size_t index = 0; index < rows.size(); ++index) {
    for (const std::string& label : rows[index]) {
      for (std::string_view rest = label; !rest.empty(); rest.remove_prefix(utf8_length(rest))) {
        if (utf8_length(rest) == 0)
          throw InputError(
              fmt::format("Row {} has the label {}, which is not UTF-8. Save the file as UTF-8 or UTF-16.",
                          index + 1, quote(label)));
      }
      std::string plain = label.substr(0, label.find_last_not_of('.') + 1);
      for (char& letter : plain) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
      if (!is_word(plain.substr(0, 3))) continue;
      if (const std::string_view first = spellings.try_emplace(plain, label).first->second; first != label) {
        throw InputError(fmt::format(
            "Row {} has {}, which is nearly {}. Spell one room one way, and give two rooms different names.",
            index + 1, quote(label), quote(first)));
      }
    }
  }
}

void check_shape(const LabelRows& rows) {
  std::map<size_t, int> votes;
  for (const Row& row : rows) ++votes[row.size()];
  const auto usual = std::ranges::max_element(rows, {}, [&](const Row& row) { return votes[row.size()]; });
  for (size_t index = 0; index < rows.size(); ++index) {
    const Row& row = rows[index];
    if (const auto gap = std::ranges::find(row, ""); gap != row.end() || row.empty()) {
      throw InputError(fmt::format("Row {} has no label in column {}. Every cell needs one.", index + 1,
                                   gap - row.begin() + 1));
    }
    if (row.size() != usual->size()) {
      throw InputError(fmt::format("Row {} has {}, but row {} has {}. Every row needs the same number.",
                                   index + 1, counted(row.size(), "cell"), usual - rows.begin() + 1,
                                   usual->size()));
    }
  }
}

}  // namespace

LabelRows read_label_rows(std::string text) {
  plain_spaces(text);
  const Lines lines = rows_of(text);
  if (lines.empty())
    throw InputError("The plan is empty. Give rows of room labels, such as \"A A B / C D B\".");

  LabelRows rows = split_rows(lines, any_separator);
  // With a delimiter in use, labels may hold spaces and cells may be empty. If that reading is ragged
  // and the loose one is not, the separators were only mixed.
  for (const std::string_view delimiter : {"\t", ";", "|", ","}) {
    if (std::ranges::none_of(lines, [&](std::string_view line) {
          return trimmed(line).find(delimiter) != std::string_view::npos;
        }))
      continue;
    LabelRows delimited = split_rows(lines, delimiter);
    if (is_even(delimited) || !is_even(rows)) rows = std::move(delimited);
    break;
  }
  if (is_written_solid(rows)) {
    for (Row& row : rows) row = characters_of(row.front());
  }
  check_shape(rows);
  check_labels(rows);
  return rows;
}

}  // namespace planloom
