// The rules of (A)_op name only children of A and variants of those. Putting each new nonterminal straight after the
// one that it is made from therefore keeps the order bottom-up, and one sweep each way finds what is useless.
#include <algorithm>

#include "core/buckets.hpp"
#include "core/budget.hpp"
#include "core/hash.hpp"
#include "passes/pass.hpp"

namespace zipwood::passes {
namespace {

std::vector<NonterminalId> bottomUp(const Pass& pass) {
  const NonterminalId firstNew = pass.firstNew();
  const Buckets<NonterminalId> madeFrom(firstNew, [&](auto add) {
    for (std::uint32_t i = 0; i < pass.agenda.size(); ++i) add(pass.agenda[i].of, firstNew + i);
  });
  std::vector<NonterminalId> order;
  order.reserve(pass.stage.nonterminals.size());
  for (NonterminalId old = 0; old < firstNew; ++old) {
    order.push_back(old);
    for (const NonterminalId made : madeFrom[old]) order.push_back(made);
  }
  return order;
}

// Gives the useful rules of useful nonterminals.
std::vector<bool> settleFates(Pass& pass, const std::vector<NonterminalId>& order) {
  const Stage& stage = pass.stage;
  pass.fates.assign(order.size(), Fate::Unreachable);
  std::vector<bool> productive(stage.alternatives.size(), true);
  for (const NonterminalId head : order) {
    if (head < pass.firstNew()) continue;
    pass.fates[head] = Fate::Unproductive;
    for (const AlternativeId id : stage.nonterminals[head].alternatives()) {
      productive[id] = isProductive(pass, id);
      if (productive[id]) pass.fates[head] = Fate::Unreachable;
    }
  }
  if (pass.fates[pass.firstNew()] == Fate::Unreachable) pass.fates[pass.firstNew()] = Fate::Useful;
  for (std::size_t place = order.size(); place-- > 0;) {
    const NonterminalId head = order[place];
    if (pass.fates[head] != Fate::Useful) continue;
    for (const AlternativeId id : stage.nonterminals[head].alternatives()) {
      if (!productive[id]) continue;
      spend(1 + stage.symbolsOf(id).size() / 8);
      for (const Symbol symbol : stage.symbolsOf(id)) {
        if (symbol.isChild()) pass.fates[symbol.id] = Fate::Useful;
      }
    }
  }
  return productive;
}

void numberVariants(Pass& pass, std::uint32_t number) {
  HashMap<NonterminalId, std::uint32_t> lastSerial;
  const auto made = std::span(pass.stage.nonterminals).subspan(pass.firstNew());
  spend(made.size());
  for (std::size_t i = 0; i < made.size(); ++i) {
    made[i].pass = number;
    if (pass.fates[pass.firstNew() + i] == Fate::Useful) made[i].serial = ++lastSerial[made[i].stem];
  }
  for (Variant& variant : made) {
    if (variant.serial == 1 && lastSerial[variant.stem] == 1) variant.serial = 0;
  }
}

}  // namespace

bool isProductive(const Pass& pass, AlternativeId alternative) {
  const std::span<const Symbol> symbols = pass.stage.symbolsOf(alternative);
  spend(1 + symbols.size() / 8);
  return std::none_of(symbols.begin(), symbols.end(),
                      [&](Symbol symbol) { return symbol.isChild() && pass.fates[symbol.id] == Fate::Unproductive; });
}

Stage reduce(Pass& pass, std::uint32_t number) {
  const std::vector<NonterminalId> order = bottomUp(pass);
  const std::vector<bool> productive = settleFates(pass, order);
  numberVariants(pass, number);

  Stage next;
  next.symbols.reserve(pass.stage.symbols.size());
  next.alternatives.reserve(pass.stage.alternatives.size());
  std::vector<NonterminalId> place(order.size());
  for (const NonterminalId head : order) {
    if (pass.fates[head] != Fate::Useful && head != pass.firstNew()) continue;
    Variant variant = pass.stage.nonterminals[head];
    const AlternativeId first = sizeOf(next.alternatives);
    for (const AlternativeId id : variant.alternatives()) {
      if (!productive[id]) continue;
      spend(1 + pass.stage.symbolsOf(id).size() / 8);
      for (Symbol symbol : pass.stage.symbolsOf(id)) {
        if (symbol.isChild()) symbol.id = place[symbol.id];
        next.symbols.push_back(symbol);
      }
      next.endAlternative(pass.stage.alternatives[id].origin);
    }
    variant.first = first;
    variant.end = sizeOf(next.alternatives);
    place[head] = sizeOf(next.nonterminals);
    next.nonterminals.push_back(variant);
  }
  return next;
}

}  // namespace zipwood::passes
