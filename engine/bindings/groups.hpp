// The methods of js/api.ts are bound a group at a time, so that a module holds only the code that its groups reach.
#pragma once

#include "formats/import.hpp"

namespace zipwood::report {
class OpenDocument;
}  // namespace zipwood::report

namespace zipwood::bindings {

template <class Report>
class HandleClass;
using DocumentClass = HandleClass<report::OpenDocument>;

// Each adds methods to the document, and binds the handles that those give.
void bindTransfer(DocumentClass& document);
void bindConstructions(DocumentClass& document);
void bindExercises(DocumentClass& document);

// Each module defines these for itself: the groups that it has besides parsing, and the formats that it reads.
void bindOtherGroups(DocumentClass& document);
std::optional<formats::ImportedDocument> readIfAble(std::string_view text, formats::Format format);

}  // namespace zipwood::bindings
