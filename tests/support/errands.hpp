#pragma once

#include "web/app/app.hpp"

namespace planloom::test {

// Stands in for the page's workers: runs each errand that the app has asked for, and any that follow.
void run_errands(app::App& app);

}  // namespace planloom::test
