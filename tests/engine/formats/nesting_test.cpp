#include <doctest/doctest.h>

#include "core/limits.hpp"
#include "formats/import.hpp"
#include "support/checks.hpp"

namespace zipwood::test {
namespace {

struct Nest {
  std::string before, open, inside, close, after;
  std::size_t outerLevels = 0;

  [[nodiscard]] std::vector<Diagnostic> errorsAt(std::size_t depth) const {
    const std::size_t times = depth - outerLevels;
    const std::string text = before + repeated(open, times) + inside + repeated(close, times) + after;
    std::vector<Diagnostic> errors = formats::readAnyFormat(text).document.diagnostics;
    std::erase_if(errors, [](const Diagnostic& diagnostic) { return diagnostic.severity != Severity::Error; });
    return errors;
  }
};

TEST_CASE("every format nests up to the limit, and names the limit at the first bracket past it") {
  const std::string production = "<type>grammar</type><production><left>S</left><right>a</right></production>";
  for (const Nest& nest :
       {Nest{"transduction T\nS -> ", "[ ", "a/x", " ]", ""}, Nest{"<s> ::= ", "( ", R"("a" "b")", " )", ""},
        Nest{"<s> ::= ", "[ ", "\"a\"", " ]", ""}, Nest{"<s> ::= ", "{ ", "\"a\"", " }", ""},
        Nest{"<structure>" + production, "<x>", "", "</x>", "</structure>", 1},
        Nest{"S --> A [0,0]\nA --> \"a\"\n", "(* ", "note", " *)", ""}}) {
    INFO(nest.before, nest.open);
    CHECK(nest.errorsAt(limits::kNesting).empty());
    const std::vector<Diagnostic> errors = nest.errorsAt(limits::kNesting + 1);
    REQUIRE(!errors.empty());
    const std::string limit = "limit of " + std::to_string(limits::kNesting) + " levels of nesting";
    CHECK_MESSAGE(errors[0].message.find(limit) != std::string::npos, errors[0].message);
    CHECK(errors[0].span.from == nest.before.size() + (limits::kNesting - nest.outerLevels) * nest.open.size());
  }
}

}  // namespace
}  // namespace zipwood::test
