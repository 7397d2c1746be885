#include "web/figures/thread_figure.hpp"

#include <vector>

namespace planloom::web {
namespace {

using ui::real;

// A length of thread that is pulled in when `stitch` is threaded.
struct Strand {
  std::vector<Point> points;
  int stitch = 0;
};

// The index of the last stitch threaded, or -1.
float reach_of(const Moment& moment) {
  if (has_whole_plan(moment.phase)) return real(moment.start->stitches.size() - 1);
  return moment.choices.empty() ? -1 : real(moment.choices.back().stitch);
}

// At the end of a row the thread swings back along the grid line, clear of the beads.
std::vector<Point> return_sweep(Point from, Point to, float cell_size) {
  const float middle = (from.y + to.y) / 2;
  const float bulge = cell_size * 0.4F;
  std::vector<Point> points;
  const auto curve = [&](Point begin, Point end, float side) {
    for (int i = 0; i <= 10; ++i) {
      const float angle = real(i) * 0.314159F;
      points.push_back(
          {begin.x + side * bulge * std::sin(angle), ui::mix(begin.y, end.y, (1 - std::cos(angle)) / 2)});
    }
  };
  const float lane = middle - cell_size * 0.075F;
  curve(from, {from.x, lane}, 1);
  curve({to.x, lane}, to, -1);
  return points;
}

std::vector<Strand> row_strands(const Start& start, const Placement& placement) {
  std::vector<Strand> strands;
  for (int stitch = 1; stitch < std::ssize(start.stitches); ++stitch) {
    const Point from = placement.centre(start.stitches[stitch - 1].beads.front().cell);
    const Point to = placement.centre(start.stitches[stitch].beads.front().cell);
    const bool straight = is_solid(placement.grid) || from.y == to.y || from.x == to.x;
    // The same sweep on its side, for a thread that runs up columns.
    const bool is_sideways = std::abs(to.y - from.y) > 1.5F * placement.cell_size();
    const auto swapped = [&](Point point) { return is_sideways ? Point{-point.y, -point.x} : point; };
    std::vector<Point> points = straight ? std::vector{swapped(from), swapped(to)}
                                         : return_sweep(swapped(from), swapped(to), placement.cell_size());
    for (Point& point : points) point = swapped(point);
    strands.push_back({std::move(points), stitch});
  }
  return strands;
}

int necklace_of(const Grid& grid, int cell) {
  return std::max(std::abs(2 * grid.x(cell) + 1 - grid.columns()),
                  std::abs(2 * grid.y(cell) + 1 - grid.rows())) /
         2;
}

// Each necklace is a closed ring: a strand joins every two neighbours on it.
std::vector<Strand> necklace_strands(const Start& start, const std::vector<int>& stitch_of,
                                     const std::vector<Point>& centres) {
  const Grid& grid = start.pattern.grid;
  std::vector<Strand> strands;
  for (int cell = 0; cell < grid.cells(); ++cell) {
    for (int axis = 0; axis < 2; ++axis) {
      const int next = grid.neighbour(cell, axis, 1);
      if (next == no_cell || necklace_of(grid, cell) != necklace_of(grid, next)) continue;
      const bool onward = stitch_of[cell] <= stitch_of[next];
      strands.push_back({{centres[onward ? cell : next], centres[onward ? next : cell]},
                         std::max(stitch_of[cell], stitch_of[next])});
    }
  }
  return strands;
}

void draw_part(Ui& ui, const std::vector<Point>& points, float share, ui::Ink ink, float width) {
  if (share <= 0) return;
  float left = 0;
  for (size_t i = 1; i < points.size(); ++i)
    left += (points[i] - points[i - 1]).length() * std::min(share, 1.F);
  std::vector<Point> drawn{points.front()};
  for (size_t i = 1; i < points.size() && left > 0.01F; ++i) {
    const float length = (points[i] - points[i - 1]).length();
    if (length > 0) drawn.push_back(mix(points[i - 1], points[i], std::min(left / length, 1.F)));
    left -= length;
  }
  ui.paint.path(drawn, ink, width);
}

struct BeadLook {
  float size = 1;      // 0 before it appears
  float threaded = 0;  // the thread has reached it
  float lit = 0;       // it is being coloured
};

void draw_bead(Ui& ui, Point centre, float cell_size, int number, const BeadLook& look) {
  if (look.size <= 0) return;
  const ui::Theme& theme = ui.theme;
  const bool numbered = cell_size >= 26;
  const float full =
      numbered ? std::clamp(cell_size * 0.18F, number > 99 ? 11.F : 9.F, 19.F) : cell_size * 0.2F;
  const float radius = full * look.size * (1 + 0.12F * look.lit);
  if (look.lit > 0) ui.paint.disc(centre, radius * 1.45F, theme.accent.faded(0.2F * look.lit));
  ui.paint.disc(centre, radius, mix(theme.card, theme.accent, look.lit));
  ui.paint.ring(centre, radius, mix(mix(theme.faint, theme.muted, 0.3F), theme.accent, look.threaded),
                1.2F + 0.4F * look.threaded);
  if (!numbered || look.size < 0.8F) return;
  const ui::Ink ink = mix(mix(theme.muted, theme.accent, look.threaded), theme.on_accent, look.lit);
  ui.paint.write(ui::number_font(full * (number > 99 ? 0.8F : 0.95F)), centre, std::to_string(number), ink,
                 ui::Align::centre);
}

}  // namespace

void draw_thread(Ui& ui, const Placement& placement, const Moment& moment, const Moment* earlier,
                 float share) {
  const Start& start = *moment.start;
  const Grid& grid = placement.grid;
  const bool continues = earlier != nullptr && earlier->start_index == moment.start_index;
  const float progress = ui::ease(share);
  const float reach = continues ? ui::mix(reach_of(*earlier), reach_of(moment), progress) : reach_of(moment);
  // At a start the pale guide runs through every stitch.
  const float guide = real(start.stitches.size()) * (moment.phase == Phase::start ? share : 1);

  const bool necklaces = moment.grammar->appearance == Appearance::necklaces;
  std::vector<int> stitch_of(grid.cells(), -1);
  std::vector<Point> centres(grid.cells());
  for (int stitch = 0; stitch < std::ssize(start.stitches); ++stitch) {
    for (const Bead& bead : start.stitches[stitch].beads) {
      stitch_of[bead.cell] = stitch;
      centres[bead.cell] = placement.centre(bead.cell);
      if (!necklaces || moment.phase != Phase::start) continue;
      // Each ring unfolds from the centre, the innermost first.
      const float delay = 0.5F * real(necklace_of(grid, bead.cell)) / real(grid.columns() / 2 + 1);
      centres[bead.cell] =
          mix(placement.box.centre(), centres[bead.cell], ui::ease(share, delay, delay + 0.5F));
    }
  }

  // In a solid the thread is seen through the boxes, so only the layer that it is in stands out.
  const auto layer_of = [&](int stitch) {
    return start.stitches[stitch].beads.front().cell / grid.stride(2);
  };
  const auto in_focus = [&](int stitch) {
    return !is_solid(grid) || layer_of(stitch) == layer_of(static_cast<int>(std::max(reach_of(moment), 0.F)));
  };
  const float size = placement.cell_size() * (is_solid(grid) ? 0.7F : 1);
  const float width = std::clamp(size * 0.028F, 1.2F, 3.F);
  for (const Strand& strand :
       necklaces ? necklace_strands(start, stitch_of, centres) : row_strands(start, placement)) {
    const ui::Fade fade(ui.paint, in_focus(strand.stitch) ? 1 : 0.3F);
    draw_part(ui, strand.points, necklaces ? 1 : guide - real(strand.stitch), ui.theme.accent.faded(0.22F),
              width * 0.7F);
    draw_part(ui, strand.points, reach + 1 - real(strand.stitch), ui.theme.accent, width);
  }

  const auto lit_in = [](const Moment& when, int stitch) {
    return real(!has_whole_plan(when.phase) && !when.choices.empty() && when.choices.back().stitch == stitch);
  };
  const std::vector<int>& threading = start.canonical.threading();
  for (int place = static_cast<int>(threading.size()) - 1; place >= 0; --place) {
    const int stitch = stitch_of[threading[place]];
    if (stitch < 0) continue;
    const float lit = continues ? ui::mix(lit_in(*earlier, stitch), lit_in(moment, stitch), progress)
                                : lit_in(moment, stitch);
    draw_bead(ui, centres[threading[place]], in_focus(stitch) ? size : std::min(size, 18.F), place + 1,
              {necklaces ? 1 : ui::ramp(guide - real(stitch), 0, 1), ui::ramp(reach - real(stitch), -0.5F, 0),
               lit});
  }
}

}  // namespace planloom::web
