#include <emscripten/bind.h>

#include "web/bind/page.hpp"
#include "web/ui/fonts.hpp"

EMSCRIPTEN_BINDINGS(planloom_page) {
  using planloom::bind::Page;
  emscripten::class_<Page>("Page")
      .constructor<std::string>()
      .function("configure", &Page::configure)
      .function("frame", &Page::frame)
      .function("work", &Page::work)
      .function("takeTwins", &Page::take_twins)
      .function("takeRequests", &Page::take_requests)
      .function("act", &Page::act)
      .function("point", &Page::point)
      .function("scroll", &Page::scroll)
      .function("press", &Page::press)
      .function("notify", &Page::notify)
      .function("open", &Page::open)
      .function("fragment", &Page::fragment)
      .function("visits", &Page::visits)
      .function("state", &Page::state);

  emscripten::function(
      "bodyFont", +[] {
        const auto file = planloom::ui::body_font_file();
        return emscripten::val(emscripten::typed_memory_view(file.size(), file.data()));
      });
}
