// The module that the page begins with. It only reads the notation and parses, so a first visit has less to download.
#include "bindings/groups.hpp"
#include "notation/read.hpp"

namespace zipwood::bindings {

void bindOtherGroups(DocumentClass& /*document*/) {}

std::optional<formats::ImportedDocument> readIfAble(std::string_view text, formats::Format format) {
  if (format != formats::Format::Zw) return std::nullopt;
  return formats::ImportedDocument{readDocument(text)};
}

}  // namespace zipwood::bindings
