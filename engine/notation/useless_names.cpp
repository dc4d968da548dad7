// Warns once for each nonterminal or state that no derivation can use, with the most specific cause that applies.
#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/slips.hpp"

namespace zipwood::notation {
namespace {

std::vector<bool> reachableNonterminals(const Grammar& grammar, std::vector<NonterminalId> open) {
  const auto byHead = rulesByHead(grammar);
  std::vector<bool> reached(grammar.nonterminals.size());
  open.push_back(grammar.start);
  while (!open.empty()) {
    const NonterminalId head = open.back();
    open.pop_back();
    if (reached[head]) continue;
    reached[head] = true;
    for (const RuleId rule : byHead[head]) {
      const auto& children = grammar.rules[rule].children;
      spend(1 + children.size());
      open.insert(open.end(), children.begin(), children.end());
    }
  }
  return reached;
}

class UselessNames {
 public:
  UselessNames(const Grammar& grammar, const Names& names, const Draft& draft, Reporter& reporter)
      : grammar_(grammar),
        names_(names),
        draft_(draft),
        reporter_(reporter),
        lines_(grammar.nonterminals.size()),
        usedElsewhere_(grammar.nonterminals.size()) {
    for (const Statement& statement : draft.statements) {
      auto& lines = lines_[names.table().find(statement.head.name->text)];
      lines.insert(lines.end(), statement.lines.begin(), statement.lines.end());
    }
    for (const Rule& rule : grammar.rules) {
      for (const NonterminalId child : rule.children)
        usedElsewhere_[child] = usedElsewhere_[child] || child != rule.head;
    }
  }

  void warn(const std::vector<NonterminalId>& meant) {
    const std::vector<bool> reachable = reachableNonterminals(grammar_, meant);
    const std::vector<bool> productive = productiveNonterminals(grammar_);
    const bool startless = !names_.hasRule(grammar_.start) && !productive[grammar_.start];
    if (startless) return withoutRule(grammar_.start);
    if (draft_.isMachine() && draft_.finals.empty()) {
      const std::string& last = draft_.statements.back().head.target->text;
      return reporter_.warn(draft_.keyword->span, shown(draft_.name) + " has no final state, so it accepts nothing.",
                            {addingLine("final " + last, *draft_.statements.back().lines.back())});
    }
    for (NonterminalId id = 0; id < grammar_.nonterminals.size(); ++id) {
      spend();
      if (!names_.hasRule(id) && !productive[id]) {
        withoutRule(id);
      } else if (!reachable[id]) {
        unreachable(id);
      } else if (!productive[id]) {
        reporter_.warn(names_.mention(id)->span,
                       name(id) + (draft_.isMachine() ? " is unproductive: no final state can be reached from it."
                                                      : " is unproductive: none of its derivations ever ends."),
                       {ending(id)});
      }
    }
  }

 private:
  [[nodiscard]] std::string name(NonterminalId id) const { return shown(grammar_.nonterminals[id].name); }

  static QuickFix addingLine(const std::string& text, const Line& after) {
    const std::size_t indent = std::min(after.text.find_first_not_of(" \t"), after.text.size());
    const bool continuation = after.lexemes[0].kind == Kind::Bar;
    const std::string margin = continuation ? "  " : std::string(after.text.substr(0, indent));
    return inserting("Add " + shown(text), after.span.to, '\n' + margin + text);
  }

  // Makes the state final, or gives the nonterminal an empty rule.
  [[nodiscard]] QuickFix ending(NonterminalId id) const {
    const Nonterminal& nonterminal = grammar_.nonterminals[id];
    const Line& after = lines_[id].empty() ? *draft_.statements.back().lines.back() : *lines_[id].back();
    if (draft_.isMachine()) return addingLine("final " + nonterminal.name, after);
    const auto empties = [&](std::uint32_t tape) {
      return joined(std::vector<std::string>(nonterminal.fanout[tape], "ε"), ", ");
    };
    const std::string arguments = empties(kInputTape) + (grammar_.tapes == 2 ? "; " + empties(kOutputTape) : "");
    const bool plain = nonterminal.components() == grammar_.tapes;
    return addingLine(nonterminal.name + (plain ? "" : '(' + arguments + ')') + " -> ε", after);
  }

  void withoutRule(NonterminalId id) {
    const Lexeme& mention = *names_.mention(id);
    Fixes fixes = reporter_.respellings(mention, names_.table().texts());
    fixes.push_back(ending(id));
    reporter_.warn(mention.span,
                   name(id) + (draft_.isMachine() ? " is unproductive: it is not final, and no transition leaves it."
                                                  : " is unproductive: it has no rule."),
                   std::move(fixes));
  }

  void unreachable(NonterminalId id) {
    const Lexeme& mention = *names_.mention(id);
    Fixes fixes;
    if (!names_.hasRule(id)) {
      fixes = reporter_.respellings(mention, names_.table().texts());
      if (!usedElsewhere_[id]) fixes.push_back(removing(mention));
    } else if (!usedElsewhere_[id]) {
      fixes.push_back({draft_.isMachine() ? "Remove its transitions" : "Remove its rules"});
      for (const Line* line : lines_[id]) fixes.back().edits.push_back({line->span.from, line->next, ""});
    }
    if (names_.hasRule(id) && grammar_.nonterminals[id].components() == grammar_.tapes) {
      const Span first = draft_.statements[0].head.name->span;
      const Edit edit = draft_.start != nullptr
                            ? Edit{draft_.start->span.from, draft_.start->span.to, mention.text}
                            : Edit{first.from, first.from,
                                   "start " + mention.text + '\n' + std::string(std::min(first.column - 1, 8U), ' ')};
      fixes.push_back({"Make " + name(id) + " the start", {edit}});
    }
    reporter_.warn(mention.span, name(id) + " is unreachable from the start, " + name(grammar_.start) + ".",
                   std::move(fixes));
  }

  const Grammar& grammar_;
  const Names& names_;
  const Draft& draft_;
  Reporter& reporter_;
  std::vector<std::vector<const Line*>> lines_;  // of each head's rules
  std::vector<bool> usedElsewhere_;
};

}  // namespace

void warnOfUselessNames(const Grammar& grammar, const Names& names, const Draft& draft, Reporter& reporter,
                        const std::vector<NonterminalId>& meant) {
  if (!draft.isSound(reporter)) return;
  if (!draft.statements.empty()) {
    UselessNames(grammar, names, draft, reporter).warn(meant);
  } else if (names.mention(names.start()) == nullptr) {
    reporter.warn(draft.keyword->span, shown(draft.name) + " has no rules yet.");
  }
}

}  // namespace zipwood::notation
