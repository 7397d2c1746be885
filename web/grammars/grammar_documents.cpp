// The user's own grammars.
#include "core/plan/numbers.hpp"
#include "web/grammars/grammars.hpp"

namespace planloom::web::grammars {
namespace {

// Read from the text, since a grammar that is being typed may not run.
std::string title_in(std::string_view source) {
  const size_t field = source.find("title");
  const size_t open = source.find_first_not_of(" =", field == std::string_view::npos ? field : field + 5);
  if (open == std::string_view::npos || (source[open] != '"' && source[open] != '\'')) return "";
  source.remove_prefix(open);
  return std::string(source.substr(1, std::min(source.find(source.front(), 1), source.find('\n')) - 1));
}

}  // namespace

Document Grammars::document_of(const GrammarLink& link) {
  const std::string title = title_in(link.source.value_or(""));
  return {"grammar", title.empty() ? "My grammar" : title, link.source.value_or(""), link.name};
}

const Document* Grammars::document() const {
  const std::vector<Document>& all = shell.documents.all();
  const auto found = std::ranges::find(all, document_id_, &Document::id);
  return found == all.end() ? nullptr : &*found;
}

void Grammars::save() {
  Document edited = document_of(link_);
  edited.id = document_id_;
  const bool has_text = edited.text.find_first_not_of(" \n") != std::string::npos;
  document_id_ = has_text ? shell.save(edited) : "";
}

void Grammars::open_document(const Document& document) {
  shell.bring_on_show(*this);
  load({.name = document.settings, .source = document.text});
  document_id_ = document.id;
}

void Grammars::open_file(std::string_view file) {
  if (file.size() > longest_grammar)
    throw InputError("A grammar may have at most " + with_commas(longest_grammar) + " bytes.");
  std::string source(file);
  std::erase(source, '\r');
  shell.bring_on_show(*this);
  load({.source = source});
  save();
}

std::optional<Document> Grammars::migrated(const std::string& key, const std::string& stored) const {
  constexpr std::string_view prefix = "grammar.1.";
  if (!key.starts_with(prefix)) return std::nullopt;
  const std::string name = key.substr(prefix.size());
  return document_of({.name = name == "shared" ? "" : name, .source = stored});
}

}  // namespace planloom::web::grammars
