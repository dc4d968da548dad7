// One reader for each format, and the tests by which `recognise` tells them apart.
#pragma once

#include "formats/source.hpp"

namespace zipwood::formats {

// A stretch of the notation, by where it ends, and the place in the original that it stands for.
struct Passage {
  std::uint32_t to = 0;
  Span original;
};

struct Notation {
  std::string text;
  std::vector<Passage> passages;  // in order
};

// The spans of the blocks' rules are in the original. A reader reports to the source, or throws InputError.
std::vector<Block> readNltk(Source& source);
std::vector<Block> readBnf(Source& source);
std::vector<Block> readJflap(Source& source);
std::vector<Block> readAlbro(Source& source);
std::vector<Block> readHiero(Source& source);
std::vector<Block> readAtt(Source& source);

// Only spaces are missing, so the text keeps its layout and each lexeme is a passage.
Notation respacePredicates(Source& source);

bool isXml(std::string_view text);
bool isHieroRule(std::string_view line);
bool isAttLine(std::string_view line);
bool isAlbroRule(std::string_view line);
bool isBnfRule(std::string_view line);
bool isPredicateRule(std::string_view line);

// Whether the text is an NLTK grammar that the notation would read differently, or not at all.
bool needsNltkReader(const Source& source);

}  // namespace zipwood::formats
