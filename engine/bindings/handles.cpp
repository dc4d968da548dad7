#include "bindings/handles.hpp"

namespace zipwood::bindings {
namespace {

struct Failure {
  std::string_view kind;
  std::string message;
  std::vector<report::DiagnosticInfo> diagnostics;
};
BOOST_DESCRIBE_STRUCT(Failure, (), (kind, message, diagnostics))

val failure(const Failure& what) { return answerWith("error", val(report::toJson(what))); }

}  // namespace

val answerWith(const char* key, const val& value) {
  val object = val::object();
  object.set(key, value);
  return object;
}

val guarded(const Context& context, const std::function<val()>& work) {
  try {
    return withBudget(context.limits, work);
  } catch (const report::InvalidDocument& error) {
    return failure({"input", "Line " + std::to_string(error.span().line) + ": " + error.what(), context.diagnostics});
  } catch (const InputError& error) {
    std::vector<Diagnostic> place;
    if (error.span().line > 0) place.push_back({Severity::Error, error.span(), error.what()});
    return failure({"input", error.what(), report::diagnosticInfos(place)});
  } catch (const LimitReached& error) {
    return failure({"limit", error.what()});
  }
}

}  // namespace zipwood::bindings
