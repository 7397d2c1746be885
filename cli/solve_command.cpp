#include "cli/solve_command.hpp"

#include <fmt/core.h>

#include <future>

#include "cli/brief_input.hpp"
#include "cli/progress_line.hpp"
#include "core/brief/brief_link.hpp"
#include "core/plan/input_error.hpp"
#include "core/plan/numbers.hpp"
#include "core/plan/utf8.hpp"
#include "core/solve/conflict.hpp"
#include "core/solve/findings.hpp"
#include "core/solve/plan_files.hpp"
#include "core/solve/scout.hpp"
#include "core/solve/steps.hpp"

namespace planloom::cli {
namespace {

using brief::Findings;
using brief::Problem;

constexpr std::uint64_t usual_seconds = 30;
constexpr size_t most_counted = 20'000'000;  // arrangements
constexpr size_t most_listed = 500'000;
constexpr size_t usual_drawn = 24;
constexpr size_t usual_varied = 100;

class Stopwatch {
 public:
  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count();
  }

 private:
  std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
};

class Solver {
 public:
  Solver(const Problem& problem, const SolveOptions& options, const Console& console)
      : problem_(problem), options_(options), console_(console), lists_(!options.count && !options.explain) {
    const bool is_drawing = options.format == "svg" || options.format == "dxf";
    const std::uint64_t limit = options.limit.value_or(is_drawing ? usual_drawn : most_listed);
    if (limit > most_listed)
      throw InputError(fmt::format("Option limit must be at most {}.", with_commas(most_listed)));
    finding_ = {options.oriented, lists_ ? static_cast<size_t>(limit) : 0, options.shard.index,
                options.shard.count};
    const std::uint64_t seconds = options.seconds.value_or(lists_ ? usual_seconds : 0);
    if (seconds > 0) patience_ = static_cast<double>(seconds);
  }

  void run() {
    std::vector<std::future<Findings>> others;
    Findings findings(problem_, finding_);
    for (int thread = 1; thread < options_.threads; ++thread)
      others.push_back(std::async(std::launch::async, [this] { return search(false); }));
    findings.merge(search(true));
    for (std::future<Findings>& other : others) findings.merge(other.get());
    progress_.wipe();
    if (console_.stopped()) return;
    if (is_cut_short_) return report_part(findings);
    std::optional<brief::Conflict> conflict;
    if (findings.plans() == 0 && options_.shard.count == 1) conflict = explain_none();
    if (!lists_) return print_count(findings, conflict);
    print_plans(findings);
    if (!options_.limit && findings.arrangements() > finding_.kept)
      console_.err << fmt::format("These are the best {} of {}.\n", with_commas(finding_.kept),
                                  counted(findings.arrangements(), "arrangement"));
  }

 private:
  Findings search(bool reports) {
    Findings findings(problem_, finding_);
    std::optional<brief::Search> search;
    std::uint64_t reported = 0;
    brief::Search::Hooks hooks{
        .plan =
            [&](brief::Laid plan) {
              findings.add(plan);
              return true;
            },
        .pause =
            [&] {
              plans_ += findings.plans() - std::exchange(reported, findings.plans());
              if (reports) progress_.show(search->fraction_done(), plans_);
              if (watch_.seconds() > patience_ || findings.arrangements_at_least() > most_counted)
                is_cut_short_ = true;
              return !is_cut_short_ && !console_.stopped();
            }};
    if (options_.shard.count > 1) hooks.admits = [&](brief::Laid plan) { return findings.may_be_ours(plan); };
    if (options_.threads > 1)
      hooks.claims = [this, part = std::uint64_t{0}, mine = claimed_++]() mutable {
        if (part > mine) mine = claimed_++;
        return part++ == mine;
      };
    search.emplace(problem_, std::move(hooks)).run();
    return findings;
  }

  brief::Conflict explain_none() const {
    brief::Conflict conflict =
        find_conflict(problem_, options_.oriented, [&] { return !console_.stopped(); });
    if (console_.stopped()) return conflict;
    console_.err << "No plans. " << conflict.summary << '\n';
    for (const auto& member : conflict.members)
      console_.err << fmt::format("  {}. {}\n", printable(member.sentence), member.consequence());
    return conflict;
  }

  void print_count(Findings& findings, const std::optional<brief::Conflict>& conflict) const {
    std::string list;
    const auto add = [&](const std::string& item) { list += (list.empty() ? "" : ",") + item; };
    std::string more;
    if (options_.explain && conflict) {
      for (const auto& member : conflict->members)
        add(fmt::format(R"({{"need":{},"{}":{}}})", brief::in_quotes(member.sentence),
                        member.is_exact ? "plans" : "plans_at_least", member.plans));
      more = fmt::format(R"(,"reason":{},"conflict":[{}])", brief::in_quotes(conflict->summary), list);
    } else if (options_.explain) {
      for (const std::string& sentence : findings.constants().sentences(problem_))
        add(brief::in_quotes(sentence));
      more = fmt::format(R"(,"always":[{}])", list);
    }
    console_.out << fmt::format("{{\"plans\":{},\"arrangements\":{}{}}}\n", findings.plans(),
                                findings.arrangements(), more);
  }

