#include "core/list/grid_lister.hpp"

#include "core/list/fork_walk.hpp"
#include "core/list/trunk.hpp"
#include "core/model/out_of_reach.hpp"

namespace planloom {
namespace {

constexpr float fewest_paths_to_deal_by_fork = 100'000;
constexpr float pieces_per_shard = 1024;

// Along the thread, plans come in the rules' order and the first rows decide more of the isomorph test.
// That is worth wider states, up to those of nine columns.
constexpr int ample_width = 18;

// Unless each cell can be a room, a trunk cannot tell that a beginning leaves too little space for so many
// rooms, and would try them all.
bool must_fit_whole(const Blueprint& blueprint) {
  const int rooms = blueprint.demands.rooms.value_or(0);
  return rooms > std::max(16, blueprint.grid().cells() / 3) &&
         (blueprint.demands.trivalent || room_count(blueprint.pattern) > 0 || blueprint.grid().has_outside());
}

// Parts lay out again the forks that they share. With more dimensions there are more symmetries, by which
// the trunk drops whole parts unseen.
size_t bytes_for_forks(const Blueprint& blueprint) {
  if (must_fit_whole(blueprint)) return 700'000'000;
  return blueprint.grid().dimensions() > 3 ? 16'000'000 : 50'000'000;
}

}  // namespace

Automaton listing_automaton(const Blueprint& blueprint, const Encoding& encoding) {
  return automaton_of(blueprint, encoding, blueprint.demands.rooms.has_value(), ample_width);
}

struct GridLister::Parts {
  Parts(const Blueprint& blueprint, const Encoding& encoding, size_t bytes)
      : most_bytes(bytes),
        automaton(listing_automaton(blueprint, encoding)),
        marks(encoding, automaton, blueprint.equivalences),
        course(automaton, marks, blueprint.demands.rooms),
        sifter(marks, AlignmentTest(blueprint, encoding)) {}

  void forget_forks() {
    walk.reset();
    walk.emplace(course, forks.emplace(course, most_bytes), sifter);
  }

  void start(Dealer& dealer) {
    forget_forks();
    const std::optional<Forks::Arc> root = forks->lay_out(course.start());
    if (forks->is_full()) {
      trunk.emplace(course, dealer, forks->crowded_level());
      return forget_forks();
    }
    forks->finish();
    if (!root) return;
    paths = (*forks)[root->child].paths;
    const bool deals_plans = dealer.shards() > 1 && paths < fewest_paths_to_deal_by_fork;
    if (deals_plans) sifter.deal_plans_by(dealer);
    walk->fit_to(root->child, dealer.hands(), dealer.hands() == 1 || deals_plans ? nullptr : &dealer,
                 std::max(1.0F, paths / pieces_per_shard / static_cast<float>(dealer.shards())));
    walk->start(std::vector<std::uint64_t>(course.stride()).data(), *root);
  }

  void start_on(const Waypoint& bough) {
    std::optional<Forks::Arc> root = forks->lay_out(bough);
    if (forks->is_full()) {
      forget_forks();
      root = forks->lay_out(bough);
    }
    if (forks->is_full()) {
      trunk->take_in(bough, forks->crowded_level());
      forget_forks();
    }
    if (root) walk->start(trunk->marks(), *root);
  }

  size_t most_bytes;
  Automaton automaton;
  Marks marks;
  Course course;
  Sifter sifter;
  std::optional<Forks> forks;
  std::optional<ForkWalk> walk;
  std::optional<Trunk> trunk;  // only if the forks do not all fit
  float paths = 0;
};

GridLister::GridLister(const Blueprint& blueprint, Dealer& dealer)
    : GridLister(blueprint, dealer, bytes_for_forks(blueprint)) {}

GridLister::GridLister(const Blueprint& blueprint, Dealer& dealer, size_t most_bytes)
    : encoding_(blueprint), parts_(std::make_unique<Parts>(blueprint, encoding_, most_bytes)) {
  if (parts_->automaton.width() > Automaton::widest) throw OutOfReach(blueprint.grid());
  parts_->start(dealer);
  if (parts_->trunk && must_fit_whole(blueprint)) throw OutOfReach(blueprint.grid());
}

GridLister::~GridLister() = default;

bool GridLister::done() const { return parts_->walk->done() && (!parts_->trunk || parts_->trunk->done()); }

double GridLister::fraction_done() const {
  if (done()) return 1;
  return parts_->trunk ? parts_->trunk->fraction_done() : parts_->walk->paths_passed() / parts_->paths;
}

std::span<const std::uint64_t> GridLister::next_keys() {
  constexpr int most_steps = 1000;
  for (int step = 0; step < most_steps && parts_->walk->done() && !done(); ++step) {
    if (const std::optional<Waypoint> bough = parts_->trunk->next_bough()) parts_->start_on(*bough);
  }
  parts_->walk->go_on();
  return parts_->sifter.take_keys();
}

}  // namespace planloom
