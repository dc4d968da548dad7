// A block run on some input: the Forest handle of the API.
#pragma once

#include "parse/parser.hpp"
#include "report/document.hpp"
#include "report/forest_view.hpp"

namespace zipwood::report {

struct Query {
  std::optional<std::string> block;
  std::optional<std::string> input;
  std::optional<std::string> output;
};
BOOST_DESCRIBE_STRUCT(Query, (), (block, input, output))

struct Run {
  std::shared_ptr<const Block> block;
  std::shared_ptr<Parser> parser;
  Tapes tapes;
  std::array<std::vector<std::string>, 2> unknown;  // the words that are kNone there
  std::optional<DeadEnd> deadEnd;
  ForestView view;

  [[nodiscard]] bool accepted() const { return !view.forest().graph.empty(); }

  // Absent if the tape was not given.
  [[nodiscard]] std::optional<std::vector<std::string>> wordsOn(std::uint32_t tape) const;
};

inline constexpr std::array<std::string_view, 2> kTapeNames{"input", "output"};

Run parse(const OpenDocument& open, const Query& query);

std::vector<ForestNode> nodes(const Run& run, const std::vector<NodeId>& ids, std::optional<std::size_t> limit);

}  // namespace zipwood::report
