// Streaming string transducers. An assignment is read once, with a stand-in for the c of `c in (a b)`, checked for
// copies, and then written out for each listed word.
#include <algorithm>
#include <utility>

#include "core/budget.hpp"
#include "notation/slips.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

const Piece kChosenWord = Piece::word(kNone);

class SstReader {
 public:
  SstReader(const Draft& draft, Reporter& reporter) : draft_(draft), reporter_(reporter), names_(draft) {}

  Sst read() {
    readRegisters();
    forEachAlternative(draft_, [&](const Place& place) { readTransitions(place); });
    sst_.start = names_.start();
    sst_.finals = readFinals(draft_, names_, reporter_);
    sst_.states = names_.table().texts();
    sst_.registers = registers_.texts();

    Grammar graph{.start = sst_.start};
    for (const std::string& state : sst_.states) graph.nonterminals.push_back({state});
    for (const Sst::Transition& transition : sst_.transitions)
      graph.rules.push_back({transition.from, {transition.to}});
    for (const Sst::Final& accepting : sst_.finals) graph.rules.push_back({accepting.state});
    warnOfUselessNames(graph, names_, draft_, reporter_);
    return std::move(sst_);
  }

 private:
  // Without a `registers` line, the registers are the names that are assigned to.
  void readRegisters() {
    for (Symbol name : draft_.registers) {
      name->role = Role::Variable;
      if (registers_.find(name->text) != kNone) {
        reporter_.warn(name->span, "The register " + shown(name->text) + " is declared twice.", {removing(*name)});
      }
      registers_.intern(name->text);
    }
    if (draft_.registers.empty()) {
      forEachAlternative(draft_, [&](const Place& place) {
        for (const Update& update : place.alternative.updates) registers_.intern(update.target->text);
      });
    }
    if (registers_.size() == 0) registers_.intern(draft_.output != nullptr ? draft_.output->text : "r");
    for (const std::string& name : registers_.texts()) {
      if (stemOf(name) != name) stems_.intern(stemOf(name));
    }
    if (draft_.output == nullptr) return;
    if (const std::uint32_t output = knownRegister(draft_.output); output != kNone) sst_.output = output;
  }

  // An unknown register is reported once, since one declaration mends all its uses.
  std::uint32_t knownRegister(Symbol name) {
    name->role = Role::Variable;
    const std::uint32_t id = registers_.find(name->text);
    if (id != kNone || unknown_.find(name->text) != kNone) return id;
    unknown_.intern(name->text);
    Fixes fixes = reporter_.respellings(*name, registers_.texts());
    if (!draft_.registers.empty()) fixes.insert(fixes.begin(), declaring(*name));
    reporter_.error(name->span, "There is no register named " + shown(name->text) + ".", std::move(fixes));
    return kNone;
  }

  [[nodiscard]] QuickFix declaring(const Lexeme& name) const {
    return inserting("Declare the register " + shown(name.text), draft_.registers.back()->span.to, ' ' + name.text);
  }

  void warnIfLikeRegister(const Lexeme& word) {
    const std::string_view stem = stemOf(word.text);
    if (word.kind != Kind::Bare || stem == word.text || stems_.find(stem) == kNone) return;
    if (unknown_.find(word.text) != kNone) return;
    Fixes fixes{quoting(word)};
    if (!draft_.registers.empty()) fixes.push_back(declaring(word));
    reporter_.warn(word.span, "There is no register named " + shown(word.text) + ", so it is written out as a word.",
                   std::move(fixes));
  }

