#include "formats/scanner.hpp"

#include "core/budget.hpp"

namespace zipwood::formats {

bool Character::take(const char*& first, const char* last) const {
  spend();
  std::size_t length = 0;
  if (first == last || !passes(nextCodePoint({first, static_cast<std::size_t>(last - first)}, length))) return false;
  first += length;
  return true;
}

bool Mark::take(const char*& first, const char* last) const {
  spend();
  if (first == last) return false;
  const std::string_view rest(first, static_cast<std::size_t>(last - first));
  for (const Spellings some : spellings) {
    for (const std::string_view spelling : some) {
      if (*first != spelling[0] || !rest.starts_with(spelling)) continue;
      first += spelling.size();
      return true;
    }
  }
  return false;
}

std::optional<std::string_view> Scanner::settle(const char* from, bool matched) {
  if (!matched) at_ = from;
  spend(1 + static_cast<std::size_t>(at_ - from));
  return matched ? std::optional(since(from)) : std::nullopt;
}

std::string_view Scanner::skipBlanks() { return *take(*kBlank); }

std::string_view Scanner::takeRestOfLine() { return *take(*kInLine); }

std::string_view Scanner::culprit() const { return *Scanner(*this).next(*kVisible); }

std::string_view inner(std::string_view quoted) {
  std::size_t from = 0;
  nextCodePoint(quoted, from);
  std::size_t to = quoted.size() - 1;
  while ((static_cast<unsigned char>(quoted[to]) & 0xC0U) == 0x80) --to;
  return quoted.substr(from, to - from);
}

}  // namespace zipwood::formats
