// Changes that help a grammar fit a format. Each adds a note on what it did.
#pragma once

#include <string>
#include <vector>

#include "convert/draft.hpp"

namespace zipwood::exporting {

// Drops the rules that no derivation uses, and gives whether there were any. An empty language is left with S -> S.
bool keepUsefulRules(Grammar& grammar, std::vector<std::string>& notes);

// The result of steps on a draft of `source`. Each rule has the span of the rule that it mainly came from.
Grammar grammarOf(Draft draft, const Grammar& source, std::vector<std::string>& notes);

}  // namespace zipwood::exporting
