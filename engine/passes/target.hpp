#pragma once

#include "core/packed.hpp"
#include "passes/passes.hpp"

namespace zipwood::passes {

// The grammar after the last pass as a packed block, with the same derivations and weights. The result was not stopped.
Packed targetOf(const Result& result, const Packed& source, const TransferRules& rules);

}  // namespace zipwood::passes
