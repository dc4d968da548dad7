// The handles of js/api.ts and their methods.
#include "bindings/handles.hpp"
#include "core/heap.hpp"
#include "core/text.hpp"
#include "forest/log_weight.hpp"
#include "report/conversion.hpp"
#include "report/derivation.hpp"
#include "report/diagram.hpp"
#include "report/exercise.hpp"
#include "report/export.hpp"
#include "report/forest_text.hpp"
#include "report/imported.hpp"
#include "report/packed_tokens.hpp"
#include "report/passes.hpp"
#include "report/register_run.hpp"
#include "report/strings.hpp"
#include "report/transfer_elements.hpp"
#include "report/verdict.hpp"
#include "report/zipper_run.hpp"

namespace zipwood::bindings {
namespace {

using report::OpenDocument;

// For reading the limits themselves.
const Context kUnlimited{.limits = {kInfinity, kInfinity}};

val open(const val& text, const val& limits, const val& format) {
  const auto context = std::make_shared<Context>();
  return guarded(kUnlimited, [&] {
    context->limits = fromJs<Limits>(limits, "the limits");
    return withBudget(context->limits, [&] {
      const auto name = fromJs<std::optional<std::string>>(format, "`format`");
      OpenDocument document(fromJs<std::string>(text, "the text"),
                            name ? std::optional(formats::formatNamed(*name)) : std::nullopt);
      context->diagnostics = report::diagnosticInfos(document.document().diagnostics);
      return answer(std::move(document), context);
    });
  });
}

val setLimits(Handle<OpenDocument>& self, const val& arguments) {
  return guarded(kUnlimited, [&] {
    self.context->limits = fromJs<Limits>(arguments[0], "the limits");
    return val::object();
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(zipwood) {
  setNormalizer([](const std::string& text) { return val(text).call<std::string>("normalize"); });
  emscripten::function("open", &open);
  emscripten::function("bytesInUse", &heap::bytesInUse);

  HandleClass<OpenDocument>("Document")
      .method<&report::check>("check")
      .method<&report::imported>("imported")
      .method<&report::tokens>("tokens")
      .method<&report::packedTokens>("packedTokens")
      .method<&report::vocabulary>("vocabulary")
      .method<&report::rules>("rules")
      .method<&report::diagram>("diagram")
      .method<&report::parse>("parse")
      .method<&report::translate>("translate")
      .method<&report::generate>("generate")
      .method<&report::runTransfer>("transfer")
      .method<&report::exportOffers>("exportOffers")
      .method<&report::exportAs>("exportAs")
      .method<&report::runPasses>("passes")
      .method<&report::conversions>("conversions")
      .method<&report::convert>("convert")
      .method<&report::intersect>("intersect")
      .method<&report::compare>("compare")
      .method<&report::ambiguity>("ambiguity")
      .method<&report::exercises>("exercises")
      .method<&report::judge>("judge")
      .function("setLimits", &setLimits);

  HandleClass<report::Run>("Forest")
      .method<&report::summary>("summary")
      .method<&report::derivation>("derivation")
      .method<&report::zipperRun>("zipperRun")
      .method<&report::registerRun>("registerRun")
      .method<&report::nodes>("nodes")
      .method<&report::text>("text")
      .method<&report::translations>("translations");

  HandleClass<report::Transfer>("Transfer")
      .method<&report::Transfer::summary>("summary")
      .method<&report::Transfer::readings>("readings")
      .method<&report::Transfer::bestReadings>("bestReadings")
      .method<&report::Transfer::reading>("reading")
      .method<&report::elements>("elements")
      .method<&report::provenance>("provenance")
      .method<&report::dropped>("dropped")
      .method<&report::Transfer::nodes>("nodes")
      .method<&report::Transfer::text>("text");

  HandleClass<report::Passes>("Passes")
      .method<&report::Passes::summary>("summary")
      .method<&report::Passes::pass>("pass")
      .method<&report::Passes::target>("target")
      .method<&report::Passes::text>("text");

  HandleClass<report::Conversion>("Conversion")
      .method<&report::Conversion::summary>("summary")
      .method<&report::Conversion::composition>("composition");
}

}  // namespace zipwood::bindings
