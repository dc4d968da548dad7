#include "notation/spelling.hpp"

#include <algorithm>
#include <array>

#include "core/budget.hpp"
#include "core/text.hpp"

namespace zipwood::notation {
namespace {

// Longer symbols are not second-guessed, which keeps the work on each one constant.
constexpr std::size_t kLongestGuess = 32;
constexpr std::size_t kFarApart = 3;

bool isCapital(char32_t c) {
  struct Range {
    char32_t first;
    char32_t last;
    char32_t step;  // 2 where capitals and small letters alternate
  };
  constexpr std::array<Range, 27> kCapitals{{
      {'A', 'Z', 1},         {0xC0, 0xD6, 1},       {0xD8, 0xDE, 1},     {0x100, 0x136, 2},   {0x139, 0x147, 2},
      {0x14A, 0x178, 2},     {0x179, 0x17D, 2},     {0x1A0, 0x1A4, 2},   {0x1AF, 0x1AF, 1},   {0x1CD, 0x1DB, 2},
      {0x1DE, 0x1EE, 2},     {0x1F8, 0x232, 2},     {0x386, 0x386, 1},   {0x388, 0x38F, 1},   {0x391, 0x3AB, 1},
      {0x400, 0x42F, 1},     {0x460, 0x480, 2},     {0x48A, 0x4C0, 2},   {0x4C1, 0x4CD, 2},   {0x4D0, 0x52E, 2},
      {0x531, 0x556, 1},     {0x1E00, 0x1E94, 2},   {0x1E9E, 0x1EFE, 2}, {0xFF21, 0xFF3A, 1}, {0x1D400, 0x1D419, 1},
      {0x1D434, 0x1D44D, 1}, {0x1D468, 0x1D481, 1},
  }};
  if (c < 0x80) return c >= 'A' && c <= 'Z';
  return std::any_of(kCapitals.begin(), kCapitals.end(),
                     [c](Range r) { return r.first <= c && c <= r.last && (c - r.first) % r.step == 0; });
}

char lowered(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

}  // namespace

bool isCapitalised(std::string_view text) {
  std::size_t offset = 0;
  return !text.empty() && isCapital(nextCodePoint(text, offset));
}

bool hasCapital(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    if (isCapital(nextCodePoint(text, offset))) return true;
  }
  return false;
}

bool mimicsEmpty(std::string_view text) {
  // The last two are ε and λ in a UTF-8 file that was opened as Windows-1252 and saved again.
  constexpr std::array<std::string_view, 10> kMimics{"ɛ", "Ɛ", "ℇ", "є", "Є", "∈", "∊", "Λ", "Îµ", "Î»"};
  return std::find(kMimics.begin(), kMimics.end(), text) != kMimics.end();
}

std::string_view stemOf(std::string_view text) { return text.substr(0, text.find_last_not_of("0123456789") + 1); }

std::size_t slipsBetween(std::string_view a, std::string_view b) {
  spend();
  if (a.size() < b.size()) std::swap(a, b);
  if (a.size() > kLongestGuess || a.size() - b.size() >= kFarApart) return kFarApart;
  const auto same = [&](std::size_t i, std::size_t j) { return lowered(a[i - 1]) == lowered(b[j - 1]); };
  std::array<std::array<int, kLongestGuess + 1>, 3> rows{};
  for (std::size_t i = 0; i <= a.size(); ++i) {
    auto& row = rows[i % 3];
    const auto& above = rows[(i + 2) % 3];
    for (std::size_t j = 0; j <= b.size(); ++j) {
      row[j] = i == 0 || j == 0 ? static_cast<int>(i + j)
                                : std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j)) row[j] = std::min(row[j], rows[(i + 1) % 3][j - 2] + 1);
    }
  }
  return static_cast<std::size_t>(rows[a.size() % 3][b.size()]);
}

std::vector<std::string> splitAroundNames(std::string_view text, const std::function<bool(std::string_view)>& isName) {
  if (text.size() > kLongestGuess) return {};
  std::vector<std::string> parts;
  bool inRun = false;
  for (std::size_t offset = 0; offset < text.size();) {
    spend(text.size());
    std::size_t length = text.size() - offset;
    while (length > 0 && !isName(text.substr(offset, length))) --length;
    if (length > 0 || !inRun) parts.emplace_back();
    inRun = length == 0;
    parts.back() += text.substr(offset, std::max<std::size_t>(length, 1));
    offset += std::max<std::size_t>(length, 1);
  }
  if (parts.size() < 2) parts.clear();
  return parts;
}

}  // namespace zipwood::notation
