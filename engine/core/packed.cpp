#include "core/packed.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace zipwood {
namespace {

void appendPart(const std::string& part, std::string& text) {
  const auto isMark = [](char c) { return c == '(' || c == ')' || c == ',' || c == '"'; };
  if (std::any_of(part.begin(), part.end(), isMark)) {
    text += quotedText(part);
  } else {
    text += part;
  }
}

}  // namespace

std::string elementText(const Element& element) {
  std::string text;
  appendPart(element.label, text);
  char separator = '(';
  for (const std::string& argument : element.arguments) {
    text += separator;
    appendPart(argument, text);
    separator = ',';
  }
  if (!element.arguments.empty()) text += ')';
  return text;
}

WordId Packed::intern(const Element& element) {
  const WordId id = grammar.words.intern(elementText(element));
  if (id == elements.size()) elements.push_back(element);
  return id;
}

}  // namespace zipwood
