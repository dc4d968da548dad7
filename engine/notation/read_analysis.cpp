// Analysis blocks: context-free rules with variables, and the elements that each adds to a reading.
#include <algorithm>
#include <map>
#include <utility>

#include "core/budget.hpp"
#include "notation/patterns.hpp"
#include "notation/slips.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

// It binds a position that the rule has no use for, and may do so more than once.
constexpr std::string_view kUnused = "_";

class AnalysisReader {
 public:
  AnalysisReader(const Draft& draft, Reporter& reporter) : draft_(draft), reporter_(reporter), names_(draft) {}

  Analysis read() {
    for (const Statement& statement : draft_.statements) {
      const Head& head = statement.head;
      if (head.complete) arities_.try_emplace(names_.defined(head.name), Arity{head.name, head.arguments.size()});
    }
    forEachAlternative(draft_, [&](const Place& place) { readRule(place); });
    Grammar& grammar = analysis_.grammar;
    grammar.start = names_.start();
    for (const std::string& name : names_.table().texts()) grammar.nonterminals.push_back({name});
    warnOfUselessNames(grammar, names_, draft_, reporter_, warnOfSuspectWords(plainWords_, names_, false, reporter_));
    return std::move(analysis_);
  }

 private:
  struct Arity {
    Symbol first = nullptr;
    std::size_t arguments = 0;
  };

  void readRule(const Place& place) {
    const Head& head = place.statement.head;
    const std::size_t errors = reporter_.errors();
    Rule rule{names_.defined(head.name), {}, std::vector<Component>(1)};
    Analysis::Semantics semantics;
    bound_ = {};
    for (const Term& item : place.alternative.terms) {
      spend(1 + item.arguments.size());
      readItem(item, rule);
      Analysis::Variables& binds = semantics.binds.emplace_back();
      for (Symbol variable : item.arguments) binds.push_back(bind(variable));
    }

    // Every alternative of a head with the wrong arguments is left out, but one message is enough.
    const bool headFits =
        hasArity(head.name, head.arguments, &place.alternative == place.statement.alternatives.data());
    for (Symbol variable : head.arguments) semantics.passes.push_back(use(variable, place));
    const auto isVariable = [&](Symbol argument) {
      return argument->kind == Kind::Bare && (isCapitalised(argument->text) || bound_.find(argument->text) != kNone);
    };
    semantics.elements = patternsOf(place.alternative.elements, Role::Output, isVariable);
    for (const Term& element : place.alternative.elements) {
      for (Symbol argument : element.arguments) {
        if (isVariable(argument) || argument->text == kUnused) use(argument, place);
      }
    }

    const std::optional<double> weight = weightOf(place.alternative.weight, reporter_);
    if (!weight || !headFits || reporter_.errors() > errors) return;
    rule.weight = *weight;
    rule.span = place.span();
    const auto removal = [&] { return place.removal(); };
    if (!duplicates_.admit(keyOf(rule, semantics), rule.span, removal, reporter_)) return;
    analysis_.grammar.rules.push_back(std::move(rule));
    analysis_.semantics.push_back(std::move(semantics));
  }

  void readItem(const Term& item, Rule& rule) {
    const NonterminalId child = item.close != nullptr ? names_.declare(item.name) : names_.defined(item.name);
    if (child == kNone) {
      if (item.arguments.empty()) plainWords_.push_back(item.name);
      appendWords({item.name}, kInputTape, analysis_.grammar.words, rule.components[0]);
    } else if (item.close == nullptr && !item.arguments.empty()) {
      reporter_.error(item.name->span,
                      shown(item.name->text) + " is a nonterminal, and “@” gives the position of a word. " +
                          "A nonterminal passes positions up in brackets.",
                      {replacing(spanning(item.name->span, item.arguments[0]->span),
                                 item.name->text + '(' + item.arguments[0]->text + ')'),
                       quoting(*item.name)});
    } else {
      hasArity(item.name, item.arguments, true);
      rule.components[0].push_back(Piece::variable(sizeOf(rule.children), 0));
      rule.children.push_back(child);
    }
  }

  bool hasArity(Symbol name, const Symbols& arguments, bool report) {
    const Arity& arity = arities_.try_emplace(names_.declare(name), Arity{name, arguments.size()}).first->second;
    if (arity.arguments != arguments.size() && report) {
      reporter_.error(name->span, shown(name->text) + " has " + counted(arguments.size(), "argument") + " here, but " +
                                      std::to_string(arity.arguments) + " on line " +
                                      std::to_string(arity.first->span.line) + ".");
    }
    return arity.arguments == arguments.size();
  }

  const std::string& bind(Symbol variable) {
    variable->role = Role::Variable;
    if (variable->text == kUnused) return variable->text;
    if (bound_.find(variable->text) != kNone) {
      reporter_.error(variable->span, "The variable " + shown(variable->text) +
                                          " is bound twice. Each position on the right needs a name of its own.");
    }
    bound_.intern(variable->text);
    return variable->text;
  }

  const std::string& use(Symbol variable, const Place& place) {
    spend();
    variable->role = Role::Variable;
    if (bound_.find(variable->text) != kNone) return variable->text;
    const std::string& name = variable->text;
    const bool inHead = variable->span.from < place.alternative.begin->span.from;
    const bool isShared = inHead && place.statement.alternatives.size() > 1;
    Fixes fixes;
    for (const Term& item : place.alternative.terms) {
      if (name == kUnused || !item.arguments.empty() || names_.defined(item.name) != kNone) continue;
      fixes.push_back(inserting("Bind it at " + shown(item.name->text), item.name->span.to, '@' + name));
      break;
    }
    reporter_.error(isShared ? place.span() : variable->span,
                    name == kUnused ? "“_” stands for a position that is not used. Give this one a name."
                                    : "The variable " + shown(name) + " is unbound: nothing on the right side gives " +
                                          "it a position, as word@" + name + " or NP(" + name + ") would.",
                    std::move(fixes));
    bound_.intern(name);
    return name;
  }

  // Variables are numbered as they are bound, so that their names make no difference.
  Duplicates::Key keyOf(const Rule& rule, const Analysis::Semantics& semantics) {
    Duplicates::Key key = Duplicates::keyOf(rule);
    for (const Analysis::Variables& binds : semantics.binds) {
      key.push_back(sizeOf(binds));
      for (const std::string& variable : binds) key.push_back(bound_.find(variable));
    }
    for (const std::string& variable : semantics.passes) key.push_back(bound_.find(variable));
    appendKey(semantics.elements, texts_, bound_, key);
    return key;
  }

  const Draft& draft_;
  Reporter& reporter_;
  Names names_;
  std::map<NonterminalId, Arity> arities_;
  Symbols plainWords_;
  Duplicates duplicates_;
  SymbolTable texts_;
  SymbolTable bound_;  // by the alternative in hand
  Analysis analysis_;
};

}  // namespace

Analysis readAnalysis(const Draft& draft, Reporter& reporter) { return AnalysisReader(draft, reporter).read(); }

}  // namespace zipwood::notation
