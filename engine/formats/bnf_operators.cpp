// In `<block> ::= { <statements> }` the braces are words to one author and a repetition to another. A file that quotes
// its words settles it. In one that does not, they are operators only if some of them make no sense as words. Either
// way a notice says which reading was taken.
#include <algorithm>

#include "core/budget.hpp"
#include "formats/bnf.hpp"

namespace zipwood::formats::bnf {
namespace {

constexpr std::string_view kOpeners = "([{";
constexpr std::string_view kClosers = ")]}";

std::size_t indexIn(std::string_view marks, const Token& token) {
  return token.kind == Kind::Bare && token.value.size() == 1 ? marks.find(token.value[0]) : std::string_view::npos;
}

bool isOneOf(std::string_view marks, const Token& token) { return indexIn(marks, token) < marks.size(); }

struct Group {
  Token* open = nullptr;
  Token* close = nullptr;
  bool hasBar = false;
  bool repeated = false;  // a postfix follows
  bool echoes = false;    // it repeats the symbol before it, as in <item> { , <item> }
};

// Whether a * + or ? stands where an operator would, and not between two operands.
bool mayBePostfix(const Definition& definition, std::size_t at, bool quotedStyle) {
  const std::vector<Token>& body = definition.body;
  if (at == 0 || at >= body.size() || !isOneOf("*+?", body[at])) return false;
  const Token& before = body[at - 1];
  const bool last = at + 1 == body.size() || body[at + 1].kind == Kind::Bar || isOneOf(")]},;", body[at + 1]);
  if (before.kind == Kind::Bar || before.kind == Kind::Weight || isOneOf("([{*+?,;", before)) return false;
  if (quotedStyle) return body[at].attached || last;
  // <regex> ::= <regex>* describes the star.
  const bool ownHead = before.kind == Kind::Name && before.value == definition.head.value;
  const bool operand = before.kind != Kind::Bare || isOneOf(kClosers, before);
  return body[at].attached && (last || !body[at + 1].attached) && operand && !ownHead;
}

// The brackets that match and hold something on both sides of any bar: not the words in `( | )`.
std::vector<Group> groupsOf(Definition& definition, bool quotedStyle) {
  std::vector<Token>& body = definition.body;
  std::vector<Group> open;
  std::vector<Group> groups;
  for (std::size_t at = 0; at < body.size(); ++at) {
    spend();
    Token& token = body[at];
    if (isOneOf(kOpeners, token)) {
      open.push_back({&token});
    } else if (!open.empty() && indexIn(kClosers, token) == indexIn(kOpeners, *open.back().open)) {
      Group group = open.back();
      open.pop_back();
      group.close = &token;
      group.repeated = mayBePostfix(definition, at + 1, quotedStyle);
      const Token& last = body[at - 1];
      group.echoes = group.open != body.data() && last.kind == Kind::Name && group.open[-1].text == last.text;
      const bool lopsided = group.open[1].kind == Kind::Bar || last.kind == Kind::Bar;
      if (&last != group.open && (quotedStyle || !lopsided)) groups.push_back(group);
    } else if (token.kind == Kind::Bar && !open.empty()) {
      open.back().hasBar = true;
    }
  }
  return groups;
}

// ISO ends each rule with a semicolon and parts symbols with commas. Wirth ends it with a full stop.
void dropSeparators(std::vector<Definition>& definitions, bool hasQuotes, Source& source) {
  for (const std::string_view mark : {";", "."}) {
    const auto ends = [&](const Definition& one) { return !one.body.empty() && one.body.back().is(mark); };
    // A semicolon may have gone with the comment after it.
    const auto mayEnd = [&](const Definition& one) { return ends(one) || (hasQuotes && !one.beside.empty()); };
    const auto first = std::find_if(definitions.begin(), definitions.end(), ends);
    if (first == definitions.end() || (definitions.size() < 3 && !hasQuotes)) continue;
    if (!std::all_of(definitions.begin(), definitions.end(), mayEnd)) continue;
    source.notice(first->body.back().text, "The “" + std::string(mark) + "” that ends each rule is not a word.");
    for (Definition& definition : definitions) {
      if (ends(definition)) definition.body.pop_back();
      if (hasQuotes && definition.arrow == "=")
        std::erase_if(definition.body, [](const Token& t) { return t.is(","); });
    }
    return;
  }
}

template <class Test>
const Token* firstToken(const std::vector<Definition>& definitions, Test test) {
  for (const Definition& definition : definitions) {
    spend(definition.body.size());
    for (std::size_t at = 0; at < definition.body.size(); ++at) {
      if (test(definition, at)) return &definition.body[at];
    }
  }
  return nullptr;
}

bool isBarePunctuation(const Definition& definition, std::size_t at) {
  const Token& token = definition.body[at];
  const auto isPunctuation = [](char c) { return std::ispunct(static_cast<unsigned char>(c)) != 0; };
  return token.kind == Kind::Bare && std::all_of(token.value.begin(), token.value.end(), isPunctuation) &&
         !isOneOf("()[]{}", token) && !mayBePostfix(definition, at, true);
}

bool showsOperators(std::vector<Definition>& definitions) {
  const auto telling = [](const Group& group) { return group.hasBar || (group.echoes && group.open->is("{")); };
  for (Definition& definition : definitions) {
    const std::vector<Group> groups = groupsOf(definition, false);
    if (std::any_of(groups.begin(), groups.end(), telling)) return true;
  }
  return firstToken(definitions, [](const Definition& one, std::size_t at) { return mayBePostfix(one, at, false); }) !=
         nullptr;
}

void markOperators(Definition& definition, bool quotedStyle, bool quotesRound) {
  const std::vector<Group> groups = groupsOf(definition, quotedStyle);
  std::vector<Token*> postfixes;
  for (std::size_t at = 0; at < definition.body.size(); ++at) {
    if (mayBePostfix(definition, at, quotedStyle)) postfixes.push_back(&definition.body[at]);
  }
  for (Token* token : postfixes) token->kind = Kind::Postfix;
  for (const Group& group : groups) {
    // Round brackets that group nothing, as in ( <sum> ), were meant as words.
    const bool groupsSomething = group.hasBar || group.repeated || (quotedStyle && group.close - group.open > 2);
    if (group.open->is("(") && !groupsSomething && !quotesRound) continue;
    group.open->kind = Kind::Open;
    group.close->kind = Kind::Close;
  }
}

}  // namespace

void findOperators(std::vector<Definition>& definitions, Source& source) {
  const auto firstOf = [&](bool (*test)(const Token&)) {
    return firstToken(definitions, [test](const Definition& one, std::size_t at) { return test(one.body[at]); });
  };
  const bool hasQuotes = firstOf([](const Token& token) { return token.kind == Kind::Quoted; }) != nullptr;
  const bool quotesRound = firstOf([](const Token& t) { return t.kind == Kind::Quoted && t.value == "("; }) != nullptr;
  dropSeparators(definitions, hasQuotes, source);
  const bool quotedStyle = quotesRound || (hasQuotes && firstToken(definitions, isBarePunctuation) == nullptr);
  if (quotedStyle || showsOperators(definitions)) {
    for (Definition& definition : definitions) markOperators(definition, quotedStyle, quotesRound);
  }
  if (const Token* mark = firstOf([](const Token& t) { return t.kind == Kind::Open || t.kind == Kind::Postfix; })) {
    source.notice(mark->text,
                  "This is read as extended BNF: [ ] and ? make optional, { } * and + repeat, and ( ) "
                  "group. Each becomes a nonterminal. As words, they need quotes.");
  }
  if (const Token* mark = firstOf([](const Token& token) { return isOneOf("[{", token); })) {
    source.notice(mark->text, "These brackets are read as words. They are operators in a file that quotes its words.");
  }
  if (const Token* mark = hasQuotes ? firstToken(definitions, isBarePunctuation) : nullptr) {
    source.notice(mark->text, "“" + mark->value + "” has no quotes and is no operator here, so it is read as a word.");
  }
}

}  // namespace zipwood::formats::bnf
