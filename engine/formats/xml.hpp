// As much of XML as a JFLAP file needs: elements, text, entities, CDATA and comments. No DTD is followed.
#pragma once

#include "formats/source.hpp"

namespace zipwood::formats {

struct XmlElement {
  std::string_view name;
  std::string_view tag;      // the opening one, with its attributes
  std::string_view written;  // from there to the end of the closing one
  std::uint32_t parent = kNone;
  std::string text;  // its own, with entities decoded
};

// The elements in the order in which they open. Throws InputError if they do not nest.
std::vector<XmlElement> readXml(const Source& source);

}  // namespace zipwood::formats
