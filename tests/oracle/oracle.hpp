#pragma once

#include <set>
#include <vector>

// Brute force from the definitions alone. It places whole rooms and filters at the end, and shares no
// code with the core.
namespace oracle {

// Rows of room numbers, bottom row first. 0 is the shaded figure.
using Picture = std::vector<std::vector<int>>;

Picture renumbered(Picture picture);
Picture turned(const Picture& picture);
Picture upside_down(Picture picture);
Picture mirrored(Picture picture);
// The least of the images that have the same shape.
Picture least_image(const Picture& picture);

int rooms(const Picture& picture);
bool standard(const Picture& picture);
bool trivalent(const Picture& picture);
bool nonaligned(const Picture& picture);

// Every way to cut the grid into rectangles.
std::vector<Picture> dissections(int rows, int columns);
// Every way to cover the grid with 1×2 mats and at most one half-mat.
std::vector<Picture> mat_floors(int rows, int columns);
// Every standard, left-right symmetric plan with this figure: "none", "T", "I" or "cross".
std::vector<Picture> villas(int rows, int columns, const char* figure);

}  // namespace oracle
