// Ranges of characters, in the ways that BNF files abbreviate them.
#include <algorithm>

#include "core/budget.hpp"
#include "core/typography.hpp"
#include "formats/bnf.hpp"

namespace zipwood::formats::bnf {
namespace {

// From one digit, capital or small letter to a later one. Empty for any other two.
std::string charactersFrom(char first, char last) {
  for (const std::string_view all : {"0123456789", "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"}) {
    const std::size_t from = all.find(first);
    const std::size_t to = all.find(last);
    if (from < to && to < all.size()) return std::string(all.substr(from, to - from + 1));
  }
  return {};
}

std::string charactersFrom(const Token& first, const Token& last) {
  const auto isCharacter = [](const Token& token) {
    return (token.kind == Kind::Bare || token.kind == Kind::Quoted) && token.value.size() == 1;
  };
  return isCharacter(first) && isCharacter(last) ? charactersFrom(first.value[0], last.value[0]) : "";
}

bool isEllipsis(std::string_view typed) {
  return typed.size() > 1 && typed.find_first_not_of('.') == std::string::npos;
}

// 0..9 or a-z. With a dash, only a range to the usual end: a-b is more likely a word.
std::string charactersInWord(std::string_view typed) {
  if (typed.size() < 3) return {};
  const std::string_view middle = typed.substr(1, typed.size() - 2);
  const bool range = isEllipsis(middle) || (middle == "-" && contains("9zZfF", typed.substr(2)));
  return range ? charactersFrom(typed.front(), typed.back()) : "";
}

}  // namespace

std::optional<std::string> charactersOfClass(std::string_view inside) {
  const std::string typed = asTyped(inside);
  std::string characters;
  bool ranged = false;
  for (std::size_t at = 0; at < typed.size(); ++at) {
    const std::string range =
        at + 2 < typed.size() && typed[at + 1] == '-' ? charactersFrom(typed[at], typed[at + 2]) : "";
    characters += range.empty() ? typed.substr(at, 1) : range;
    if (!range.empty()) at += 2;
    ranged = ranged || !range.empty();
  }
  return ranged ? std::optional(characters) : std::nullopt;
}

void findRanges(Definition& definition, Source& source) {
  const std::vector<Token>& old = definition.body;
  std::vector<Token> body;
  for (std::size_t at = 0; at < old.size(); ++at) {
    spend();
    Token token = old[at];
    const std::string typed = token.kind == Kind::Bare ? asTyped(token.value) : "";
    const bool between = !body.empty() && at + 1 < old.size();
    const bool joins =
        isEllipsis(typed) || (typed == "-" && token.attached && between && old[at + 1].kind == Kind::Quoted);
    std::string range = charactersInWord(typed);
    if (joins && between && !(range = charactersFrom(body.back(), old[at + 1])).empty()) {
      token.text = through(body.back().text, old[++at].text);
      token.attached = body.back().attached;
      body.pop_back();
    } else if (isEllipsis(typed)) {
      const bool alone =
          at >= 2 && at + 2 < old.size() && old[at - 1].kind == Kind::Bar && old[at + 1].kind == Kind::Bar;
      range = alone ? charactersFrom(old[at - 2], old[at + 2]) : "";
      range = range.size() > 2 ? range.substr(1, range.size() - 2) : "";
      if (range.empty() && typed != "..") {
        source.fail(token.text,
                    "This ellipsis is in no range like a | … | z. Write out what it stands for, or quote it.");
      }
    }
    if (!range.empty()) token = {Kind::Range, token.text, range, token.attached};
    if (token.kind == Kind::Range) source.notice(token.text, "A range is written out, one character at a time.");
    body.push_back(std::move(token));
  }
  definition.body = std::move(body);
}

}  // namespace zipwood::formats::bnf
