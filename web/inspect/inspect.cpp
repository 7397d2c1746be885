#include "web/inspect/inspect.hpp"

namespace planloom::web::inspect {

extern const Feature feature{
    "inspect",          "Inspect", "Draw or type one plan, and see its classes and copies.",
    Purpose::enumerate, "",        make_model<Inspect>};

void Inspect::open(const Link& link) {
  visit(link);
  if (link.plan || link.drawing)
    edited.hold(link.other ? std::optional(read_walls(Walls::of(*link.other)).plan) : std::nullopt);
}

void Inspect::visit(const Link& link) {
  if (link.plan || link.drawing) edited.load(link.plan ? Walls::of(*link.plan) : *link.drawing, link.query);
}

std::vector<Shortcut> Inspect::shortcuts() {
  return {
      {{"Ctrl+z"}, "Ctrl+Z", "Undo", on<[](Inspect& inspect) { inspect.edited.undo(); }>},
      {{"Ctrl+y", "Ctrl+Z"}, "Ctrl+Y", "Redo", on<[](Inspect& inspect) { inspect.edited.redo(); }>},
  };
}

std::optional<ShownPlan> Inspect::plan() const {
  if (!edited.reading().valid()) return std::nullopt;
  return ShownPlan{edited.reading().plan, edited.origin(), edited.labels()};
}

void Inspect::report(State& state) const {
  state.set_plan(edited.reading().plan);
  state.set_flag("valid", edited.reading().valid());
  state.set_text("error", edited.text_fault());
}

}  // namespace planloom::web::inspect
