#include "report/forest_text.hpp"

#include "core/hash.hpp"
#include "notation/print.hpp"

namespace zipwood::report {
namespace {

std::string nameOf(const Forest& forest, NodeId node) {
  std::string name = forest.grammar->nonterminal(forest.nonterminalOf(node)).name;
  for (const Range range : forest.rangesOf(node)) {
    if (range.known()) name += "_" + std::to_string(range.from) + "-" + std::to_string(range.to);
  }
  return name;
}

// Returns whether `into` got every rule.
bool copyRules(const Forest& forest, std::size_t limit, Grammar& into) {
  const Grammar& written = forest.grammar->written();
  std::vector<NodeId> nodes;
  HashMap<NodeId, NonterminalId> ids;
  HashSet<std::string> names;
  const auto nonterminalOf = [&](NodeId node) {
    const auto [entry, isNew] = ids.try_emplace(node, sizeOf(nodes));
    if (isNew) {
      std::string name = nameOf(forest, node);
      while (!names.insert(name).second) name += '\'';
      nodes.push_back(node);
      into.nonterminals.push_back({name, written.nonterminals[forest.nonterminalOf(node)].fanout});
    }
    return entry->second;
  };
  for (NonterminalId head = nonterminalOf(kRoot); head < nodes.size(); ++head) {
    for (const WrittenEdge& edge : writtenEdges(forest, nodes[head], limit - into.rules.size() + 1)) {
      if (into.rules.size() == limit) return false;
      Rule rule{head, {}, written.rules[edge.rule].components, written.rules[edge.rule].weight};
      for (const NodeId child : edge.children) rule.children.push_back(nonterminalOf(child));
      into.rules.push_back(std::move(rule));
    }
  }
  return true;
}

}  // namespace

ForestText text(const Run& run, std::optional<std::size_t> limit) {
  const Grammar& written = run.view.grammar();
  Grammar grammar{.tapes = written.tapes, .words = written.words};
  bool complete = true;
  if (run.accepted()) {
    complete = copyRules(run.view.forest(), std::min(limit.value_or(kNone), std::size_t{kNone - 1}), grammar);
  } else {
    grammar.nonterminals.push_back(written.nonterminals[written.start]);
  }
  Block block{written.tapes == 1 ? BlockKind::Grammar : BlockKind::Transduction, run.block->name + "Forest"};
  if (const auto* packed = std::get_if<Packed>(&run.block->body)) {
    block.kind = BlockKind::Packed;
    block.body = Packed{std::move(grammar), packed->elements, packed->repeats};
  } else {
    block.body = std::move(grammar);
  }
  return {(complete ? printBlock(block) : printExcerpt(block)).text, complete};
}

}  // namespace zipwood::report
