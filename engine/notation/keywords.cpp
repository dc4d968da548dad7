#include "notation/keywords.hpp"

#include <algorithm>
#include <array>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/mistakes.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

constexpr std::size_t kAnyNumber = kNone;

constexpr unsigned bit(BlockKind kind) { return 1U << static_cast<unsigned>(kind); }

constexpr unsigned kEverywhere = ~0U;
constexpr unsigned kMachines = bit(BlockKind::Zipper) | bit(BlockKind::Fst) | bit(BlockKind::Sst);

struct Keyword {
  std::string_view text;
  std::string_view synonyms;  // what people write instead
  std::size_t arguments = 1;
  unsigned blocks = kEverywhere;
  std::string_view home;  // those blocks, in words
};

constexpr std::array<Keyword, 17> kKeywords{{
    {"grammar", "cfg pcfg mcfg"},
    {"transduction", "ltg itg scfg smcfg transducer"},
    {"zipper", "zfsa zfst fsa nfa dfa automaton"},
    {"fst", ""},
    {"sst", "nsst"},
    {"packed", ""},
    {"transfer", ""},
    {"analysis", ""},
    {"exercise", ""},
    {"try", "", kAnyNumber},
    {"start", "initial", 1, ~bit(BlockKind::Transfer), "a block with nonterminals or states"},
    {"final", "accept accepting", kAnyNumber, kMachines, "a zipper, an fst or an sst"},
    {"registers", "", kAnyNumber, bit(BlockKind::Sst), "an sst"},
    {"output", "", 1, bit(BlockKind::Sst), "an sst"},
    {"tapes", "", 1, bit(BlockKind::Zipper), "a zipper"},
    {"keep", "", kAnyNumber, bit(BlockKind::Transfer), "a transfer block"},
    {"repeats", "", 0, bit(BlockKind::Packed), "a packed block"},
}};

const Keyword* findKeyword(std::string_view text) {
  const auto found = std::find_if(kKeywords.begin(), kKeywords.end(), [&](const Keyword& k) { return k.text == text; });
  return found == kKeywords.end() ? nullptr : &*found;
}

bool resembles(const std::string& text, const Keyword& keyword) {
  const auto synonyms = splitAtSpaces(keyword.synonyms);
  if (std::any_of(synonyms.begin(), synonyms.end(), [&](const auto& s) { return slipsBetween(text, s) == 0; })) {
    return true;
  }
  const std::size_t slips = slipsBetween(text, keyword.text);
  if (keyword.text.size() > 3) return slips <= (keyword.text.size() > 5 ? 2U : 1U);
  return slips == 0 || std::is_permutation(text.begin(), text.end(), keyword.text.begin(), keyword.text.end());
}

bool isName(const Lexeme& lexeme) { return lexeme.kind == Kind::Bare || lexeme.kind == Kind::Quoted; }

// The names that follow the keyword. Commas between them mean nothing.
Symbols listedNames(Symbol first, std::string_view keyword, Reporter& reporter) {
  const bool labels = keyword == "keep";
  Symbols names;
  for (Symbol at = first; at->kind != Kind::End; ++at) {
    spend();
    if (at->kind == Kind::Bare || (labels && at->kind == Kind::Quoted)) {
      names.push_back(at);
    } else if (at->kind == Kind::Unclosed) {
      reporter.add(unclosedQuote(*at));
    } else if (at->kind != Kind::Comma && !(labels && at->kind == Kind::Weight)) {
      const bool needlessQuotes = at->kind == Kind::Quoted && isBareSymbol(at->text, BlockKind::Zipper);
      reporter.error(at->span,
                     shown(keyword) + " takes " + (labels ? "labels alone" : "bare names") + ", and " +
                         shown(spelling(*at)) + " is not one.",
                     needlessQuotes ? Fixes{replacing(at->span, at->text)} : Fixes{});
      break;
    }
  }
  return names;
}

void setOnce(Symbol& setting, const Symbols& names, const Line& line, std::string_view keyword, Reporter& reporter) {
  if (names.size() > 1) {
    const Span rest = spanning(names[1]->span, names.back()->span);
    reporter.error(rest, shown(keyword) + " takes only one name.",
                   {{"Keep only " + shown(names[0]->text), {{names[0]->span.to, rest.to, ""}}}});
  }
  if (setting == nullptr) {
    setting = names[0];
  } else if (setting->text != names[0]->text) {
    reporter.error(names[0]->span,
                   "This block already has " + shown(std::string(keyword) + ' ' + setting->text) + ", on line " +
                       std::to_string(setting->span.line) + ".",
                   {{"Remove this line", {{line.span.from, line.next, ""}}}});
  }
}

}  // namespace

std::string_view keywordOf(Line& line, const Draft& draft, Reporter& reporter) {
  const Lexeme& first = line.lexemes[0];
  const Lexeme& second = line.lexemes[1];
  const auto isArrow = [](const Lexeme& lexeme) { return lexeme.kind == Kind::Arrow; };
  if (first.kind != Kind::Bare || (second.kind == Kind::OpenRound && second.attached) ||
      std::any_of(line.lexemes.begin(), line.lexemes.end(), isArrow)) {
    return {};
  }
  if (first.text == "%start" || (first.text == "%" && second.text == "start")) return "start";
  if (const Keyword* keyword = findKeyword(first.text)) return keyword->text;
  for (const Keyword& keyword : kKeywords) {
    const bool fits = keyword.arguments == kAnyNumber || keyword.arguments + 2 == line.lexemes.size();
    if (!fits || (keyword.blocks & bit(draft.kind)) == 0 || !resembles(first.text, keyword)) continue;
    reporter.error(first.span, shown(first.text) + " is not a keyword. Did you mean " + shown(keyword.text) + "?",
                   {replacing(first.span, std::string(keyword.text))});
    return keyword.text;
  }
  return {};
}

