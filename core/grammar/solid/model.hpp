#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/grammar/framework.hpp"
#include "core/grammar/solid/boundary.hpp"

namespace planloom::grammar::solid {

// Solids with labels, as in Heisserman's boundary solid grammars.
class Model final : public DesignOf<Model> {
 public:
  // Empty if there is none. "name" also gives a solid its colour.
  std::string label(int solid, const std::string& key) const;
  void set_label(int solid, const std::string& key, const std::string& value);

  size_t size() const override { return boundary.edges().size() + labels_.size(); }
  Digest shape_digest() const override;
  // Solids come from back to front for a view from the south-east, so that SVG can paint them in order.
  Picture picture() const override;
  std::vector<Value::Field> describe() const override;

  Boundary boundary;

 private:
  std::vector<int> back_to_front() const;

  std::map<std::pair<int, std::string>, std::string> labels_;
};

}  // namespace planloom::grammar::solid
