// What a document was imported from, and the notation that it became.
#pragma once

#include "report/outline.hpp"

namespace zipwood::report {

struct Imported {
  std::string_view format;
  std::string_view title;
  std::vector<DiagnosticInfo> notices;
  std::optional<std::string> notation;
};
BOOST_DESCRIBE_STRUCT(Imported, (), (format, title, notices, notation))

Imported imported(const OpenDocument& open);

}  // namespace zipwood::report
