// A source or a target can have equal rules, each a derivation of its own, but a rule written twice counts once.
#pragma once

#include "core/packed.hpp"

namespace zipwood::transfer {

// Gives each repetition of a rule an empty nonterminal, Way2, Way3 and so on, so that the block can be printed.
Packed withTwinsMarked(Packed packed);

}  // namespace zipwood::transfer
