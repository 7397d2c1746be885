#include "cli/derive_command.hpp"

#include <fmt/core.h>

#include <chrono>

#include "cli/input_file.hpp"
#include "core/format/link.hpp"
#include "core/format/picture_files.hpp"
#include "core/grammar/derivation.hpp"
#include "core/grammar/library.hpp"
#include "core/grammar/tree.hpp"
#include "core/json/design_json.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"

namespace planloom::cli {
namespace {

using namespace grammar;

constexpr size_t most_designs_on_a_sheet = 400;

GrammarLink read_grammar(const std::string& argument, const Console& console) {
  GrammarLink link{.choices = "r"};
  if (argument.empty())
    throw InputError("The grammar is missing. Give a file, a link, or a built-in name such as queen-anne.");
  const bool is_built_in =
      std::ranges::find(built_in_grammars(), argument, &BuiltIn::name) != built_in_grammars().end();
  // UTF-16 takes two bytes a character.
  if (!is_built_in) link.source = read_if_file(argument, console, 2 * longest_grammar + 2);
  if (!link.source && argument.find('#') != std::string::npos) {
    const Link given = parse_link(argument);
    if (!given.grammar) throw InputError("That link holds no grammar.");
    link = *given.grammar;
  } else if (!link.source && argument.find_first_of("./") != std::string::npos) {
    throw InputError(fmt::format("There is no file {}.", quote(argument)));
  } else {
    link.name = argument;
  }
  if (!link.source) link.source = built_in_source(link.name);
  return link;
}

void print_all(Interpreter& interpreter, const Derivation& root, std::uint64_t seed,
               const DeriveOptions& options, const Console& console) {
  if (options.format == "obj")
    throw InputError("OBJ holds one design. Leave out option all, or choose json or svg.");
  const size_t before = root.rules_applied().size();
  std::optional<int> depth = interpreter.usual_steps();
  if (depth) depth = std::max(0, *depth - static_cast<int>(before));
  if (options.steps) depth = static_cast<int>(*options.steps);
  Tree tree(interpreter, seed, before);
  std::vector<Picture> pictures;
  size_t found = 0;
  // Held back, so that a tree that passes its budget does not look like a whole answer.
  std::string lines;
  const auto began = std::chrono::steady_clock::now();
  const auto leaf = [&](int node, const Design& design) {
    ++found;
    if (options.statistics) return true;
    interpreter.budget().spend_on_run(100 * design.size());
    if (found <= most_designs_on_a_sheet && options.format == "svg") pictures.push_back(design.picture());
    Script script = root.script();
    std::ranges::move(tree.script_to(node), std::back_inserter(script));
    if (options.format == "json")
      lines += design_json(interpreter, design, before + tree.nodes()[node].depth, script) + '\n';
    return true;
  };
  tree.grow(root.design(), depth, {.leaf = leaf});
  if (options.statistics) {
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - began;
    console.out << fmt::format(R"({{"designs":{},"nodes":{},"applications":{},"seconds":{:.4f}}})", found,
                               tree.nodes().size(), tree.applications(), taken.count())
                << '\n';
    return;
  }
  console.out << (options.format == "svg" ? to_svg(pictures, interpreter.title()) : lines);
  if (found > pictures.size() && options.format == "svg")
    console.err << fmt::format("The sheet shows the first {} of {}.\n", pictures.size(),
                               counted(found, "design"));
  if (found == 0) console.err << "No designs. Every derivation stops short of the grammar's final state.\n";
}

}  // namespace

void derive(const DeriveOptions& options, const Console& console) {
  if (options.steps > static_cast<std::uint64_t>(most_steps))
    throw InputError(fmt::format("Option steps must be from 0 to {}.", most_steps));
  const GrammarLink link = read_grammar(options.grammar, console);
  Interpreter interpreter(*link.source);
  const std::uint64_t seed = options.seed.value_or(link.seed);
  Derivation derivation(interpreter, seed);
  // Options all and steps take the place of running to the end.
  const bool replaces_run = link.choices == "r" && (options.all || options.statistics || options.steps);
  derivation.follow(parse_script(options.choices.value_or(replaces_run ? "" : link.choices)));
  if (options.all || options.statistics) return print_all(interpreter, derivation, seed, options, console);

  if (options.steps) derivation.run_at_random(static_cast<int>(*options.steps));
  const Design& design = derivation.design();
  if (options.format == "json")
    console.out << design_json(interpreter, design, derivation.rules_applied().size(), derivation.script())
                << '\n';
  if (options.format == "svg") console.out << to_svg(std::array{design.picture()}, interpreter.title());
  if (options.format == "obj") console.out << to_obj(design.picture());
}

}  // namespace planloom::cli
