#include "core/format/link.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "core/format/fragment.hpp"
#include "core/format/plan_code.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"

namespace planloom {
namespace {

constexpr std::string_view version = "1";
constexpr int fastest_timed_speed = 1'000'000;

[[noreturn]] void refuse(std::string_view key, std::string_view allowed, std::string_view given) {
  if (given.empty())
    throw InputError(fmt::format("The link is cut off: its {} is missing, and must be {}.", key, allowed));
  throw InputError(fmt::format("The link's {} must be {}, not {}.", key, allowed, quote(given)));
}

template <typename Range, typename Name>
size_t index_of(std::string_view key, std::string_view given, const Range& range, Name name) {
  std::vector<std::string> names;
  for (const auto& each : range) {
    if (name(each) == given) return names.size();
    names.emplace_back(name(each));
  }
  refuse(key, join_words(names, "or"), given);
}

int read_speed(Fragment& fragment) {
  const std::optional<std::string> text = fragment.take("speed");
  if (!text) return default_speed;
  if (*text == "max") return flat_out;
  if (const auto speed = parse_number(*text, 1, fastest_timed_speed)) return *speed;
  refuse("speed", fmt::format("from 1 to {} steps a second, or max", with_commas(fastest_timed_speed)),
         *text);
}

std::optional<Position> read_position(Fragment& fragment) {
  const std::optional<std::string> phase = fragment.take("phase");
  const std::optional<std::string> symmetry = fragment.take("symmetry");
  const std::optional<std::string> at = fragment.take("at");
  if (!phase && !at && !symmetry) return std::nullopt;

  Position position{.phase = Phase::apply};
  if (phase == name_of(Phase::done)) return Position{.phase = Phase::done};
  if (!at) throw InputError("The link is cut off: it names a moment, but its last part, at=, is missing.");
  if (phase) position.phase = static_cast<Phase>(index_of("phase", *phase, phase_names(), std::identity{}));
  position.colouring = parse_plan_code(*at, "position (at=)");
  if (!phase && std::ranges::max(position.colouring.cells) <= shaded) position.phase = Phase::start;
  if (tests_symmetry(position.phase)) {
    const auto id = [](const PlaneSymmetry& each) { return each.id; };
    position.symmetry =
        plane_symmetries()[index_of("symmetry", symmetry.value_or(""), plane_symmetries(), id)].symmetry;
  }
  return position;
}

std::optional<Tally> read_tally(Fragment& fragment) {
  // Whole numbers above this would lose digits on their way to JavaScript.
  constexpr std::uint64_t most = std::uint64_t{1} << 52U;
  std::optional<Tally> tally;
  for (const auto& [key, member] :
       {std::pair("found", &Tally::found), std::pair("rejected", &Tally::rejected)}) {
    const std::optional<std::string> text = fragment.take(key);
    if (!text) continue;
    const auto number = parse_number<std::uint64_t>(*text, 0, most);
    if (!number) refuse(key, fmt::format("a whole number from 0 to {}", with_commas(most)), *text);
    if (!tally) tally.emplace();
    (*tally).*member = *number;
  }
  return tally;
}

std::optional<Plan> read_plan(Fragment& fragment) {
  const std::optional<std::string> code = fragment.take("plan");
  if (!code) return std::nullopt;
  Plan plan = parse_plan_code(*code, "plan");
  if (!plan.complete())
    throw InputError("The link's plan has uncoloured cells. Every cell needs a room number.");
  return plan;
}

void write_position(const Position& position, const std::optional<Tally>& tally, Fragment& fragment) {
  fragment.add("phase", name_of(position.phase));
  if (tests_symmetry(position.phase)) fragment.add("symmetry", describe(position.symmetry).id);
  if (tally) {
    fragment.add("found", std::to_string(tally->found));
    fragment.add("rejected", std::to_string(tally->rejected));
  }
  // Last, so that a link cut off anywhere after its phase is noticed.
  if (position.phase != Phase::done) fragment.add("at", plan_code(position.colouring));
}

}  // namespace

Link parse_link(std::string_view text) {
  Fragment fragment(text);
  Link link;
  if (fragment.pairs().empty()) return link;
  if (const auto given = fragment.take("v"); given && *given != version) {
    refuse("version (v=)", "1 for this release of Planloom", *given);
  }
  link.speed = read_speed(fragment);
  link.position = read_position(fragment);
  link.tally = read_tally(fragment);
  link.plan = read_plan(fragment);
  link.playing = !link.position && !link.plan;
  if (const auto play = fragment.take("play")) {
    if (*play != "0" && *play != "1") refuse("play", "1 or 0", *play);
    link.playing = *play == "1";
  }
  const Family& family = find_family(fragment.take("family").value_or(""));
  link.query = Query(family, fragment.pairs());
  return link;
}

std::string link_text(const Link& link) {
  Fragment fragment;
  fragment.add("v", version);
  fragment.add("family", link.query.family().name);
  for (const auto& [name, value] : link.query.settings()) fragment.add(name, value);
  if (link.speed != default_speed)
    fragment.add("speed", link.speed == flat_out ? "max" : std::to_string(link.speed));
  if (link.playing != (!link.position && !link.plan)) fragment.add("play", link.playing ? "1" : "0");
  if (link.position) write_position(*link.position, link.tally, fragment);
  if (link.plan) fragment.add("plan", plan_code(*link.plan));
  return fragment.text();
}

}  // namespace planloom
