#include "web/studio/errands.hpp"

#include "core/format/picture_files.hpp"
#include "core/grammar/library.hpp"
#include "core/picture/wire.hpp"
#include "core/plan/input_error.hpp"
#include "web/studio/estimate_errand.hpp"
#include "web/studio/sheets.hpp"

namespace planloom::studio {
namespace {

template <typename Sheet>
void send(Sheet sheet, const engine::Reply& reply) {
  reply(Sheet::part + Wire::pack(std::move(sheet)), 0);
}

void derive(const std::string& input, const engine::Reply& reply) {
  Fragment fragment(input.substr(0, input.find('\n')));
  const GrammarLink link = take_grammar_link(fragment).value_or(GrammarLink{});
  const auto is_wanted = [&](char part) { return input.find(part, input.find('\n')) != std::string::npos; };
  if (is_wanted(Catalogue::part)) send(catalogue(), reply);
  const std::string source = link.source ? *link.source : std::string(grammar::built_in_source(link.name));
  if (!link.source) reply(source_part + source, 0);
  grammar::Interpreter interpreter(source);
  if (is_wanted(Stage::part)) send(stage_of(interpreter, link), reply);
  for (const char part : {svg_part, obj_part}) {
    if (!is_wanted(part)) continue;
    grammar::Derivation derivation(interpreter, link.seed);
    follow_as_far_as_possible(derivation, interpreter, link.choices);
    const Picture picture = derivation.design().picture();
    reply(part + (part == obj_part ? to_obj(picture) : to_svg(std::array{picture}, interpreter.title())), 0);
  }
  if (is_wanted(Outline::part)) send(outline_of(interpreter), reply);
  if (is_wanted(Exhibition::part))
    send(link.pane == GrammarLink::Pane::tree ? tree_of(interpreter, link) : gallery_of(interpreter, link),
         reply);
}

}  // namespace

void run_errand(std::string_view name, const std::string& input, const engine::Reply& reply) {
  if (name == "derive") return derive(input, reply);
  if (name == "estimate") return run_estimate(input, reply);
  throw InputError("Unknown errand " + quote(name) + ".");
}

}  // namespace planloom::studio
