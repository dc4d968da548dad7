// Lines that start with a keyword and have no arrow: headers, `try`, and a block's settings.
#pragma once

#include <optional>
#include <string_view>

#include "notation/draft.hpp"

namespace zipwood::notation {

// The line's keyword. One that is misspelt is reported, and then taken as meant. Empty for a rule.
std::string_view keywordOf(Line& line, const Draft& draft, Reporter& reporter);

// The kind of block that a keyword opens.
std::optional<BlockKind> kindOf(std::string_view keyword);

// The name in a header, or what stands in for it.
std::string readHeaderName(Line& line, std::string_view keyword, Reporter& reporter);

struct NameHolder {
  std::string_view noun;
  std::string_view name;
  std::uint32_t line = 0;
};

// Says nothing of a name that only stands in for a faulty header's, which has its own error.
void reportTakenName(const Lexeme& written, const NameHolder& holder, const std::string& free, Reporter& reporter);

std::optional<SavedInput> readTry(Line& line, Reporter& reporter);

// start, final, registers, output, tapes, keep or repeats.
void readSetting(Line& line, std::string_view keyword, Draft& draft, Reporter& reporter);

}  // namespace zipwood::notation
