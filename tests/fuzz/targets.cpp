#include "targets.hpp"

#include "core/budget.hpp"
#include "core/heap.hpp"
#include "trials.hpp"

namespace zipwood::fuzz {

std::string faultIn(std::string_view target, const std::string& text, double seconds) {
  // The heap counts libFuzzer's corpus too.
  const double megabytes = 32 + static_cast<double>(heap::bytesInUse() >> 20U);
  try {
    withBudget({seconds, megabytes}, [&] {
      if (target == "operations") return tryOperations(report::OpenDocument(text, formats::Format::Zw));
      tryReading(text, formats::formatNamed(target));
    });
    return "";
  } catch (const LimitReached&) {
    return "";
  } catch (const std::exception& fault) {
    return fault.what();
  }
}

}  // namespace zipwood::fuzz
