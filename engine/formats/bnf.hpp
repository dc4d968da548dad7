// BNF is read in three steps: the text is cut into rules of tokens, the marks that are operators of extended BNF are
// told from those that are words, and the operators are expanded into plain rules.
#pragma once

#include "formats/source.hpp"

namespace zipwood::formats::bnf {

enum class Kind {
  Name,
  Quoted,
  Bare,   // a word without quotes, which any mark is until it proves an operator
  Range,  // `value` holds its characters, all ASCII
  Weight,
  Bar,
  Open,  // ( [ {
  Close,
  Postfix,  // * + ?
};

struct Token {
  Kind kind = Kind::Bare;
  std::string_view text;
  std::string value;      // without quotes, escapes and angle brackets
  bool attached = false;  // no space parts it from the token before

  [[nodiscard]] bool is(std::string_view mark) const { return kind == Kind::Bare && value == mark; }
};

struct Definition {
  Token head;
  std::string_view arrow;
  std::vector<Token> body;
  std::vector<std::string_view> above;  // comments
  std::string beside;
};

std::vector<Definition> readDefinitions(Source& source);

// Afterwards the Open and Close tokens nest, and a Postfix follows a symbol or a group.
void findOperators(std::vector<Definition>& definitions, Source& source);

// Turns "a".."z", a | … | z and 0-9 into Range tokens.
void findRanges(Definition& definition, Source& source);

// The characters that the inside of [a-z_] stands for, or nothing if it holds no range.
std::optional<std::string> charactersOfClass(std::string_view inside);

}  // namespace zipwood::formats::bnf
