// The input of a plain transduction rule is its items from left to right. The output is built in a linked list for each
// open bracket: [ ] adds an item at the back and < > at the front, and a closed bracket is spliced into its parent as
// one item. So any nesting takes linear time and no recursion.
#include <list>

#include "core/budget.hpp"
#include "notation/mistakes.hpp"
#include "notation/rule_forms.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

class PairRule {
 public:
  PairRule(const Names& names, SymbolTable& words, Symbols& missing, Reporter& reporter)
      : names_(names), words_(words), missing_(missing), reporter_(reporter) {}

  std::optional<Rule> read(const Alternative& alternative) {
    for (const Pair& item : alternative.pairs) {
      spend();
      if (item.slash != nullptr) {
        readPair(item);
      } else {
        readSingle(item.input[0]);
      }
    }
    if (levels_.size() > 1) {
      const Lexeme& unclosed = *levels_.back().open;
      const Lexeme& last = alternative.end[alternative.weight == nullptr ? -1 : -2];
      fail({Severity::Error,
            unclosed.span,
            "This " + shown(unclosed.text) + " is never closed.",
            {inserting("Add " + shown(closer()), last.span.to, closer())}});
    }
    if (failed_ || incomplete_) return std::nullopt;
    const std::list<Piece>& output = levels_[0].output;
    return Rule{0, std::move(children_), {std::move(input_), Component(output.begin(), output.end())}};
  }

 private:
  struct Level {
    Symbol open = nullptr;
    std::list<Piece> output;

    [[nodiscard]] bool inverted() const { return open != nullptr && open->kind == Kind::OpenAngle; }
  };

  void fail(Diagnostic error) {
    if (!failed_) reporter_.add(std::move(error));
    failed_ = true;
  }

  [[nodiscard]] std::string closer() const { return levels_.back().inverted() ? ">" : "]"; }

  void addOutput(std::list<Piece> item) {
    Level& level = levels_.back();
    level.output.splice(level.inverted() ? level.output.begin() : level.output.end(), item);
  }

  void readPair(const Pair& pair) {
    Component output;
    appendWords(pair.input, kInputTape, words_, input_);
    appendWords(pair.output, kOutputTape, words_, output);
    addOutput({output.begin(), output.end()});

    // In  a/ B  the slash has taken the nonterminal for its other side.
    const auto isNonterminal = [&](const Lexeme& side) { return side.kind == Kind::Bare && names_.hasRule(side.text); };
    const Lexeme& slash = *pair.slash;
    if (slash.attached && !pair.slash[1].attached && isNonterminal(pair.slash[1])) fail(oneSidedPair(slash, true));
    if (!slash.attached && pair.slash[1].attached && isNonterminal(pair.slash[-1])) fail(oneSidedPair(slash, false));
    for (const Symbols* side : {&pair.input, &pair.output}) {
      for (Symbol word : *side) {
        if (failed_ || !isNonterminal(*word) || !isCapitalised(word->text)) continue;
        reporter_.warn(word->span, shown(word->text) + " is a word here: a nonterminal stands alone, without a slash.",
                       {quoting(*word)});
      }
    }
  }

  void readSingle(Symbol symbol) {
    if (symbol->kind == Kind::Empty) return;
    if (symbol->kind == Kind::OpenSquare || symbol->kind == Kind::OpenAngle) return open(symbol);
    if (symbol->kind == Kind::CloseSquare || symbol->kind == Kind::CloseAngle) return close(*symbol);
    const NonterminalId child = names_.defined(symbol);
    if (child == kNone) return unknown(symbol);
    input_.push_back(Piece::variable(sizeOf(children_), kInputTape));
    addOutput({Piece::variable(sizeOf(children_), kOutputTape)});
    children_.push_back(child);
  }

  void open(Symbol bracket) {
    if (levels_.size() == limits::kNesting + 1) {
      fail({Severity::Error, bracket->span,
            "This bracket is past the limit of " + std::to_string(limits::kNesting) + " levels of nesting."});
    }
    levels_.push_back({bracket});
  }

  void close(const Lexeme& bracket) {
    if (levels_.size() == 1) {
      return fail({Severity::Error, bracket.span, shown(bracket.text) + " closes nothing.", {removing(bracket)}});
    }
    if (bracket.text != closer()) {
      fail({Severity::Error,
            bracket.span,
            shown(bracket.text) + " does not match the " + shown(levels_.back().open->text) + " before it.",
            {replacing(bracket.span, closer())}});
    }
    std::list<Piece> item = std::move(levels_.back().output);
    levels_.pop_back();
    addOutput(std::move(item));
  }

  void unknown(Symbol symbol) {
    if (symbol->kind == Kind::Bare && isCapitalised(symbol->text)) {
      missing_.push_back(symbol);
      incomplete_ = true;
    } else if (auto error = symbol[-1].kind == Kind::OpenSquare ? badWeight(symbol[-1]) : std::nullopt) {
      fail(std::move(*error));
    } else {
      fail({Severity::Error, symbol->span,
            shown(symbol->text) + " is not a nonterminal, so it needs a slash: input/output.", pairings(*symbol)});
    }
  }

  const Names& names_;
  SymbolTable& words_;
  Symbols& missing_;
  Reporter& reporter_;
  std::vector<NonterminalId> children_;
  Component input_;
  std::vector<Level> levels_ = std::vector<Level>(1);
  bool failed_ = false;
  bool incomplete_ = false;
};

}  // namespace

std::optional<Rule> readPairRule(const Alternative& alternative, const Names& names, SymbolTable& words,
                                 Symbols& missing, Reporter& reporter) {
  return PairRule(names, words, missing, reporter).read(alternative);
}

void reportMissingRules(const Symbols& missing, const Names& names, Reporter& reporter) {
  for (const Symbols& uses : groupedByText(missing)) {
    const Lexeme& first = *uses[0];
    Fixes fixes = reporter.respellings(first, names.table().texts());
    fixes.push_back(pairings(first)[0]);
    reporter.error(first.span, shown(first.text) + " has no rule. A symbol without a slash must be a nonterminal.",
                   everywhere(std::move(fixes), uses));
  }
}

}  // namespace zipwood::notation
