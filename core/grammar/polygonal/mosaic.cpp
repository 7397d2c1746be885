#include "core/grammar/polygonal/mosaic.hpp"

namespace planloom::grammar::polygonal {

std::span<const int> Mosaic::labelled(const std::string& label) const {
  const auto found = by_label_.find(label);
  return found == by_label_.end() ? std::span<const int>{} : found->second;
}

int Mosaic::add(Polygon outline, const std::string& label) {
  const int piece = static_cast<int>(pieces_.size());
  pieces_.emplace_back();
  reshape(piece, std::move(outline));
  index(piece, label);
  return piece;
}

void Mosaic::reshape(int piece, Polygon outline) {
  corners_ += outline.size() - pieces_[piece].outline.size();
  check_size(outline.size(), 200, "corners in one polygon");
  check_size(corners_, 1'000'000, "corners");
  pieces_[piece].outline = std::move(outline);
}

void Mosaic::relabel(int piece, const std::string& label) {
  std::vector<int>& list = by_label_[pieces_[piece].label];
  const size_t place = pieces_[piece].place;
  pieces_[list[place] = list.back()].place = place;
  list.pop_back();
  index(piece, label);
}

void Mosaic::index(int piece, const std::string& label) {
  std::vector<int>& list = by_label_[label];
  check_size(by_label_.size(), 100, "different labels");
  pieces_[piece].label = label;
  pieces_[piece].place = list.size();
  list.push_back(piece);
}

std::vector<Mosaic::Piece> Mosaic::with_mirror_images() const {
  std::vector<Piece> all = pieces_;
  for (size_t i = 0; axis_ && i < pieces_.size(); ++i) {
    Polygon& image = all.emplace_back(pieces_[i]).outline;
    for (Vec& corner : image) corner.x = 2 * *axis_ - corner.x;
    std::ranges::reverse(image);
  }
  return all;
}

Digest Mosaic::shape_digest() const {
  const std::vector<Piece> all = with_mirror_images();
  Bounds bounds;
  for (const Piece& piece : all) {
    for (const Vec corner : piece.outline) bounds.add(corner);
  }
  return least_digest(bounds, [&](auto move) {
    Digest sum;
    for (const Piece& piece : all) sum = sum + outline_digest(piece.outline, move).then(piece.label);
    return sum;
  });
}

Picture Mosaic::picture() const {
  const std::vector<Piece> all = with_mirror_images();
  Picture picture;
  for (const Piece& piece : all) picture.fill(piece.outline, hue_of(piece.label));
  for (const Piece& piece : all)
    picture.outline(all.size() > 300 ? Picture::Style::hairline : Picture::Style::line, piece.outline);
  return picture;
}

std::vector<Value::Field> Mosaic::describe() const {
  Value::List polygons;
  for (const Piece& piece : with_mirror_images())
    polygons.push_back(
        Value::record({{"label", piece.label}, {"points", Value::coordinates(piece.outline)}}));
  std::vector<Value::Field> fields;
  fields.push_back({"polygons", std::move(polygons)});
  return fields;
}

}  // namespace planloom::grammar::polygonal