  void print_plans(Findings& findings) const {
    const std::vector<std::vector<brief::Place>> best = findings.best();
    if (options_.format != "json" && !best.empty())
      console_.out << plans_file(problem_, best, options_.format);
    for (size_t index = 0; options_.format == "json" && index < best.size() && console_.out.good(); ++index)
      console_.out << plan_json(problem_, findings.ranking(), best[index]) << '\n';
  }

  // What the search has seen lies in one corner of it, so other plans are drawn from all over.
  void report_part(Findings& findings) const {
    const std::string limit = watch_.seconds() > patience_
                                  ? fmt::format("in {} s", patience_)
                                  : fmt::format("within {} arrangements", with_commas(most_counted));
    Findings varied(problem_, finding_);
    brief::Scout scout(problem_, [&](brief::Laid plan) { varied.add_any_copy(plan); });
    const size_t wanted = lists_ ? std::max<size_t>(options_.limit.value_or(0), usual_varied) : 0;
    const Stopwatch watch;
    const auto goes_on = [&] {
      return watch.seconds() < patience_ / 3 && watch.seconds() < usual_seconds && !console_.stopped();
    };
    while (goes_on() && varied.arrangements() < wanted) scout.look(goes_on);
    const std::uint64_t plans = std::max(findings.plans(), varied.arrangements());
    const std::uint64_t arrangements = std::max(findings.arrangements(), varied.arrangements());
    if (plans == 0)
      console_.err << fmt::format("The search did not finish {}, and found no plan. There may be none.",
                                  limit);
    if (plans > 0)
      console_.err << fmt::format("There are too many to finish {}: at least {} in {}.", limit,
                                  counted(plans, "plan"), counted(arrangements, "arrangement"));
    if (lists_ && plans > 0) console_.err << " These are varied ones, and may not be the best.";
    console_.err
        << " Add needs, or choose a larger module; option seconds sets the time, and 0 is no limit.\n";
    if (lists_) return print_plans(varied.plans() > 0 ? varied : findings);
    console_.out << fmt::format("{{\"complete\":false,\"plans_at_least\":{},\"arrangements_at_least\":{}}}\n",
                                plans, arrangements);
  }

  const Problem& problem_;
  const SolveOptions& options_;
  const Console& console_;
  bool lists_;
  Findings::Options finding_;
  double patience_ = HUGE_VAL;
  Stopwatch watch_;
  ProgressLine progress_{console_, false};
  std::atomic<std::uint64_t> claimed_ = 0;
  std::atomic<std::uint64_t> plans_ = 0;
  std::atomic<bool> is_cut_short_ = false;
};

void print_steps(const Problem& problem, std::uint64_t count, const Console& console) {
  if (count > brief::last_step)
    throw InputError(fmt::format("Option steps must be at most {}.", with_commas(brief::last_step)));
  if (!problem.misfit.empty()) console.err << "No plans. " << problem.misfit << '\n';
  for (const brief::Step& step : steps_of(problem, 0, count)) {
    const std::string indent(2 * step.rooms.size(), ' ');
    console.out << indent << step.sentence << '\n';
    for (const brief::Step::Refused& refused : step.refused)
      console.out << indent << "- " << printable(refused.sentence) << '\n';
  }
}

void check_together(const SolveOptions& options) {
  const bool counts = options.count || options.explain;
  if ((counts || options.steps) && (options.limit || options.format != "json"))
    throw InputError(
        "Options limit and format are for the plans, and do not go with count, explain or steps.");
  if (counts && options.steps) throw InputError("Option steps does not go with count or explain.");
  if ((options.explain || options.steps) && options.shard.count > 1)
    throw InputError("Options explain and steps need the whole search, and not a shard.");
}

}  // namespace

void solve(const SolveOptions& given, const Console& console) {
  SolveOptions options = given;
  check_together(options);
  const Problem problem(brief_in(options, console),
                        options.steps ? Problem::Listed::all : Problem::Listed::allowed);
  const brief::Ranking checked(problem);
  if (options.steps) return print_steps(problem, *options.steps, console);
  const std::string text = brief_text(problem.brief);
  if (options.format == "brief") {
    console.out << text;
  } else if (options.format == "link") {
    console.out << options.site
                << link_text(link_to(brief::BriefLink{.text = text, .is_oriented = options.oriented}))
                << '\n';
  } else {
    Solver(problem, options, console).run();
  }
}

}  // namespace planloom::cli
