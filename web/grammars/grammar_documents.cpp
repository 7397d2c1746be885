// The user's own grammars.
#include "core/plan/numbers.hpp"
#include "web/grammars/grammars.hpp"
#include "web/shell/lua_text.hpp"

namespace planloom::web::grammars {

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
