// Counts plans again from their definitions, with none of the core's code. It takes the queries of
// docs/counts.md, but for boxes.
#include <algorithm>
#include <iostream>
#include <set>
#include <string>

#include "tests/recount/transfer.hpp"

namespace recount {
namespace {

struct Options {
  bool is_trivalent = false;
  bool is_nonaligned = false;
  bool is_d4 = false;
};

int walls_among(Sides sides) { return static_cast<int>(std::ranges::count(sides, true)); }

bool is_straight_or_junction(Sides sides) {
  return walls_among(sides) > 2 || (sides[0] == sides[1] && sides[2] == sides[3]);
}

// Every room is a rectangle. If they are counted, a point weighs half the rooms' corners that it has.
Problem rectangles(int rows, int columns, std::optional<int> rooms, const Options& options) {
  const auto weigh = [=](Spot spot, Sides sides) -> std::optional<int> {
    if (spot[0] % (2 * rows) == 0 && spot[1] % (2 * columns) == 0) return 0;
    if (!is_straight_or_junction(sides) || (options.is_trivalent && walls_among(sides) == 4)) return {};
    return rooms ? std::max(walls_among(sides) - 2, 0) : 0;
  };
  return {rows, columns, false, weigh, 2 * (rooms.value_or(1) - 1), true, !options.is_nonaligned};
}

// By Burnside's lemma.
Number count_different(const Problem& problem) {
  std::vector<std::vector<Motion>> cycles{{0}, {0, 1}, {0, 2}, {0, 3}};
  if (problem.rows == problem.columns)
    cycles.insert(cycles.end(), {{0, 4}, {0, 7}, {0, 5, 3, 6}, {0, 6, 3, 5}});
  Number sum = 0;
  for (const std::vector<Motion>& cycle : cycles) sum += count_unmoved(problem, cycle);
  return sum / cycles.size();
}

Number rectangulations(int rooms, const Options& options) {
  Number sum = 0;
  // Each inner line has a wall, and each wall adds a room.
  for (int columns = 1; columns <= rooms; ++columns) {
    for (int rows = columns; rows + columns - 1 <= rooms; ++rows)
      sum += count_different(rectangles(rows, columns, rooms, options));
  }
  return sum;
}

Number pinwheels(int size, const Options& options) {
  const Problem problem = rectangles(size, size, {}, options);
  const Number mirrored = count_unmoved(problem, {0, 1, 2, 3, 4, 5, 6, 7});
  return options.is_d4 ? mirrored : (count_unmoved(problem, {0, 5, 3, 6}) + mirrored) / 2;
}

// An even area has no half-mat.
Number tatami(int mats) {
  const auto weigh = [](Spot, Sides sides) {
    return walls_among(sides) == 3 ? std::optional(0) : std::nullopt;
  };
  Number sum = 0;
  for (int columns = 1; columns * columns <= 2 * mats; ++columns) {
    if (2 * mats % columns == 0) sum += count_different({2 * mats / columns, columns, true, weigh});
  }
  return sum;
}

// For each row, how many cells the central figure reaches from the axis. One has no figure.
std::set<std::vector<int>> central_figures(int size) {
  std::set<std::vector<int>> figures{std::vector<int>(size)};
  const auto add_all_heights = [&](int outer, int inner) {
    for (int code = 0; code < size * size * size * size; ++code) {
      const std::array heights{code % size, code / size % size + 1, code / size / size % size + 1,
                               code / size / size / size};
      std::vector<int> figure;
      for (int band = 0; band < 4; ++band)
        figure.insert(figure.end(), heights[band], band == 0 ? 0 : (band == 2 ? inner : outer));
      if (std::ssize(figure) > size) continue;
      figure.resize(size);
      figures.insert(figure);
    }
  };
  for (int wide = 2; wide <= size / 2 + 1; ++wide) {
    for (int narrow = 1; narrow < wide; ++narrow) {
      add_all_heights(narrow, wide);
      add_all_heights(wide, narrow);
    }
  }
  return figures;
}

Problem rooms_round(const std::vector<int>& figure) {
  const auto size = static_cast<int>(figure.size());
  Problem problem = rectangles(size, size, {}, {});
  problem.weigh = [=, as_usual = problem.weigh](Spot spot, Sides sides) -> std::optional<int> {
    const auto is_shaded = [&](int up, int right) {
      const int y = spot[0] + up;
      return y > 0 && y < 2 * size && std::abs(spot[1] + right - size) < 2 * figure[y / 2] ? 1 : 0;
    };
    const std::array beside{is_shaded(-1, -1) + is_shaded(1, -1), is_shaded(-1, 1) + is_shaded(1, 1),
                            is_shaded(-1, -1) + is_shaded(-1, 1), is_shaded(1, -1) + is_shaded(1, 1)};
    for (int side = 0; side < 4; ++side) {
      if (beside[side] > 0 && sides[side] != (beside[side] == 1)) return {};
    }
    return beside[0] + beside[1] == 3 ? 0 : as_usual(spot, sides);
  };
  return problem;
}

Number palladian(int size) {
  Number sum = 0;
  for (const std::vector<int>& figure : central_figures(size)) {
    sum += count_unmoved(rooms_round(figure), {0, 1});
    if (std::equal(figure.begin(), figure.end(), figure.rbegin()))
      sum += count_unmoved(rooms_round(figure), {0, 1, 2, 3});
  }
  return sum / 2;
}

std::optional<Number> answer(const std::vector<std::string>& words) {
  if (words.size() < 3) return {};
  const auto has = [&](const char* word) { return std::ranges::count(words, word) > 0; };
  const Options options{has("--trivalent"), has("--nonaligned"), has("--d4")};
  const int size = std::stoi(words[2]);
  if (words[0] == "rectangulations") return rectangulations(size, options);
  if (words[0] == "c4") return pinwheels(size, options);
  if (words[0] == "palladian" && words.size() == 3) return palladian(size);
  if (words[0] == "tatami" && words.size() == 3) return tatami(size);
  return {};
}

std::string digits_of(Number number) {
  return (number < 10 ? "" : digits_of(number / 10)) + static_cast<char>('0' + number % 10);
}

}  // namespace
}  // namespace recount

int main(int count, char** words) try {
  const std::optional<recount::Number> plans = recount::answer({words + 1, words + count});
  (plans ? std::cout : std::cerr) << (plans ? recount::digits_of(*plans) : "That query is not known.")
                                  << '\n';
  return plans ? 0 : 2;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
