#include "report/json.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <limits>

namespace zipwood::report {
namespace {

bool needsEscape(char character) {
  return static_cast<unsigned char>(character) < ' ' || character == '"' || character == '\\';
}

}  // namespace

void JsonWriter::writeKey(std::string_view name) {
  if (name.ends_with('_')) name.remove_suffix(1);
  writeString(name);
  text_ += ':';
}

void JsonWriter::writeNumber(double number) {
  if (std::isfinite(number)) {
    // Only a parser reads this, so the search for the fewest digits is spared.
    std::array<char, 32> digits{};
    std::snprintf(digits.data(), digits.size(), "%.*g", std::numeric_limits<double>::max_digits10, number);
    text_ += digits.data();
  } else {
    writeString(number < 0 ? "-infinite" : "infinite");
  }
}

void JsonWriter::writeString(std::string_view string) {
  constexpr std::string_view kHex = "0123456789abcdef";
  text_ += '"';
  while (!string.empty()) {
    const auto plain =
        static_cast<std::size_t>(std::find_if(string.begin(), string.end(), needsEscape) - string.begin());
    text_ += string.substr(0, plain);
    if (plain == string.size()) break;
    if (const auto byte = static_cast<unsigned char>(string[plain]); byte < ' ') {
      text_ += {'\\', 'u', '0', '0', kHex[byte / 16], kHex[byte % 16]};
    } else {
      text_ += {'\\', string[plain]};
    }
    string.remove_prefix(plain + 1);
  }
  text_ += '"';
}

void JsonWriter::close(char bracket) {
  if (text_.back() == ',') text_.pop_back();
  text_ += bracket;
}

}  // namespace zipwood::report
