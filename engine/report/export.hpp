// A document's blocks in the formats of other tools.
#pragma once

#include "report/document.hpp"

namespace zipwood::report {

struct ExportOffer {
  std::string format;
  std::string title;
  std::optional<std::string> obstacle;
};
BOOST_DESCRIBE_STRUCT(ExportOffer, (), (format, title, obstacle))

struct ExportedBlock {
  std::string block;
  std::string text;
  std::string extension;
  std::vector<std::string> notes;
};
BOOST_DESCRIBE_STRUCT(ExportedBlock, (), (block, text, extension, notes))

std::vector<ExportOffer> exportOffers(const OpenDocument& open, const std::string& block);

// With no block named, the first that fits. If none does, the error is that of the first block that reads strings.
ExportedBlock exportAs(const OpenDocument& open, const std::string& format, const std::optional<std::string>& block);

}  // namespace zipwood::report
