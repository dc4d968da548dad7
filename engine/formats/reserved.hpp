// Symbols that mean something in a format. Its reader acts on them, so its writer cannot use them as words.
#pragma once

#include "formats/source.hpp"

namespace zipwood::formats {

inline bool isAttEmpty(std::string_view symbol) {
  return isAmong(symbol, {"@0@", "<eps>", "ε", "<epsilon>", "@_EPSILON_SYMBOL_@"});
}

inline bool isAttWildcard(std::string_view symbol) {
  return isAmong(symbol, {"@_IDENTITY_SYMBOL_@", "@_UNKNOWN_SYMBOL_@", "@_DEFAULT_SYMBOL_@", "<sigma>", "<rho>",
                          "<phi>", "<ANY_CHAR>", "<ANY_TAG>"});
}

inline bool isJflapEmpty(std::string_view symbol) { return isAmong(symbol, {"λ", "ε", "ϵ"}); }

}  // namespace zipwood::formats
