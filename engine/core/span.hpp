#pragma once

#include <cstdint>

namespace zipwood {

// A stretch of a document's text. Things that were built rather than read have line 0.
struct Span {
  std::uint32_t from = 0;  // UTF-16 code units from the start of the text, as editors count
  std::uint32_t to = 0;
  std::uint32_t line = 0;    // of `from`, counted from 1
  std::uint32_t column = 0;  // of `from`, in code points, counted from 1
};

}  // namespace zipwood