std::optional<BlockKind> kindOf(std::string_view keyword) {
  for (unsigned kind = 0; kind <= static_cast<unsigned>(BlockKind::Analysis); ++kind) {
    if (kindName(static_cast<BlockKind>(kind)) == keyword) return static_cast<BlockKind>(kind);
  }
  return std::nullopt;
}

std::string readHeaderName(Line& line, std::string_view keyword, Reporter& reporter) {
  const Lexeme& first = line.lexemes[0];
  std::vector<std::string> parts;
  for (Symbol at = &line.lexemes[1]; at->kind != Kind::End; ++at) {
    at->role = Role::Name;
    if (isName(*at)) parts.push_back(at->text);
  }
  if (line.lexemes.size() == 3 && parts.size() == 1) return parts[0];
  std::string name = joined(parts, "_");
  if (!isBareSymbol(name, BlockKind::Grammar)) name = "Untitled";
  if (line.lexemes.size() == 2) {
    reporter.error(first.span, "This block needs a name, as in " + shown(std::string(keyword) + " Example") + ".",
                   {inserting("Add a name", first.span.to, ' ' + name)});
  } else {
    const Span rest = spanning(line.lexemes[1].span, line.lexemes.back().span);
    reporter.error(rest, "A header is a kind and a one-word name, alone on their line.", {replacing(rest, name)});
  }
  return name;
}

void reportTakenName(const Lexeme& written, const NameHolder& holder, const std::string& free, Reporter& reporter) {
  if (written.text != holder.name) return;
  reporter.error(written.span,
                 "There is already " + std::string(holder.noun) + " named " + shown(written.text) + ", on line " +
                     std::to_string(holder.line) + ".",
                 isBareSymbol(free, BlockKind::Grammar) ? Fixes{replacing(written.span, free)} : Fixes{});
}

std::optional<SavedInput> readTry(Line& line, Reporter& reporter) {
  Symbol name = &line.lexemes[1];
  const Span span = spanning(line.lexemes[0].span, line.lexemes.back().span);
  const auto isText = [](const Lexeme& lexeme) { return lexeme.kind == Kind::Quoted || lexeme.kind == Kind::Empty; };
  const auto textOf = [](const Lexeme& lexeme) { return lexeme.kind == Kind::Empty ? "" : lexeme.text; };
  if (isName(*name)) name->role = Role::Name;
  if (isName(*name) && isText(name[1])) {
    if (name[2].kind == Kind::End) return SavedInput{name->text, textOf(name[1]), std::nullopt, span};
    if (name[2].kind == Kind::Slash && isText(name[3]) && name[4].kind == Kind::End) {
      name[3].role = Role::Output;
      return SavedInput{name->text, textOf(name[1]), textOf(name[3]), span};
    }
  }
  Symbol end = &line.lexemes.back();
  if (end[-1].kind == Kind::Unclosed) {
    Diagnostic error = unclosedQuote(end[-1]);
    if (end[-1].text[0] == '"') error.fixes = {inserting("Close the quote", end->span.to, "\"")};
    reporter.add(std::move(error));
    return std::nullopt;
  }
  Fixes fixes;
  if (name + 1 < end && std::all_of(name, end, [](const Lexeme& lexeme) { return lexeme.kind == Kind::Bare; })) {
    const std::uint32_t from = name[1].span.from;
    fixes.push_back({"Put the input in quotes", {{from, from, "\""}, {span.to, span.to, "\""}}});
  }
  reporter.error(span, R"(A saved input is written try NAME "input", or try NAME "input" / "output".)", fixes);
  return std::nullopt;
}

void readSetting(Line& line, std::string_view keyword, Draft& draft, Reporter& reporter) {
  Symbol word = &line.lexemes[line.lexemes[0].text == "%" ? 1 : 0];
  word->role = Role::Keyword;
  const Keyword& entry = *findKeyword(keyword);
  if ((entry.blocks & bit(draft.kind)) == 0) {
    reporter.error(word->span,
                   shown(keyword) + " belongs in " + std::string(entry.home) + ", not in this " +
                       std::string(kindName(draft.kind)) + " block.",
                   {{"Remove this line", {{line.span.from, line.next, ""}}}});
    return;
  }
  const std::size_t errors = reporter.errors();
  const Symbols names = listedNames(word + 1, keyword, reporter);
  if (keyword == "repeats") {
    draft.repeats = true;
    if (!names.empty()) reporter.error(names[0]->span, "“repeats” stands alone on its line.", {removing(*names[0])});
  } else if (keyword == "final") {
    draft.finals.insert(draft.finals.end(), names.begin(), names.end());
  } else if (names.empty() && keyword != "keep") {
    if (errors == reporter.errors()) {
      reporter.error(word->span,
                     shown(keyword) + (keyword == "tapes" ? " needs a number." : " needs a name after it."));
    }
  } else if (keyword == "registers") {
    draft.registers.insert(draft.registers.end(), names.begin(), names.end());
  } else if (keyword == "keep") {
    Symbol last = &line.lexemes.back() - 1;
    for (Symbol label : names) draft.kept.push_back({label, last->kind == Kind::Weight ? last : nullptr});
  } else {
    Symbol& setting = keyword == "start" ? draft.start : keyword == "output" ? draft.output : draft.tapes;
    setOnce(setting, names, line, keyword, reporter);
  }
}

}  // namespace zipwood::notation
