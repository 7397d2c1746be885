#include "core/brief/schedule.hpp"

#include <fmt/core.h>

#include <cctype>
#include <map>

#include "core/brief/needs.hpp"
#include "core/brief/table.hpp"
#include "core/brief/words.hpp"
#include "core/format/text_decoding.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/utf8.hpp"

namespace planloom::brief {
namespace {

using Row = std::vector<std::string>;

enum class Column : std::uint8_t { other, name, count, area, least, most, side, aspect, storey };
using Columns = std::map<Column, size_t>;

std::vector<Row> split_rows(std::string_view text, char separator) {
  std::vector<Row> rows(1, Row(1));
  bool is_quoted = false;
  for (size_t at = 0; at < text.size(); ++at) {
    const char symbol = text[at];
    std::string& cell = rows.back().back();
    if (symbol == '"' && is_quoted && text.substr(at).starts_with("\"\"")) {
      cell += text[at++];
    } else if (symbol == '"' && (is_quoted || trimmed(cell).empty())) {
      is_quoted = !is_quoted;
    } else if (is_quoted || (symbol != separator && symbol != '\n' && symbol != '\r')) {
      cell += symbol;
    } else if (symbol == separator) {
      rows.back().emplace_back();
    } else if (!text.substr(at).starts_with("\r\n")) {
      rows.emplace_back(1);
    }
  }
  if (is_quoted)
    throw InputError(fmt::format("Row {} opens a quotation mark that is never closed.", rows.size()));
  for (Row& row : rows) {
    for (std::string& cell : row) cell = printable(trimmed(cell));
  }
  return rows;
}

// A comma may be a decimal one, so any other sign that most lines hold comes first.
char separator_of(std::string_view text) {
  std::vector<std::string_view> lines = split_lines(text);
  std::erase_if(lines, [](std::string_view line) { return trimmed(line).empty(); });
  const auto lines_with = [&](char sign) {
    return std::ranges::count_if(
        lines, [&](std::string_view line) { return line.find(sign) != std::string_view::npos; });
  };
  for (const char sign : {'\t', ';', '|'}) {
    if (lines_with(sign) > 0 && 2 * lines_with(sign) >= lines_with(',')) return sign;
  }
  return ',';
}

bool has_any(const std::string& text, std::initializer_list<std::string_view> parts) {
  return std::ranges::any_of(parts,
                             [&](std::string_view part) { return text.find(part) != std::string::npos; });
}

std::string plain(const std::string& cell) { return joined(words_of(cell)); }

Column column_named(const std::string& heading) {
  const std::string text = plain(heading);
  if (text.empty() || std::isdigit(static_cast<unsigned char>(text.front())) != 0 ||
      has_any(text, {"total", "note", "comment", "height"}))
    return Column::other;
  if (has_any(text, {"aspect", "ratio", "proportion"})) return Column::aspect;
  if (has_any(text, {"side", "width", "dimension", "breite", "largeur"}))
    return has_any(text, {"max"}) ? Column::other : Column::side;
  if (has_any(text, {"count", "qty", "quantity", "how many", "number of", "no of", "anzahl", "nombre de"}))
    return Column::count;
  if (text.starts_with("min") || text == "from" || has_any(text, {" min", "_min", "(min", "least"}))
    return Column::least;
  if (text.starts_with("max") || text == "to" || has_any(text, {" max", "_max", "(max", "most"}))
    return Column::most;
  if (has_any(text, {"area", "size", "m²", "m2", "sq", "ft", "fläche", "surface", "superficie"}))
    return Column::area;
  if (has_any(text, {"storey", "story", "level"}) || text == "floor") return Column::storey;
  if (has_any(text, {" no", "number", "#", " id"})) return Column::other;
  return has_any(text, {"room", "name", "space", "raum", "pièce"}) || text == "use" ? Column::name
                                                                                    : Column::other;
}

bool begins_with_figure(const std::string& cell) {
  return !cell.empty() && std::isdigit(static_cast<unsigned char>(cell.front())) != 0;
}

// Nothing unless the row names the columns.
Columns columns_in(const Row& row) {
  Columns columns;
  if (std::ranges::any_of(row, begins_with_figure)) return columns;
  for (size_t index = 0; index < row.size(); ++index) columns.try_emplace(column_named(row[index]), index);
  if (!columns.contains(Column::area) && !columns.contains(Column::least) && !columns.contains(Column::most))
    return {};
  const auto first = std::ranges::find_if(row, [](const std::string& cell) { return !cell.empty(); });
  if (!columns.contains(Column::name) && column_named(*first) == Column::other)
    columns[Column::name] = first - row.begin();
  return columns.contains(Column::name) ? columns : Columns{};
}

// Without headings, a row is a name and an area.
Columns guessed_columns(const Row& row) {
  std::vector<size_t> filled;
  for (size_t index = 0; index < row.size(); ++index) {
    if (!row[index].empty()) filled.push_back(index);
  }
  if (filled.size() < 2 || !begins_with_figure(row[filled[1]])) return {};
  if (filled.size() > 2 && begins_with_figure(row[filled[2]]))
    throw InputError(
        "With several columns of figures, the table needs a row of headings, such as Room, Count, Area and "
        "Width.");
  return {{Column::name, filled[0]}, {Column::area, filled[1]}};
}

std::optional<bool> says_feet(const std::string& cell) {
  const std::string text = " " + plain(cell);
  if (has_any(text, {"ft", "feet", "sf", "foot"})) return true;
  if (has_any(text, {"m²", "m2", "sqm", "sq m", "metre", "meter", "qm", "(m)", "m^2"})) return false;
  return std::nullopt;
}

// Without its units, and without a mark between thousands.
std::string figures_in(const std::string& cell) {
  std::string text = plain(cell);
  for (const std::string_view unit : {"square", "metres", "meters", "feet", "sq.", "sq", "m²", "m^2", "m2",
                                      "ft²", "ft2", "ft", "sf", "qm", "m", "'", " "}) {
    for (size_t at = text.find(unit); at != std::string::npos; at = text.find(unit))
      text.erase(at, unit.size());
  }
  for (size_t at = 1; at + 3 < text.size(); ++at) {
    const size_t end = std::min(text.find_first_not_of("0123456789", at + 1), text.size());
    const bool has_decimals =
        end + 1 < text.size() && text[end] != text[at] && (text[end] == '.' || text[end] == ',');
    if (end == at + 4 && (text[at] == ',' || text[at] == '.') && has_decimals) text.erase(at, 1);
  }
  return text;
}

class RowReader {
 public:
  RowReader(const Row& row, const Columns& columns, bool in_feet)
      : row_(row), columns_(columns), in_feet_(in_feet) {}

