#pragma once

// What the gallery and its worker say to each other. The job's first line is a link to the query.
// To look at a place, the next are the group's facet, each filter, the place and the number of plans.
namespace planloom::web::gallery {

// The first byte of a part of the answer.
inline constexpr char held_part = 'h';    // records for a Collection
inline constexpr char census_part = 'c';  // a line for each Facts: grid, rooms, kind, group and plans
inline constexpr char window_part = 'w';  // exact_mark or another for each plan, a line break, and records

inline constexpr char exact_mark = '=';

}  // namespace planloom::web::gallery
