#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/picture/picture.hpp"

// What the errand "estimate" sends to the page. Each part is a letter and one of these on a Wire.
namespace planloom::studio {

// The building's file, after a command has changed it.
inline constexpr char building_part = 'B';
inline constexpr char file_part = 'F';

enum class Feature : std::uint8_t { window, door, chimney, vent, corner };
inline constexpr std::array feature_names{"Window", "Door", "Chimney", "Vent", "Corner"};

struct Outside {
  static constexpr char part = 'P';
  struct Handle {
    Feature feature = Feature::corner;
    int index = 0;
    Vec at;
  };

  std::string name;
  std::string credit;
  std::string style;
  int storeys = 1;
  int buildings_in_file = 0;  // if one was opened
  Picture picture;
  Picture truth;
  std::vector<Handle> handles;

  template <typename Wire>
  void carry(Wire& wire) {
    wire(name, credit, style, storeys, buildings_in_file, picture, truth, handles);
  }
};

// A candidate, a step, a branch of the tree, or an example.
struct Plate {
  Picture picture;
  std::string title;
  std::string words;
  int parent = -1;
  int layouts = 0;  // that a branch leads to; -1 if it was pruned

  template <typename Wire>
  void carry(Wire& wire) {
    wire(picture, title, words, parent, layouts);
  }
};

struct Interiors {
  static constexpr char part = 'R';
  struct Constraint {
    std::string id;
    std::string sentence;
    bool is_on = true;
    int removed = 0;

    template <typename Wire>
    void carry(Wire& wire) {
      wire(id, sentence, is_on, removed);
    }
  };

  std::vector<Constraint> constraints;
  std::vector<Plate> candidates;
  std::vector<Plate> steps;
  std::vector<Plate> tree;
  std::string reason;  // if nothing fits; the candidates are then the nearest
  std::string street_guess;
  int street_side = 0;  // north, east, south or west
  Picture street;

  template <typename Wire>
  void carry(Wire& wire) {
    wire(constraints, candidates, steps, tree, reason, street_guess, street_side, street);
  }
};

inline constexpr char examples_part = 'X';  // a list of plates, each with its name as its words

}  // namespace planloom::studio
