// What every construction's result must satisfy, and brute-force ways to compare it with its source.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <tuple>

#include "convert/convert.hpp"
#include "support/reference.hpp"

namespace zipwood::test {

// The blocks of a text that has no errors.
std::vector<Block> blocksOf(std::string_view text);

// A machine's rules are rearranged into the shape that its kind needs.
Block blockOf(Grammar grammar, BlockKind kind);
Block blockOf(Sst sst);

const Grammar& grammarOf(const Block& block);

// Checks that the result is trimmed, credits its sources and prints without loss, and gives the block that reads back.
Block readBack(const Construction& construction);

// Gives the sentence that another should become, or nothing if that is too long to be compared.
using SentenceMap = std::function<std::optional<Sentence>(const Sentence&)>;

Language mapped(const Language& language, const SentenceMap& map);

// The same sentences and, where both sums have settled and `weights` is set, the same total weights.
void checkSame(const Language& actual, const Language& expected, bool weights);

// Input, output, and the position of each output word's origin.
using OriginGraph = std::tuple<std::vector<std::string>, std::vector<std::string>, std::vector<std::uint32_t>>;

// For inputs of at most `maxLength` words. The grammar has origins, and deletes no input.
std::set<OriginGraph> naiveOriginGraphs(const Grammar& grammar, std::size_t maxLength);

}  // namespace zipwood::test
