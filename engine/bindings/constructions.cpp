// Blocks turned into other blocks, and into other tools' formats.
#include "bindings/groups.hpp"
#include "bindings/handles.hpp"
#include "report/conversion.hpp"
#include "report/export.hpp"

namespace zipwood::bindings {

void bindConstructions(DocumentClass& document) {
  document.method<&report::exportOffers>("exportOffers")
      .method<&report::exportAs>("exportAs")
      .method<&report::conversions>("conversions")
      .method<&report::convert>("convert")
      .method<&report::intersect>("intersect");

  HandleClass<report::Conversion>("Conversion")
      .method<&report::Conversion::summary>("summary")
      .method<&report::Conversion::composition>("composition");
}

}  // namespace zipwood::bindings
