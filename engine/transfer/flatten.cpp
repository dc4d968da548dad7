#include "transfer/flatten.hpp"

#include <utility>

#include "core/budget.hpp"
#include "core/hash.hpp"
#include "transfer/lattice.hpp"

namespace zipwood::transfer {
namespace {

// Little can pile up along so few.
constexpr std::uint32_t kMostStagesLeftAlone = 4;

// The nodes at which a path can be between two stages.
struct Border {
  std::vector<std::uint32_t> nodes;
  WordId firstElement = kNone;  // each node has two, unless it is the only one

  enum class Side : std::uint8_t { Before, After };

  // What a stage on that side writes to say which node it is at.
  [[nodiscard]] Bag sign(std::uint32_t place, Side side) const {
    if (firstElement == kNone) return {};
    return {{Item::Kind::Element, firstElement + 2 * place + static_cast<WordId>(side)}};
  }
};

// One before each stage, and one after the last.
std::vector<Border> bordersOf(const Lattice& lattice) {
  std::vector<std::uint32_t> first(lattice.nodes.size(), kNone);
  std::vector<std::uint32_t> last(lattice.nodes.size());
  first[Lattice::kEntry] = 0;
  last[Lattice::kEnd] = lattice.stageCount;
  for (const Lattice::Arc& arc : lattice.arcs) {
    first[arc.to] = std::min(first[arc.to], arc.stage + 1);
    last[arc.from] = std::max(last[arc.from], arc.stage);
  }
  std::vector<Border> borders(lattice.stageCount + 1);
  for (std::uint32_t node = 0; node < lattice.nodes.size(); ++node) {
    for (std::uint32_t border = first[node]; border <= last[node]; ++border) {
      spend();
      borders[border].nodes.push_back(node);
    }
  }
  return borders;
}

void addJoints(Flattened& flat, Border& border) {
  if (border.nodes.size() == 1) return;
  WordId& next = flat.source.elementCount;
  border.firstElement = next;
  for (std::size_t left = border.nodes.size(); left > 0; --left, next += 2) {
    spend(4);
    flat.rules.push_back({.rule = kNone, .left = {next, next + 1}, .border = border.firstElement});
  }
}

// A stage starts at a node of the border before it, takes any number of its arcs, and stops at the border after it.
NonterminalId addStage(Bags& source, const Border& before, const std::vector<Lattice::Arc>& arcs, const Border& after) {
  HashMap<std::uint32_t, NonterminalId> walks;
  const auto walkFrom = [&](std::uint32_t node) {
    spend(4);
    const auto [entry, isNew] = walks.try_emplace(node);
    if (isNew) entry->second = source.addNonterminal();
    return entry->second;
  };
  const auto goingOn = [&](Bag bag, std::uint32_t node) {
    bag.push_back({Item::Kind::Child, walkFrom(node)});
    return bag;
  };
  const NonterminalId stage = source.addNonterminal();
  for (std::uint32_t place = 0; place < before.nodes.size(); ++place) {
    source.addAlternative(stage, goingOn(before.sign(place, Border::Side::After), before.nodes[place]));
  }
  for (const Lattice::Arc& arc : arcs) {
    const NonterminalId walk = walkFrom(arc.from);
    source.addAlternative(walk, goingOn(arc.load, arc.to));
  }
  for (std::uint32_t place = 0; place < after.nodes.size(); ++place) {
    source.addAlternative(walkFrom(after.nodes[place]), after.sign(place, Border::Side::Before));
  }
  return stage;
}

void layFlat(Flattened& flat, const Lattice& lattice) {
  std::vector<Border> borders = bordersOf(lattice);
  for (Border& border : borders) addJoints(flat, border);
  std::vector<std::vector<Lattice::Arc>> arcs(lattice.stageCount);
  for (const Lattice::Arc& arc : lattice.arcs) arcs[arc.stage].push_back(arc);
  Bag stages;
  for (std::uint32_t stage = 0; stage < lattice.stageCount; ++stage) {
    stages.push_back({Item::Kind::Child, addStage(flat.source, borders[stage], arcs[stage], borders[stage + 1])});
  }
  const NonterminalId entry = lattice.nodes[Lattice::kEntry];
  flat.source.alternatives[entry].clear();
  flat.source.addAlternative(entry, std::move(stages));
  flat.changed = true;
}

}  // namespace

Flattened flatten(const Bags& source, GroundRules rules) {
  const Holdings holdings(source, linkedElements(source.elementCount, rules));
  const LatticeFinder finder(source, holdings);
  Flattened flat{source, {rules.begin(), rules.end()}};

  // From the top down, the start and whatever an arc carries are entries, unless they lie in a short lattice.
  enum class Role : std::uint8_t { None, Entry, InShortLattice };
  std::vector<Role> roles(source.alternatives.size(), Role::None);
  roles[source.start] = Role::Entry;
  for (auto entry = source.bottomUp.rbegin(); entry != source.bottomUp.rend(); ++entry) {
    if (roles[*entry] != Role::Entry || holdings.holdsNothing(*entry)) continue;
    const Lattice lattice = finder.below(*entry);
    const bool isShort = lattice.stageCount <= kMostStagesLeftAlone;
    for (const Lattice::Arc& arc : lattice.arcs) {
      if (isShort) roles[lattice.nodes[arc.from]] = Role::InShortLattice;
      for (const Item item : arc.load) {
        if (item.isChild() && roles[item.id] == Role::None) roles[item.id] = Role::Entry;
      }
    }
    if (!isShort) layFlat(flat, lattice);
  }
  trim(flat.source);
  return flat;
}

}  // namespace zipwood::transfer
