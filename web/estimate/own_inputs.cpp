// What the user adds to an estimate: what they know, and a grammar of their own.
#include "core/brief/brief.hpp"
#include "core/plan/utf8.hpp"
#include "web/estimate/estimate.hpp"
#include "web/shell/lua_text.hpp"

namespace planloom::web::estimate {

void Estimate::set_need(size_t index, const std::string& sentence) {
  if (index == link_.needs.size() && sentence.empty()) return;
  remember();
  link_.needs.resize(std::max(link_.needs.size(), index + 1));
  link_.needs[index] = printable(sentence);
  std::erase(link_.needs, "");
  link_.item = 0;
  save();
  run();
}

void Estimate::pin_at(Vec place) {
  const auto figure = [](double length) { return planloom::brief::decimal(std::round(length * 10) / 10); };
  set_need(link_.needs.size(), std::exchange(pin, "") + " at " + figure(place.x) + "," + figure(place.y));
}

// An edit goes on in the document that has this text, if there is one.
void Estimate::find_grammar() {
  grammar_id_.clear();
  for (const Document& document : shell.documents.all()) {
    if (document.kind == "grammar" && document.text == link_.grammar) grammar_id_ = document.id;
  }
  if (!grammar_id_.empty() && !shell.documents.check_out(grammar_id_)) grammar_id_.clear();
}

void Estimate::use_grammar(const std::string& text) {
  remember();
  link_.grammar = text;
  link_.item = 0;
  find_grammar();
  save();
  run();
}

void Estimate::edit_grammar(const std::string& text) {
  if (is_another_text(grammar_text(), text)) grammar_id_.clear();
  // An empty text would stand for the style's own.
  link_.grammar = text.empty() ? " " : text;
  const std::string title = title_in(text);
  Document edited{.kind = "grammar",
                  .name = title.empty() ? "My grammar" : title,
                  .text = link_.grammar,
                  .id = grammar_id_};
  for (const Document& document : shell.documents.all())
    edited.settings = document.id == grammar_id_ ? document.settings : edited.settings;
  grammar_id_ = shell.save(edited);
  save();
  job_.stop();
  typing_pause_ = 0.4;
}

void Estimate::tick(double seconds) {
  if (typing_pause_ <= 0) return;
  typing_pause_ -= seconds;
  if (typing_pause_ <= 0) run();
}

void Estimate::visit(const Link& link) {
  if (!link.estimate || link.estimate->building || !link.estimate->example.empty()) return open(link);
  resume();
  link_.pane = EstimateLink::Pane::layouts;
  shows_grammar = true;
  use_grammar(link.estimate->grammar);
}

}  // namespace planloom::web::estimate
