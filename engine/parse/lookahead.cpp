#include "parse/lookahead.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

#include "core/budget.hpp"
#include "core/limits.hpp"

namespace zipwood {
namespace {

void mark(std::vector<bool>& marked, std::vector<Slot>& open, Slot slot) {
  if (!marked[slot]) open.push_back(slot);
  marked[slot] = true;
}

}  // namespace

std::span<const Outlook::Opening> Outlook::openingsOf(Slot slot) const {
  const auto [first, end] = std::equal_range(openings.data(), openings.data() + openings.size(), Opening{slot},
                                             [](const Opening& a, const Opening& b) { return a.slot < b.slot; });
  return {first, end};
}

Lookahead::Lookahead(const BinaryGrammar& grammar, Direction direction)
    : grammar_(grammar), direction_(direction), end_(grammar.written().words.size()), cache_(end_ + 2) {
  for (NonterminalId id = 0; id < grammar.nonterminalCount(); ++id) {
    firstSlot_.push_back(firstSlot_.back() + grammar.nonterminal(id).components());
  }
  collectLines();
  const auto listUses = [&](bool ofWords, auto add) {
    for (std::uint32_t id = 0; id < lines_.size(); ++id) {
      for (std::uint32_t at = 0; at < lines_[id].pieces.size(); ++at) {
        const Piece piece = pieceAt(lines_[id], at);
        if (piece.isWord() == ofWords) add(ofWords ? piece.index : slotOf(lines_[id], piece), Occurrence{id, at});
      }
    }
  };
  wordUses_ = Buckets<Occurrence>(end_ + 2, [&](auto add) { listUses(true, add); });
  slotUses_ = Buckets<Occurrence>(slotCount(), [&](auto add) { listUses(false, add); });
  findNullable();
  endsWith_ = Buckets<Slot>(slotCount(), [&](auto add) {
    for (const Line& line : lines_) {
      for (std::size_t at = line.pieces.size(); at-- > 0 && !pieceAt(line, at).isWord();) {
        const Slot last = slotOf(line, pieceAt(line, at));
        add(line.slot, last);
        if (!nullable_[last]) break;
      }
    }
  });
}

Piece Lookahead::pieceAt(const Line& line, std::size_t at) const {
  return line.pieces[direction_ == Direction::Forwards ? at : line.pieces.size() - 1 - at];
}

Slot Lookahead::slotOf(const Line& line, Piece variable) const {
  return slot(grammar_.rules()[line.rule].children[variable.child], variable.index);
}

void Lookahead::collectLines() {
  const Buckets<RuleId> byHead(grammar_.nonterminalCount(), [&](auto add) {
    for (RuleId id = 0; id < grammar_.rules().size(); ++id) add(grammar_.rules()[id].head, id);
  });
  lines_.reserve(grammar_.componentCount());
  for (NonterminalId head = 0; head < grammar_.nonterminalCount(); ++head) {
    for (std::uint32_t component = 0; component < grammar_.nonterminal(head).components(); ++component) {
      spend(1 + byHead[head].size());
      for (const RuleId id : byHead[head])
        lines_.push_back({slot(head, component), id, grammar_.component(id, component)});
    }
  }
}

void Lookahead::findNullable() {
  nullable_.resize(slotCount());
  std::vector<Slot> open;
  std::vector<std::size_t> missing;
  const auto settle = [&](std::uint32_t line) {
    if (missing[line] > 0) return;
    nullableLines_.push_back(line);
    mark(nullable_, open, lines_[line].slot);
  };
  for (std::uint32_t line = 0; line < lines_.size(); ++line) {
    missing.push_back(lines_[line].pieces.size());
    settle(line);
  }
  while (!open.empty()) {
    const Slot empty = open.back();
    open.pop_back();
    for (const Occurrence use : slotUses_[empty]) {
      --missing[use.line];
      settle(use.line);
    }
  }
}

const Outlook& Lookahead::remember(WordId word) {
  if (cachedBytes_ > limits::kLookaheadBytes) {
    for (auto& outlook : cache_) outlook.reset();
    cachedBytes_ = 0;
  }
  cache_[word] = std::make_unique<Outlook>(compute(word));
  cachedBytes_ += slotCount() / 4 + cache_[word]->openings.size() * sizeof(Outlook::Opening);
  return *cache_[word];
}

Outlook Lookahead::compute(WordId word) const {
  Outlook outlook{std::vector<bool>(slotCount()), std::vector<bool>(slotCount())};
  std::vector<std::uint32_t> openLines;
  std::vector<Slot> opened;
  std::vector<Slot> closed;
  // Whatever stands just before something that begins with the word can end there.
  const auto lookBackFrom = [&](std::span<const Occurrence> uses) {
    spend(1 + uses.size());
    for (auto [id, at] : uses) {
      const Line& line = lines_[id];
      for (; at > 0 && !pieceAt(line, at - 1).isWord(); --at) {
        const Slot previous = slotOf(line, pieceAt(line, at - 1));
        mark(outlook.closes, closed, previous);
        if (!nullable_[previous]) break;
      }
      if (at > 0) continue;
      openLines.push_back(id);
      mark(outlook.opens, opened, line.slot);
    }
  };
  lookBackFrom(wordUses_[word]);
  while (!opened.empty()) {
    const Slot first = opened.back();
    opened.pop_back();
    lookBackFrom(slotUses_[first]);
  }
  for (std::uint32_t tape = 0; word == end_ && tape < grammar_.written().tapes; ++tape) {
    mark(outlook.closes, closed, slot(grammar_.written().start, tape));
  }
  while (!closed.empty()) {
    const auto lasts = endsWith_[closed.back()];
    closed.pop_back();
    spend(1 + lasts.size());
    for (const Slot last : lasts) mark(outlook.closes, closed, last);
  }
  std::copy_if(nullableLines_.begin(), nullableLines_.end(), std::back_inserter(openLines),
               [&](std::uint32_t line) { return outlook.closes[lines_[line].slot]; });
  finish(outlook, openLines);
  return outlook;
}

Outlook Lookahead::blind() const {
  Outlook outlook{std::vector<bool>(slotCount()), std::vector<bool>(slotCount(), true)};
  std::vector<std::uint32_t> all(lines_.size());
  std::iota(all.begin(), all.end(), 0);
  finish(outlook, all);
  return outlook;
}

void Lookahead::finish(Outlook& outlook, const std::vector<std::uint32_t>& openLines) const {
  // A word may open a large share of all lines, so a bit for each puts them in order sooner than sorting would.
  constexpr std::uint32_t kBits = 32;
  std::vector<std::uint32_t> bits(lines_.size() / kBits + 1);
  for (const std::uint32_t id : openLines) bits[id / kBits] |= 1U << (id % kBits);
  outlook.openings.reserve(openLines.size());
  for (std::uint32_t block = 0; block < bits.size(); ++block) {
    for (std::uint32_t left = bits[block]; left != 0; left &= left - 1) {
      const Line& line = lines_[block * kBits + static_cast<std::uint32_t>(std::countr_zero(left))];
      outlook.opens[line.slot] = true;
      outlook.openings.push_back({line.slot, line.rule});
    }
  }
}

}  // namespace zipwood
