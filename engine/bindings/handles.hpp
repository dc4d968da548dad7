// How a function of report/ becomes a method in JavaScript. A method takes its arguments as one array, runs under the
// document's limits, and never throws: it answers with { json }, { handle } or { error }, and js/handles.ts unwraps
// that.
#pragma once

#include <emscripten/bind.h>

#include <boost/callable_traits/args.hpp>
#include <functional>
#include <memory>

#include "bindings/arguments.hpp"
#include "report/outline.hpp"

namespace zipwood {

BOOST_DESCRIBE_STRUCT(Limits, (), (seconds, megabytes))

}  // namespace zipwood

namespace zipwood::bindings {

// What a document and all its results share.
struct Context {
  Limits limits;
  std::vector<report::DiagnosticInfo> diagnostics;
};

template <class Report>
struct Handle {
  std::shared_ptr<Report> report;
  std::shared_ptr<Context> context;
};

val answerWith(const char* key, const val& value);

// Runs `work` under the limits, and turns what it throws into an error.
val guarded(const Context& context, const std::function<val()>& work);

// Plain values are described structs and lists of them. Anything else stays in the engine, behind a handle.
template <class Result>
val answer(Result result, const std::shared_ptr<Context>& context) {
  if constexpr (boost::describe::has_describe_members<Result>::value || report::kIsA<Result, std::vector>) {
    return answerWith("json", val(report::toJson(result)));
  } else {
    return answerWith("handle", val(Handle<Result>{std::make_shared<Result>(std::move(result)), context}));
  }
}

template <class Report>
class HandleClass : public emscripten::class_<Handle<Report>> {
 public:
  explicit HandleClass(const char* name) : emscripten::class_<Handle<Report>>(name) {}

  // `Function` is a member of Report, or takes one first.
  template <auto Function>
  HandleClass& method(const char* name) {
    using Parameters =
        boost::mp11::mp_pop_front<boost::callable_traits::args_t<decltype(Function), boost::mp11::mp_list>>;
    this->function(
        name, +[](Handle<Report>& self, const val& arguments) {
          return guarded(*self.context, [&] {
            constexpr auto kCount = boost::mp11::mp_size<Parameters>::value;
            return call<Function>(self, arguments, Parameters(), std::make_index_sequence<kCount>());
          });
        });
    return *this;
  }

 private:
  template <auto Function, class... Parameters, std::size_t... Places>
  static val call(Handle<Report>& self, [[maybe_unused]] const val& arguments,
                  boost::mp11::mp_list<Parameters...> /*types*/, std::index_sequence<Places...> /*places*/) {
    return answer(
        std::invoke(Function, *self.report,
                    fromJs<std::decay_t<Parameters>>(arguments[Places], "argument " + std::to_string(Places + 1))...),
        self.context);
  }
};

}  // namespace zipwood::bindings
