#include "report/packed_tokens.hpp"

namespace zipwood::report {

std::vector<std::uint32_t> packedTokens(const OpenDocument& open) {
  std::vector<std::uint32_t> numbers;
  numbers.reserve(3 * open.document().tokens.size());
  std::uint32_t end = 0;
  for (const auto [from, to, role] : open.document().tokens) {
    numbers.insert(numbers.end(), {from - end, to - from, static_cast<std::uint32_t>(role)});
    end = to;
  }
  return numbers;
}

}  // namespace zipwood::report
