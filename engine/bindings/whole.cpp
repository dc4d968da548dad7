// The module with every method and format.
#include "bindings/groups.hpp"

namespace zipwood::bindings {

void bindOtherGroups(DocumentClass& document) {
  bindTransfer(document);
  bindConstructions(document);
  bindExercises(document);
}

std::optional<formats::ImportedDocument> readIfAble(std::string_view text, formats::Format format) {
  return formats::readAnyFormat(text, format);
}

}  // namespace zipwood::bindings