  // `uses` holds where each register has been used so far in the assignment.
  bool readContents(const Update& update, Symbol binder, Symbols& uses, Component& contents) {
    for (Symbol symbol : update.contents) {
      spend();
      const bool bare = symbol->kind == Kind::Bare;
      if (bare && binder != nullptr && symbol->text == binder->text) {
        symbol->role = Role::Variable;
        contents.push_back(kChosenWord);
      } else if (const std::uint32_t id = bare ? registers_.find(symbol->text) : kNone; id == kNone) {
        warnIfLikeRegister(*symbol);
        appendWords({symbol}, kOutputTape, sst_.words, contents);
      } else {
        symbol->role = Role::Variable;
        contents.push_back(Piece::variable(0, id));
        if (std::exchange(uses[id], symbol) == nullptr) continue;
        reporter_.error(symbol->span,
                        "The register " + shown(symbol->text) + " is used twice. A transition may move or drop a " +
                            "register's contents, but never copy them.",
                        {removing(*symbol)});
        return false;
      }
    }
    return true;
  }

  std::optional<Assignment> readAssignment(const Alternative& transition) {
    spend(registers_.size());
    Assignment assignment(registers_.size());
    std::vector<bool> assigned(registers_.size());
    Symbols uses(registers_.size());
    for (const Update& update : transition.updates) {
      const std::uint32_t target = knownRegister(update.target);
      if (target == kNone) return std::nullopt;
      if (assigned[target]) {
        reporter_.error(update.target->span, "The register " + shown(update.target->text) +
                                                 " is assigned twice. All parts of an assignment happen at once.");
        return std::nullopt;
      }
      assigned[target] = true;
      if (!readContents(update, transition.binder, uses, assignment[target])) return std::nullopt;
    }
    for (std::uint32_t id = 0; id < registers_.size(); ++id) {
      if (assigned[id]) continue;
      assignment[id] = {Piece::variable(0, id)};
      if (uses[id] == nullptr) continue;
      const std::string reset = registers_[id] + " := ε";
      const Lexeme& last = transition.closeBrace[-1];
      const bool separated = last.kind == Kind::Comma || last.kind == Kind::Semicolon;
      reporter_.error(uses[id]->span,
                      "The register " + shown(registers_[id]) +
                          " is used twice: here, and by keeping its value, since this transition does not assign it.",
                      {inserting("Add " + shown(reset), last.span.to, (separated ? " " : ", ") + reset)});
      return std::nullopt;
    }
    return assignment;
  }

  void readTransitions(const Place& place) {
    const Alternative& written = place.alternative;
    if (Symbol binder = written.binder; binder != nullptr) {
      binder->role = Role::Variable;
      binder[1].role = Role::Keyword;
      if (registers_.find(binder->text) != kNone) {
        return reporter_.error(binder->span,
                               shown(binder->text) + " is a register, so it cannot also name the word read.");
      }
    }
    const std::optional<Assignment> assignment = readAssignment(written);
    const std::optional<double> weight = weightOf(written.weight, reporter_);
    if (!assignment || !weight) return;
    const StateId from = names_.declare(place.statement.head.name);
    const StateId to = names_.declare(place.statement.head.target);
    for (Symbol symbol : written.symbols) {
      const WordId word = sst_.words.intern(symbol->text);
      Rule shape{from, {to, word}, *assignment};
      for (Component& contents : shape.components) {
        std::replace(contents.begin(), contents.end(), kChosenWord, Piece::word(word));
      }
      const bool alone = written.symbols.size() == 1;
      const auto removal = [&] { return alone ? place.removal() : removing(*symbol); };
      if (duplicates_.admit(Duplicates::keyOf(shape), alone ? place.span() : symbol->span, removal, reporter_)) {
        sst_.transitions.push_back({from, to, word, std::move(shape.components), *weight, place.span()});
      }
    }
  }

  const Draft& draft_;
  Reporter& reporter_;
  Names names_;
  Sst sst_;
  SymbolTable registers_;
  SymbolTable stems_;  // the r of r1 and r2
  SymbolTable unknown_;
  Duplicates duplicates_;
};

}  // namespace

Sst readSst(const Draft& draft, Reporter& reporter) { return SstReader(draft, reporter).read(); }

}  // namespace zipwood::notation
