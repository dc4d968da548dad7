#pragma once

#include "convert/construction.hpp"

namespace zipwood {

// A nondeleting transducer with one run for each run of the block, and the same origins and weights.
Construction nondeletingSst(const Block& block);

}  // namespace zipwood
