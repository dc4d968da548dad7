#include "report/imported.hpp"

namespace zipwood::report {

Imported imported(const OpenDocument& open) {
  const auto& [format, notation, notices] = open.origin();
  return {formatName(format), formatTitle(format), diagnosticInfos(notices),
          notation.empty() ? std::nullopt : std::optional(notation)};
}

}  // namespace zipwood::report
