#pragma once

#include "convert/construction.hpp"
#include "convert/forms.hpp"

namespace zipwood {

// The block in another form, trimmed, under a name made from its own. Form::Notation alone leaves the block as it is.
// Throws what obstacleTo gives.
Construction convert(const Block& block, Form form);

}  // namespace zipwood
