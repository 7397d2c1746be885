#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/format/link.hpp"
#include "web/app/errand.hpp"

namespace planloom::app {

// The papers' tables as printed, and the same figures as they are computed now.
class Papers {
 public:
  struct Cell {
    std::string link;  // to its query; empty in a row of sums
    std::string printed;
    char note = 0;  // the letter of the note that explains a difference
  };
  struct Row {
    std::string label;
    std::vector<Cell> cells;
  };
  struct Table {
    PapersPage page = PapersPage::plans;
    std::string title;
    std::string caption;
    bool counts_patterns = false;  // rather than plans
    std::vector<std::string> headings;
    std::vector<Row> rows;
  };
  struct Plot {
    std::string title;
    std::string axis;
    int first = 1;
    int last_printed = 1;
    std::vector<std::string> links;  // from `first` on
  };

  // Reads assets/papers/tables.tsv, which describes its own format.
  explicit Papers(std::string_view text);

  // Has a worker compute what the page still lacks.
  void open(PapersPage page, Requests& requests);
  void close(Requests& requests) { errand_.stop(requests); }
  // Returns the cause if the worker has failed.
  std::string receive(const Report& report);

  PapersPage page() const { return page_; }
  std::vector<const Table*> tables() const;
  const std::vector<Plot>& plots() const { return plots_; }
  const std::map<char, std::string>& notes() const { return notes_; }
  const Errand& errand() const { return errand_; }

  // Each is empty until it has been computed.
  std::string count(const std::string& link) const;
  std::string value(const Table& table, size_t row, size_t column) const;

  struct Score {
    int figures = 0;
    int computed = 0;
    int agreeing = 0;
  };
  Score score() const;

 private:
  void read_row(const std::vector<std::string>& fields, const std::vector<std::string>& column_options);
  void add_tables_by_printed_rule();
  std::vector<std::string> links_of_page() const;

  std::vector<Table> tables_;
  std::vector<Plot> plots_;
  std::map<char, std::string> notes_;
  PapersPage page_ = PapersPage::plans;
  Errand errand_{"counts"};
  std::map<std::string, std::string> counts_;
};

}  // namespace planloom::app
