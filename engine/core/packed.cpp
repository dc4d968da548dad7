#include "core/packed.hpp"

#include "core/text.hpp"

namespace zipwood {
namespace {

std::string partText(const std::string& part) {
  return part.find_first_of("(),\"") == std::string::npos ? part : quotedText(part);
}

}  // namespace

std::string elementText(const Element& element) {
  std::string text = partText(element.label);
  char separator = '(';
  for (const std::string& argument : element.arguments) {
    text += separator;
    text += partText(argument);
    separator = ',';
  }
  return element.arguments.empty() ? text : text + ')';
}

WordId Packed::intern(const Element& element) {
  const WordId id = grammar.words.intern(elementText(element));
  if (id == elements.size()) elements.push_back(element);
  return id;
}

}  // namespace zipwood