  std::string cell(Column column) const {
    const auto found = columns_.find(column);
    return found == columns_.end() || found->second >= row_.size() ? "" : row_[found->second];
  }

  Room room() const {
    Room room{.name = cell(Column::name), .is_passage = sounds_like_passage(cell(Column::name))};
    if (!cell(Column::count).empty()) set_count(room, cell(Column::count));
    set_area(room, area_in(Column::area));
    if (!cell(Column::least).empty() || !cell(Column::most).empty()) {
      room.least_area = figure(Column::least);
      room.most_area = figure(Column::most);
    }
    room.side = figure(Column::side) / (plain(cell(Column::side)).ends_with("mm") ? 1000 : 1);
    room.aspect = figure(Column::aspect);
    const std::string storey = plain(cell(Column::storey));
    room.storey = has_any(storey, {"2", "up"}) ? 2 : 1;
    if (!storey.empty() && room.storey == 1 && storey != "1" && !has_any(storey, {"ground", "down"}))
      throw InputError("A storey is 1 or 2, or ground or upper, and not " + quote(storey) + ".");
    return room;
  }

 private:
  // Nobody gives square feet to three places, so there a comma before three digits marks thousands.
  std::string area_in(Column column) const {
    std::string text = figures_in(cell(column));
    for (size_t at = text.find(','); in_feet_ && at != std::string::npos; at = text.find(',', at + 1)) {
      if (std::min(text.find_first_not_of("0123456789", at + 1), text.size()) == at + 4) text.erase(at, 1);
    }
    return text;
  }

  double figure(Column column) const {
    const std::optional<double> number = parse_decimal(area_in(column));
    if (!number && !cell(column).empty()) throw InputError(quote(cell(column)) + " is not a figure.");
    return number.value_or(0);
  }

