#include "report/json.hpp"

#include <cmath>

#include "core/text.hpp"

namespace zipwood::report {

void JsonWriter::writeKey(std::string_view name) {
  if (name.ends_with('_')) name.remove_suffix(1);
  writeString(name);
  text_ += ':';
}

void JsonWriter::writeNumber(double number) {
  if (std::isfinite(number)) {
    text_ += numberText(number);
  } else {
    writeString(number < 0 ? "-infinite" : "infinite");
  }
}

void JsonWriter::writeString(std::string_view string) {
  constexpr std::string_view kHex = "0123456789abcdef";
  text_ += '"';
  for (const char character : string) {
    const auto byte = static_cast<unsigned char>(character);
    if (byte < ' ') {
      text_ += {'\\', 'u', '0', '0', kHex[byte / 16], kHex[byte % 16]};
      continue;
    }
    if (character == '"' || character == '\\') text_ += '\\';
    text_ += character;
  }
  text_ += '"';
}

void JsonWriter::close(char bracket) {
  if (text_.back() == ',') text_.pop_back();
  text_ += bracket;
}

}  // namespace zipwood::report
