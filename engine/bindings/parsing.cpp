// What every module has: reading a document, and parsing with its blocks.
#include "bindings/groups.hpp"
#include "bindings/handles.hpp"
#include "core/heap.hpp"
#include "core/text.hpp"
#include "forest/log_weight.hpp"
#include "report/derivation.hpp"
#include "report/diagram.hpp"
#include "report/forest_text.hpp"
#include "report/imported.hpp"
#include "report/packed_tokens.hpp"
#include "report/register_run.hpp"
#include "report/strings.hpp"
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
      const auto source = fromJs<std::string>(text, "the text");
      auto read = readIfAble(source, name ? formats::formatNamed(*name) : formats::recognise(source));
      if (!read) return val::object();
      OpenDocument document(std::move(*read));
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

  DocumentClass document("Document");
  document.method<&report::check>("check")
      .method<&report::imported>("imported")
      .method<&report::tokens>("tokens")
      .method<&report::packedTokens>("packedTokens")
      .method<&report::vocabulary>("vocabulary")
      .method<&report::rules>("rules")
      .method<&report::findRules>("findRules")
      .method<&report::diagram>("diagram")
      .method<&report::parse>("parse")
      .method<&report::translate>("translate")
      .method<&report::generate>("generate")
      .function("setLimits", &setLimits);
  bindOtherGroups(document);

  HandleClass<report::Run>("Forest")
      .method<&report::summary>("summary")
      .method<&report::derivation>("derivation")
      .method<&report::zipperRun>("zipperRun")
      .method<&report::registerRun>("registerRun")
      .method<&report::nodes>("nodes")
      .method<&report::text>("text")
      .method<&report::translations>("translations");
}

}  // namespace zipwood::bindings
