#include "web/gallery/gallery.hpp"

#include <gmock/gmock.h>

#include "tests/support/page.hpp"
#include "tests/support/support.hpp"

namespace planloom::web::gallery {
namespace {

using test::Page;

TEST(GalleryModel, FiltersGroupsAndCounts) {
  Page page("#view=gallery&family=rectangulations&rooms=6&group=grid&only-class=both");
  page.run_jobs();
  const GalleryPlans& gallery = page.the<Gallery>().plans();
  EXPECT_EQ(digits_of(gallery.total()), "126");
  EXPECT_EQ(digits_of(gallery.shown()), "101");
  EXPECT_EQ(gallery.groups().size(), 3U);
  // A facet's own filter does not hide its other bars.
  std::vector<std::uint32_t> by_class;
  for (const Categories::Bar& bar : gallery.bars(Facet::kind))
    by_class.push_back(static_cast<std::uint32_t>(bar.plans));
  EXPECT_THAT(by_class, testing::ElementsAre(101, 108 - 101, 119 - 101));
}

TEST(GalleryModel, IgnoresAWorkerForAnEarlierQuery) {
  Page page("#view=gallery&family=c4&size=5");
  const Request stale = page.requests.back();
  page.set_option("size", "4");
  page.requests = {stale};
  page.run_jobs();
  EXPECT_EQ(digits_of(page.the<Gallery>().plans().total()), "0");
}

}  // namespace
}  // namespace planloom::web::gallery
