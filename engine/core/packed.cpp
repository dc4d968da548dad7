#include "core/packed.hpp"

#include <algorithm>
#include <utility>

#include "core/text.hpp"

namespace zipwood {
namespace {

bool hasMark(const std::string& part) {
  return std::any_of(part.begin(), part.end(), [](char c) { return c == '(' || c == ')' || c == ',' || c == '"'; });
}

// Sized first and then filled, since a transfer spells every element of its target.
std::string plainText(const Element& element) {
  std::size_t length = element.label.size() + (element.arguments.empty() ? 0 : 1);
  for (const std::string& argument : element.arguments) length += 1 + argument.size();
  std::string text(length, ')');
  char* next = std::copy(element.label.begin(), element.label.end(), text.data());
  char separator = '(';
  for (const std::string& argument : element.arguments) {
    *next++ = std::exchange(separator, ',');
    for (const char c : argument) *next++ = c;
  }
  return text;
}

}  // namespace

std::string elementText(const Element& element) {
  if (!hasMark(element.label) && std::none_of(element.arguments.begin(), element.arguments.end(), hasMark)) {
    return plainText(element);
  }
  Element quoted = element;
  if (hasMark(quoted.label)) quoted.label = quotedText(quoted.label);
  for (std::string& argument : quoted.arguments) {
    if (hasMark(argument)) argument = quotedText(argument);
  }
  return plainText(quoted);
}

WordId Packed::intern(const Element& element) {
  const WordId id = grammar.words.intern(elementText(element));
  if (id == elements.size()) elements.push_back(element);
  return id;
}

}  // namespace zipwood
