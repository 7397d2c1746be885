#include "tests/recount/transfer.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <stdexcept>
#include <unordered_map>

namespace recount {
namespace {

using Memory = std::uint64_t;
using Table = std::unordered_map<Memory, std::vector<Number>>;  // by weight

// Some bits of the memory, from the first site that needs them to the last.
struct Slot {
  int shift = -1;
  Spot last{};
};

// One point or cell stands for all its images.
struct Site {
  int images = 0;
  std::vector<std::pair<Spot, int>> lines;  // through an image, with the way that each runs here
};

class Transfer {
 public:
  Transfer(const Problem& problem, const std::vector<Motion>& group) : problem_(problem), group_(group) {
    const int first = problem.is_about_cells ? 1 : 0;
    for (int y = first; y <= 2 * problem.rows; y += 2) {
      for (int x = first; x <= 2 * problem.columns; x += 2) add_site({y, x});
    }
  }

  Number count() {
    Table table{{0, std::vector<Number>(problem_.weight + 1)}};
    table[0][0] = 1;
    for (const auto& [spot, site] : sites_) table = after(table, spot, site);
    return table.empty() ? 0 : table.at(0).back();
  }

 private:
  Spot moved(Spot spot, Motion motion) const {
    if ((motion & 1U) != 0) spot[1] = 2 * problem_.columns - spot[1];
    if ((motion & 2U) != 0) spot[0] = 2 * problem_.rows - spot[0];
    return (motion & 4U) != 0 ? Spot{spot[1], spot[0]} : spot;
  }

  Motion motion_to_least(Spot spot) const {
    return std::ranges::min(group_, {}, [&](Motion motion) { return moved(spot, motion); });
  }

  static Spot side_of(Spot spot, int side) {
    spot[1 - side / 2] += side % 2 == 0 ? -1 : 1;
    return spot;
  }

  // How far within the outline, which is 0.
  int depth_of(Spot spot) const {
    return std::min({spot[0], spot[1], 2 * problem_.rows - spot[0], 2 * problem_.columns - spot[1]});
  }

  Slot& slot_of_edge(Spot edge) { return edges_[moved(edge, motion_to_least(edge))]; }

  void add_site(Spot spot) {
    const Motion motion = motion_to_least(spot);
    const Spot least = moved(spot, motion);
    Site& site = sites_[least];
    ++site.images;
    for (int side = 0; side < 4; ++side) {
      Slot& slot = slot_of_edge(side_of(least, side));
      slot.last = std::max(slot.last, least);
    }
    for (int way = 0; way < 2 && problem_.needs_every_line; ++way) {
      // A line is named by its middle, and by its way. One stands for its images too.
      const Spot middle = way == 0 ? Spot{spot[0], problem_.columns} : Spot{problem_.rows, spot[1]};
      const auto is_before = [&](Motion other) {
        return std::pair(way ^ static_cast<int>(other >> 2U), moved(middle, other)) < std::pair(way, middle);
      };
      if (depth_of(middle) == 0 || std::ranges::any_of(group_, is_before)) continue;
      const Spot name{way, spot[way]};
      site.lines.emplace_back(name, way ^ static_cast<int>(motion >> 2U));
      lines_[name].last = std::max(lines_[name].last, least);
    }
  }

  Memory lodge(Slot& slot, Memory bits) {
    for (int shift = 0; slot.shift < 0; ++shift) {
      if (shift > 62) throw std::runtime_error("The grid is too wide.");
      if ((taken_ >> shift & bits) == 0) slot.shift = shift;
    }
    taken_ |= bits << slot.shift;
    return bits << slot.shift;
  }

  // Each line remembers how many ends of walls it has had. Returns whether all is well.
  bool follow_lines(Spot spot, const Site& site, Sides sides, Memory& memory) const {
    for (const auto& [name, way] : site.lines) {
      const int shift = lines_.at(name).shift;
      const Memory ends = memory >> shift & 3U;
      if (sides[2L * way] == sides[2L * way + 1] || (ends == 1 && problem_.allows_broken_lines)) continue;
      if (ends == 2) return false;
      memory += Memory{1} << shift;
    }
    return std::ranges::none_of(site.lines, [&](const auto& line) {
      const Slot& slot = lines_.at(line.first);
      return slot.last == spot && (memory >> slot.shift & 3U) == 0;
    });
  }

  Table after(const Table& before, Spot spot, const Site& site) {
    std::array<Memory, 4> bits{};
    Memory fresh = 0;
    Memory spent = 0;
    for (int side = 0; side < 4; ++side) {
      if (depth_of(side_of(spot, side)) <= 0) continue;
      Slot& slot = slot_of_edge(side_of(spot, side));
      const bool is_fresh = slot.shift < 0;
      bits[side] = lodge(slot, 1);
      fresh |= is_fresh ? bits[side] : 0;
      spent |= slot.last == spot ? bits[side] : 0;
    }
    for (const auto& [name, way] : site.lines) {
      const Memory both = lodge(lines_[name], 3);
      spent |= lines_[name].last == spot ? both : 0;
    }
    taken_ &= ~spent;

    Table table;
    for (const auto& [known, numbers] : before) {
      for (Memory choice = fresh, left = 1; left != 0; left = choice, choice = (choice - 1) & fresh) {
        Memory memory = known | choice;
        Sides sides{};
        for (int side = 0; side < 4; ++side)
          sides[side] = (memory & bits[side]) != 0 || depth_of(side_of(spot, side)) == 0;
        const std::optional<int> weight = problem_.weigh(spot, sides);
        if (weight && follow_lines(spot, site, sides, memory))
          add(numbers, *weight * site.images, memory & ~spent, table);
      }
    }
    return table;
  }

  static void add(const std::vector<Number>& numbers, int weight, Memory memory, Table& table) {
    const auto end = numbers.end() - std::min<std::ptrdiff_t>(weight, std::ssize(numbers));
    if (std::all_of(numbers.begin(), end, [](Number number) { return number == 0; })) return;
    const auto sums = table.try_emplace(memory, numbers.size()).first->second.begin() + weight;
    std::transform(numbers.begin(), end, sums, sums, std::plus{});
  }

  const Problem& problem_;
  const std::vector<Motion>& group_;
  std::map<Spot, Site> sites_;
  std::map<Spot, Slot> edges_;
  std::map<Spot, Slot> lines_;
  Memory taken_ = 0;
};

}  // namespace

Number count_unmoved(const Problem& problem, const std::vector<Motion>& group) {
  return Transfer(problem, group).count();
}

}  // namespace recount
