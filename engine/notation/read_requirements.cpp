#include "notation/read_requirements.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "notation/requirement_names.hpp"

namespace zipwood::notation {
namespace {

constexpr std::uint32_t kLargestNumber = 1'000'000'000;
constexpr std::size_t kLongestName = 40;

// Case and hyphens make no difference.
std::string folded(std::string_view text) {
  std::string result;
  for (const char c : text) result += c == '-' ? ' ' : c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return result;
}

const RequirementName* findName(const std::string& text) {
  const std::string wanted = '|' + folded(text) + '|';
  for (const RequirementName& entry : kRequirementNames) {
    spend(4);
    const std::string all = '|' + folded(entry.name) + '|' + folded(entry.synonyms) + '|';
    if (!text.empty() && all.find(wanted) != std::string::npos) return &entry;
  }
  return nullptr;
}

// The lexer knows no comparison signs, so `fanout<=2` is one symbol.
std::size_t signIn(const std::string& text) {
  return std::min({text.find_first_of("<>="), text.find("≤"), text.find("≥"), text.size()});
}

// The longest name that starts at `first`, and the symbol with which it ends.
std::pair<const RequirementName*, Symbol> nameAt(Symbol first) {
  std::pair<const RequirementName*, Symbol> longest{nullptr, first};
  std::string text;
  for (Symbol at = first; at->kind == Kind::Bare && text.size() < kLongestName; ++at) {
    text += (at == first ? "" : " ") + at->text.substr(0, signIn(at->text));
    if (const RequirementName* entry = findName(text)) longest = {entry, at};
    if (signIn(at->text) < at->text.size()) break;
  }
  return longest;
}

void reportUnknown(const Lexeme& symbol, Reporter& reporter) {
  std::vector<std::string> names;
  names.reserve(kRequirementNames.size());
  for (const RequirementName& entry : kRequirementNames) names.emplace_back(entry.name);
  reporter.error(symbol.span,
                 shown(spelling(symbol)) +
                     " is not a requirement. One is a class such as “linear”, a property such as “unambiguous”, or a "
                     "bound such as “fanout <= 2”.",
                 reporter.respellings(symbol, names));
}

// Reads the `<= 2` after a measure's name, which ends in `last`, and moves `last` to its end.
std::optional<std::uint32_t> readBound(Symbol first, Symbol& last, const std::string& name, Reporter& reporter) {
  std::string text = last->text.substr(signIn(last->text));
  const auto continues = [&](const Lexeme& next) {
    return next.kind == Kind::Bare && text.find_first_of("0123456789") == std::string::npos &&
           (signIn(next.text) == 0 || wholeNumber(next.text));
  };
  while (continues(last[1])) text += (++last)->text;
  const std::size_t digits = std::min(text.find_first_of("0123456789"), text.size());
  const std::string sign = text.substr(0, digits);
  const std::optional<std::uint32_t> number = wholeNumber(text.substr(digits));
  if (number && (sign == "<=" || sign == "≤")) return number;
  const Span span = spanning(first->span, last->span);
  const std::uint32_t meant = !number ? 2 : sign == "<" && *number > 0 ? *number - 1 : *number;
  const std::string example = name + " <= " + std::to_string(meant);
  reporter.error(span, shown(name) + " needs an upper bound, as in " + shown(example) + ".",
                 {replacing(span, example)});
  return std::nullopt;
}

}  // namespace

std::optional<std::uint32_t> wholeNumber(std::string_view text) {
  if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
  std::uint64_t number = 0;
  for (const char digit : text) number = std::min<std::uint64_t>(10 * number + (digit - '0'), kLargestNumber);
  return static_cast<std::uint32_t>(number);
}

std::vector<Requirement> readRequirements(Symbol keyword, Reporter& reporter) {
  std::vector<Requirement> requirements;
  if (keyword[1].kind == Kind::End)
    reporter.error(keyword->span, "“require” needs something after it, such as “linear”.");
  for (Symbol at = keyword + 1; at->kind != Kind::End; ++at) {
    if (at->role == Role::Punctuation && at->kind != Kind::Empty) continue;
    Symbol first = at;
    const auto [entry, last] = nameAt(first);
    if (entry == nullptr || (!entry->isMeasure && signIn(last->text) < last->text.size())) {
      reportUnknown(*last, reporter);
      break;
    }
    at = last;
    Requirement requirement{std::string(entry->name)};
    if (entry->isMeasure) requirement.most = readBound(first, at, requirement.name, reporter);
    for (Symbol part = first; part <= at; ++part) part->role = part <= last ? Role::Variable : Role::Weight;
    requirement.span = spanning(first->span, at->span);
    if (!entry->isMeasure || requirement.most) requirements.push_back(std::move(requirement));
  }
  return requirements;
}

}  // namespace zipwood::notation
