// Brings a block to the shape that every writer expects, and falls back on its useful rules if the others do not fit.
#include "export/export.hpp"

#include <algorithm>
#include <utility>

#include "classify/properties.hpp"
#include "convert/steps.hpp"
#include "core/text.hpp"
#include "export/reshape.hpp"
#include "export/writers.hpp"

namespace zipwood::exporting {
namespace {

// No format can tell a nonterminal without rules from a word or a slip.
bool hasUndefinedNonterminal(const Grammar& grammar) {
  std::vector<bool> defined(grammar.nonterminals.size());
  for (const Rule& rule : grammar.rules) defined[rule.head] = true;
  const auto isDefined = [&](NonterminalId id) { return defined[id]; };
  return !defined[grammar.start] || !std::all_of(grammar.rules.begin(), grammar.rules.end(), [&](const Rule& rule) {
    return std::all_of(rule.children.begin(), rule.children.end(), isDefined);
  });
}

Exported written(Grammar grammar, const Target& target, std::vector<std::string> notes) {
  if (!isNondeleting(grammar)) {
    grammar = grammarOf(withoutDeletion(draftOf(grammar)), grammar, notes);
    notes.emplace_back("What a rule deletes is never built, as in the nondeleting form.");
  }
  Exported result = target.write(grammar);
  result.notes.insert(result.notes.begin(), notes.begin(), notes.end());
  return result;
}

// Rules that differ only in their elements become one.
Grammar syntaxOf(const Analysis& analysis, std::vector<std::string>& notes) {
  notes.emplace_back("Positions and elements are left out: the file has only the syntax.");
  Grammar grammar = analysis.grammar;
  keepUsefulRules(grammar, notes);
  return grammarOf(draftOf(grammar), grammar, notes);
}

Grammar rulesOf(const Block& block, std::vector<std::string>& notes) {
  if (const auto* grammar = std::get_if<Grammar>(&block.body)) return *grammar;
  if (const auto* sst = std::get_if<Sst>(&block.body)) return grammarOfRuns(*sst);
  if (const auto* analysis = std::get_if<Analysis>(&block.body)) return syntaxOf(*analysis, notes);
  throw InputError("It describes graphs, and the format describes strings.");
}

Exported exportRules(const Block& block, const Target& target) {
  std::vector<std::string> notes;
  Grammar grammar = rulesOf(block, notes);
  if (hasUndefinedNonterminal(grammar) || !isNondeleting(grammar)) keepUsefulRules(grammar, notes);
  try {
    return written(grammar, target, notes);
  } catch (const InputError&) {
    if (!keepUsefulRules(grammar, notes)) throw;
  }
  return written(std::move(grammar), target, std::move(notes));
}

}  // namespace

const std::vector<Target>& targets() {
  static const std::vector<Target> kTargets{{"nltk", "NLTK", "cfg", writeNltk},
                                            {"jflap", "JFLAP", "jff", writeJflap},
                                            {"albro", "Albro", "mcfg", writeAlbro},
                                            {"hiero", "Hiero", "scfg", writeHiero},
                                            {"att", "AT&T", "att", writeAtt}};
  return kTargets;
}

const Target& targetNamed(std::string_view name) {
  std::vector<std::string> names;
  for (const Target& target : targets()) {
    if (target.name == name) return target;
    names.emplace_back(target.name);
  }
  throw InputError("There is no export format " + quotedText(name) + ". The formats are " + listed(names, "and") + ".");
}

Exported exportBlock(const Block& block, const Target& target) {
  try {
    return exportRules(block, target);
  } catch (const InputError& misfit) {
    throw InputError(block.name + " does not fit " + std::string(target.title) + ". " + misfit.what(),
                     misfit.span().line > 0 ? misfit.span() : block.span);
  }
}

}  // namespace zipwood::exporting
