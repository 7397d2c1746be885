#pragma once

#include <string>
#include <string_view>

// What can be told of a grammar or a family that is being typed, and so may not run.
namespace planloom::web {

std::string title_in(std::string_view source);
// A change that leaves under a quarter of a text is no edit of it, and must not be saved over it.
bool is_another_text(std::string_view before, std::string_view after);
// The line that a message begins with, or 0.
int line_of_fault(std::string_view fault);

}  // namespace planloom::web
