#pragma once

#include "core/format/grammar_link.hpp"
#include "core/grammar/derivation.hpp"
#include "web/studio/grammar_sheets.hpp"

// Works out what the Grammars view shows. Each throws InputError.
namespace planloom::studio {

// Follows the link's choices as far as they fit. Returns a sentence if that is not to their end.
std::string follow_as_far_as_possible(grammar::Derivation& derivation, grammar::Interpreter& interpreter,
                                      const std::string& choices);

Stage stage_of(grammar::Interpreter& interpreter, const GrammarLink& link);
Outline outline_of(grammar::Interpreter& interpreter);
// What can follow from the link's design.
Exhibition tree_of(grammar::Interpreter& interpreter, const GrammarLink& link);
// Every design, or if chance plays a part or there are too many, those of some seeds.
Exhibition gallery_of(grammar::Interpreter& interpreter, const GrammarLink& link);
Catalogue catalogue();

}  // namespace planloom::studio
