#include "export/names.hpp"

#include "core/budget.hpp"
#include "core/text.hpp"

namespace zipwood::exporting {
namespace {

std::string respelled(const Spelling& spelling, std::string_view name) {
  std::string result;
  for (std::size_t offset = 0; offset < name.size();) {
    spend();
    const std::size_t from = offset;
    const char32_t character = nextCodePoint(name, offset);
    if (result.empty() && !spelling.allows(character, true)) result = "N";
    if (spelling.allows(character, result.empty())) {
      result += name.substr(from, offset - from);
    } else if (character == '\'' || character == U'′') {
      result += "_prime";
    } else if (!result.ends_with('_')) {
      result += '_';
    }
  }
  return result;
}

}  // namespace

bool isAsciiLetter(char32_t character) { return (character | 0x20U) >= 'a' && (character | 0x20U) <= 'z'; }

bool isAsciiDigit(char32_t character) { return character >= '0' && character <= '9'; }

std::vector<std::string> namesWithin(const Spelling& spelling, const Grammar& grammar) {
  std::vector<std::string> names(grammar.nonterminals.size());
  SymbolTable taken;
  taken.intern(spelling.reserved);
  taken.intern(names[grammar.start] = spelling.start);
  std::vector<std::uint32_t> clashes;  // by taken name
  for (const bool mayChange : {false, true}) {
    for (const Rule& rule : grammar.rules) {
      if (!names[rule.head].empty()) continue;
      const std::string& own = grammar.nonterminals[rule.head].name;
      const std::string stem = respelled(spelling, own);
      const std::uint32_t rival = taken.find(stem);
      if (!mayChange && (stem != own || rival != kNone)) continue;
      clashes.resize(taken.size(), 1);
      std::string name = stem;
      while (taken.find(name) != kNone) name = stem + '_' + std::to_string(++clashes[rival]);
      taken.intern(names[rule.head] = name);
    }
  }
  return names;
}

void noteRenamings(const Grammar& grammar, const std::vector<std::string>& names, std::vector<std::string>& notes) {
  std::vector<std::string> changes;
  for (NonterminalId id = 0; id < names.size(); ++id) {
    const std::string& own = grammar.nonterminals[id].name;
    if (!names[id].empty() && names[id] != own) changes.push_back(own + " to " + names[id]);
  }
  if (!changes.empty()) notes.push_back("Renamed " + listed(changes, "and") + '.');
}

}  // namespace zipwood::exporting
