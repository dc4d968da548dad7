#include "bindings/arguments.hpp"

namespace zipwood::bindings {

// Embind's own conversion is a loop in JavaScript, and has no answer to half a surrogate pair. The encoder's
// replacement for that is as long, so offsets still hold.
std::string utf8Of(const val& string) {
  static const val kEncoder = val::global("TextEncoder").new_();
  const val bytes = kEncoder.call<val>("encode", string);
  std::string text(bytes["length"].as<unsigned>(), '\0');
  val(emscripten::typed_memory_view(text.size(), reinterpret_cast<unsigned char*>(text.data())))
      .call<void>("set", bytes);
  return text;
}

}  // namespace zipwood::bindings
