// Files from other tools. Each is first written out in the notation, and that text is what is read: so a command on
// the file and the page, which shows the text, cannot disagree. Places are then carried back to the original.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/document.hpp"

namespace zipwood::formats {

enum class Format { Zw, Nltk, Bnf, Jflap, Albro, Predicate, Hiero, Att };

// As `--format` takes it: "att".
std::string_view formatName(Format format);

// For a sentence: "AT&T text".
std::string_view formatTitle(Format format);

// Throws InputError if there is none.
Format formatNamed(std::string_view name);

// By content. An NLTK grammar that means the same in the notation is taken as the notation.
Format recognise(std::string_view text);

struct Import {
  Format format = Format::Zw;
  std::string notation;             // empty if the text is the notation itself, or has an error
  std::vector<Diagnostic> notices;  // what was assumed or dropped; the document has them too, as warnings
};

struct ImportedDocument {
  Document document;  // its places are in the original text
  Import origin;
};

// Faults in the text, and what cannot be kept, become diagnostics.
ImportedDocument readAnyFormat(std::string_view text, std::optional<Format> format = std::nullopt);

}  // namespace zipwood::formats
