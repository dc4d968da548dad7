#include "report/run.hpp"

namespace zipwood::report {
namespace {

BlockNeed needOf(const Query& query) {
  if (query.output) return needsTwoTapes();
  if (query.input) return needsStrings();
  return {"has derivations", [](const Block& block) { return block.kind != BlockKind::Transfer; }};
}

}  // namespace

std::optional<std::vector<std::string>> Run::wordsOn(std::uint32_t tape) const {
  if (!tapes[tape]) return std::nullopt;
  return spell(*tapes[tape], unknown[tape], view.grammar().words);
}

Run parse(const OpenDocument& open, const Query& query) {
  const auto block = open.block(query.block, needOf(query));
  const auto parser = open.parser(block);
  std::array<std::vector<std::string>, 2> unknown;
  Tapes tapes;
  for (const std::uint32_t tape : {kInputTape, kOutputTape}) {
    const auto& text = tape == kInputTape ? query.input : query.output;
    if (!text) continue;
    Input input = parser->read(*text, tape);
    tapes[tape] = std::move(input.ids);
    unknown[tape] = std::move(input.unknown);
  }
  auto [forest, deadEnd] = parser->parse(tapes);
  return {block, parser, std::move(tapes), std::move(unknown), std::move(deadEnd), ForestView(std::move(forest))};
}

std::vector<ForestNode> nodes(const Run& run, const std::vector<NodeId>& ids, std::optional<std::size_t> limit) {
  return run.view.nodes(ids, limit);
}

}  // namespace zipwood::report
