// Transfer names its fresh nodes n1, n2, … in the order of its rules, so equal targets can differ in these names.
#pragma once

#include "core/packed.hpp"

namespace zipwood::exercise {

// The nodes that a source or its rules mention, which are the ones that are not fresh.
SymbolTable namedNodes(const Packed& source, const TransferRules& rules);

// For each element, a text that does not depend on the names of fresh nodes. Two readings have the same keys just if
// renaming those makes them equal. With no `named`, nothing is fresh.
std::vector<std::string> elementKeys(const std::vector<Element>& elements, const SymbolTable* named);

}  // namespace zipwood::exercise
