// One transition a line. A register that keeps its value is not mentioned.
#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/listing.hpp"
#include "notation/printed_symbols.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {

std::vector<std::string> sstLabels(const Sst& sst) {
  const SymbolTable registers = safeNames(sst.registers, BlockKind::Sst);
  SymbolTable stems;
  for (const std::string& name : registers.texts()) stems.intern(stemOf(name));
  std::vector<std::string> words;
  for (const std::string& word : sst.words.texts()) {
    // Bare, r3 beside the registers r1 and r2 would draw a warning.
    const bool suspect = stemOf(word) != word && stems.find(stemOf(word)) != kNone;
    words.push_back(suspect ? quotedText(word) : wordText(word, BlockKind::Sst, registers));
  }
  std::vector<std::string> labels;
  for (const Sst::Transition& transition : sst.transitions) {
    std::vector<std::string> updates;
    for (std::uint32_t id = 0; id < registers.size(); ++id) {
      const Component& contents = transition.assignment[id];
      spend(1 + contents.size());
      if (contents == Component{Piece::variable(0, id)}) continue;
      std::vector<std::string> symbols;
      for (const Piece piece : contents)
        symbols.push_back(piece.isWord() ? words[piece.index] : registers[piece.index]);
      updates.push_back(registers[id] + " := " + sequenceText(symbols));
    }
    labels.push_back(words[transition.word] + (updates.empty() ? "" : " { " + joined(updates, ", ") + " }"));
  }
  return labels;
}

Listing listSst(const Sst& sst) {
  const SymbolTable states = safeNames(sst.states, BlockKind::Sst);
  const SymbolTable registers = safeNames(sst.registers, BlockKind::Sst);
  Listing listing{
      BlockKind::Sst,
      {"registers " + joined(registers.texts(), " "), "output " + registers[sst.output], "start " + states[sst.start]}};
  std::string finals;
  for (const Sst::Final& accepting : sst.finals) finals += ' ' + states[accepting.state];
  if (!finals.empty()) listing.settings.push_back("final" + finals);
  const std::vector<std::string> labels = sstLabels(sst);
  for (std::size_t id = 0; id < labels.size(); ++id) {
    const Sst::Transition& transition = sst.transitions[id];
    listing.rules.push_back({states[transition.from] + " -> " + states[transition.to] + " : ",
                             labels[id] + weightSuffix(transition.weight), "", transition.comment});
  }
  return listing;
}

}  // namespace zipwood::notation
