// A block whose lines have been parsed, and the functions that give each kind its meaning.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/symbols.hpp"
#include "notation/reporter.hpp"
#include "notation/syntax.hpp"

namespace zipwood::notation {

// One label of a `keep` line.
struct Kept {
  Symbol label = nullptr;
  Symbol weight = nullptr;
};

struct Draft {
  BlockKind kind = BlockKind::Grammar;
  std::string name;
  Span span;
  Symbol keyword = nullptr;  // of the header, if there is one
  std::size_t errorsBefore = 0;

  std::vector<Statement> statements;  // faulty ones too, so that their heads still count as defined
  Symbol start = nullptr;
  Symbols finals;
  Symbols registers;
  Symbol output = nullptr;
  Symbol tapes = nullptr;
  std::vector<Kept> kept;
  bool repeats = false;

  [[nodiscard]] bool isMachine() const {
    return kind == BlockKind::Zipper || kind == BlockKind::Fst || kind == BlockKind::Sst;
  }

  // Once a line is left out, what the rest seems to lack means little, and is not reported.
  [[nodiscard]] bool isSound(const Reporter& reporter) const { return reporter.errors() == errorsBefore; }
};

Grammar readGrammar(const Draft& draft, Reporter& reporter);  // or a transduction
Grammar readZipper(const Draft& draft, Reporter& reporter);   // or an fst
Sst readSst(const Draft& draft, Reporter& reporter);
Packed readPacked(const Draft& draft, Reporter& reporter);
TransferRules readTransfer(const Draft& draft, Reporter& reporter);
Analysis readAnalysis(const Draft& draft, Reporter& reporter);

}  // namespace zipwood::notation