  const Row& row_;
  const Columns& columns_;
  bool in_feet_;
};

void note_units(const std::string& cell, Schedule& schedule) {
  const std::optional<bool> in_feet = says_feet(cell);
  if (in_feet && schedule.in_feet && in_feet != schedule.in_feet)
    throw InputError("The table mixes feet and metres.");
  if (in_feet) schedule.in_feet = in_feet;
}

void add_row(const Row& row, const Columns& columns, size_t width, Schedule& schedule) {
  const RowReader cells(row, columns, false);
  const std::string name = plain(cells.cell(Column::name));
  const auto filled = std::ranges::count_if(row, [](const std::string& cell) { return !cell.empty(); });
  const bool is_sum =
      name.starts_with("total") || name.ends_with("total") || name == "sum" || name == "summe";
  // A name alone heads a section, and a Markdown table has a row of dashes.
  if (name.find_first_not_of("-:") == std::string::npos || filled < 2 || is_sum || columns_in(row) == columns)
    return;
  if (std::any_of(row.begin() + static_cast<std::ptrdiff_t>(std::min(width, row.size())), row.end(),
                  begins_with_figure))
    throw InputError(
        "It has more cells than the first row. Put a figure with a decimal comma in quotation marks.");
  for (const Column column : {Column::area, Column::least, Column::most})
    note_units(cells.cell(column), schedule);
  const Room room = RowReader(row, columns, schedule.in_feet.value_or(false)).room();
  if (room.count == 0) return;
  // Rows that are alike are one room with a count.
  for (Room& earlier : schedule.rooms) {
    Room alike = room;
    std::tie(alike.fewest, alike.count) = std::tie(earlier.fewest, earlier.count);
    if (alike != earlier) continue;
    earlier.fewest += room.fewest;
    earlier.count += room.count;
    return;
  }
  schedule.rooms.push_back(room);
}

std::string readable(std::string_view bytes) {
  if (bytes.size() > largest_file) throw InputError("The file is too large for a table of rooms.");
  if (bytes.starts_with("PK\3\4"))
    throw InputError("This is a workbook. Save its sheet as CSV, or copy its cells and paste them.");
  const std::optional<std::string> converted = from_windows_1252(decode_text(bytes));
  return converted ? *converted : decode_unicode(bytes);
}

}  // namespace

Schedule read_schedule(std::string_view bytes) {
  std::string text = readable(bytes);
  if (text.starts_with("sep=")) text.erase(0, text.find('\n'));
  const std::vector<Row> rows = split_rows(text, separator_of(text));
  Schedule schedule;
  Columns columns;
  size_t width = 0;
  const bool has_headings =
      std::ranges::any_of(rows, [](const Row& row) { return !columns_in(row).empty(); });
  for (size_t number = 0; number < rows.size() && schedule.rooms.size() <= most_rooms; ++number) {
    const Row& row = rows[number];
    try {
      if (columns.empty()) {
        columns = has_headings ? columns_in(row) : guessed_columns(row);
        width = row.size();
        // A code fence or a comment is no title.
        if (columns.empty() && schedule.title.empty() && row.front().find_first_of("`#") != 0)
          schedule.title = utf8_prefix(row.front(), longest_name);
        for (const auto& [column, index] : columns)
          note_units(column > Column::count && column < Column::aspect ? row[index] : "", schedule);
      }
      if (!columns.empty()) add_row(row, columns, width, schedule);
    } catch (const InputError& error) {
      throw InputError(fmt::format("Row {} of the table of rooms: {}", number + 1, error.what()));
    }
  }
  if (schedule.rooms.empty())
    throw InputError(
        "This is neither a brief nor a table of rooms. A table has a row for each room, with its name and "
        "its area.");
  if (std::ranges::count(schedule.rooms, 2, &Room::storey) > 0) {
    for (Room& room : schedule.rooms) room.is_stair = room.is_passage && has_any(plain(room.name), {"stair"});
  }
  check_table({.rooms = schedule.rooms});
  return schedule;
}

Brief with_schedule(Brief brief, const Schedule& schedule) {
  for (int index = static_cast<int>(brief.rooms.size()) - 1; index >= 0; --index) {
    if (std::ranges::none_of(schedule.rooms, [&](const Room& room) {
          return is_same_name(room.name, brief.rooms[index].name);
        }))
      remove_room(brief, index);
  }
  const double scale =
      (schedule.in_feet.value_or(brief.in_feet) ? metres_per_foot : 1) / brief.metres_per_unit();
  brief.rooms = schedule.rooms;
  for (Room& room : scale == 1 ? std::span<Room>{} : brief.rooms) {
    for (double* area : {&room.least_area, &room.most_area, &room.wanted_area})
      *area = std::round(*area * scale * scale * 100) / 100;
    room.side = std::round(room.side * scale * 100) / 100;
  }
  return brief;
}

Brief brief_of(const Schedule& schedule) {
  const bool in_feet = schedule.in_feet.value_or(false);
  Brief brief{
      .name = schedule.title, .in_feet = in_feet, .module = in_feet ? 2 : 0.5, .rooms = schedule.rooms};
  double area = 0;
  for (const Room& room : brief.rooms) {
    if (room.storey == 1)
      area += room.count * (room.least_area + std::max(room.most_area, room.least_area)) / 2;
  }
  // A coarser module keeps a large building's search within bounds.
  while (area / brief.module / brief.module > 500) brief.module *= 2;
  const double width = std::max(std::round(std::sqrt(area * 1.3) / brief.module), 1.0) * brief.module;
  brief.outline = rectangle(width, std::max(std::round(area / width / brief.module), 1.0) * brief.module);
  return brief;
}

}  // namespace planloom::brief
