#include "core/format/mesh.hpp"

#include <fmt/core.h>

#include <map>

#include "core/plan/solids.hpp"

namespace planloom {
namespace {

struct NamedSolid {
  std::string name;
  Cuboid cuboid;

  // Bit i of the index chooses the high side of axis i.
  std::string corner(unsigned index) const {
    const auto along = [&](unsigned axis) {
      return ((index >> axis & 1U) != 0 ? cuboid.high : cuboid.low)[axis];
    };
    return fmt::format("{} {} {}", along(0), along(1), along(2));
  }
};

// Corners anticlockwise from outside, and the outward normal.
constexpr std::array<std::pair<std::array<unsigned, 4>, const char*>, 6> cuboid_sides{{
    {{0, 4, 6, 2}, "-1 0 0"},
    {{1, 3, 7, 5}, "1 0 0"},
    {{0, 1, 5, 4}, "0 -1 0"},
    {{2, 6, 7, 3}, "0 1 0"},
    {{0, 2, 3, 1}, "0 0 -1"},
    {{4, 5, 7, 6}, "0 0 1"},
}};

std::vector<NamedSolid> solids_of(const Plan& plan) {
  std::vector<NamedSolid> solids;
  const Triple size = slice_extents(plan.grid);
  for (int slice = 0; slice < slice_count(plan.grid); ++slice) {
    const SlicePlace place = slice_place(plan.grid, slice);
    std::map<Colour, int> parts;
    for (Cuboid cuboid : cuboids_of(plan, slice)) {
      for (Triple* corner : {&cuboid.low, &cuboid.high}) {
        (*corner)[0] += place.column * (size[0] + 1);
        (*corner)[1] -= place.row * (size[1] + 1);
      }
      const int part = ++parts[cuboid.colour];
      std::string name =
          cuboid.colour == shaded ? fmt::format("figure_{}", part) : fmt::format("box_{}", cuboid.colour);
      if (cuboid.colour != shaded && part > 1) name += fmt::format("_part_{}", part);
      if (slice_count(plan.grid) > 1) name += fmt::format("_slice_{}", slice);
      solids.push_back({name, cuboid});
    }
  }
  return solids;
}

}  // namespace

std::string to_obj(const Plan& plan) {
  std::string obj;
  unsigned first = 1;
  for (const NamedSolid& solid : solids_of(plan)) {
    obj += fmt::format("o {}\n", solid.name);
    for (unsigned index = 0; index < 8; ++index) obj += fmt::format("v {}\n", solid.corner(index));
    for (const auto& [corners, normal] : cuboid_sides) {
      obj += fmt::format("f {} {} {} {}\n", first + corners[0], first + corners[1], first + corners[2],
                         first + corners[3]);
    }
    first += 8;
  }
  return obj;
}

std::string to_stl(const Plan& plan) {
  // Most readers take only a file's first block, so every box is a closed shell in one.
  std::string stl = "solid plan\n";
  for (const NamedSolid& solid : solids_of(plan)) {
    for (const auto& [corners, normal] : cuboid_sides) {
      for (const size_t middle : {1, 2}) {
        stl += fmt::format(
            "facet normal {}\nouter loop\nvertex {}\nvertex {}\nvertex {}\nendloop\nendfacet\n", normal,
            solid.corner(corners[0]), solid.corner(corners[middle]), solid.corner(corners[middle + 1]));
      }
    }
  }
  return stl + "endsolid plan\n";
}

}  // namespace planloom
