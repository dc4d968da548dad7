// Counts the bytes held through operator new, and refuses an allocation that would pass a ceiling.
#pragma once

#include <cstddef>

namespace zipwood::heap {

std::size_t bytesInUse();
std::size_t ceiling();
void setCeiling(std::size_t bytes);

}  // namespace zipwood::heap
