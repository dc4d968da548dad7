// Generated documents, each with one `packed` block and then one `transfer` block.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "report/transfer.hpp"

namespace zipwood::test {

report::Transfer transferOf(const std::string& document, const report::TransferQuery& query = {});

std::string galleryDocument(const std::string& name);

// A small source over f/1, g/1 and e/2, with overlapping rules that may leave elements uncovered.
std::string randomDocument(std::uint32_t seed);

// A random source whose rules pair many elements of one child with many of another.
std::string randomWideDocument(std::uint32_t seed);

// A random lattice whose arcs skip, stop early, share elements and carry children, with rules between distant arcs.
std::string randomLatticeDocument(std::uint32_t seed);

// "I saw the green light", then so many prepositional phrases, with every way to attach them. The rules are those of
// the telescope example, and two whose elements lie far apart.
std::string sentenceDocument(std::uint32_t phrases);

using Links = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

// One flat rule, shuffled, with a node for each vertex and an edge for each link. The coverings are the matchings.
std::string matchingDocument(std::uint32_t vertices, const Links& links);

}  // namespace zipwood::test
