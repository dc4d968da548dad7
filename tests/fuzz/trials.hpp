// What the targets do with a text. Any exception that leaves these, but for a limit, is a fault.
#pragma once

#include <stdexcept>

#include "report/document.hpp"

namespace zipwood::fuzz {

void tryReading(const std::string& text, formats::Format format);
void tryOperations(const report::OpenDocument& open);

inline void require(bool holds, const std::string& otherwise) {
  if (!holds) throw std::logic_error(otherwise);
}

// Runs a request that the engine is free to refuse.
template <class Request>
void unlessRefused(const Request& request) {
  try {
    request();
  } catch (const InputError& refusal) {
    require(*refusal.what() != '\0', "a refusal gives no reason");
  }
}

// Null if there is none.
const Diagnostic* firstError(const Document& document);

// For a text that the engine wrote, which has to read without errors. `writer` says what wrote it.
report::OpenDocument readBack(const std::string& text, std::string_view writer,
                              std::optional<formats::Format> format = formats::Format::Zw);

}  // namespace zipwood::fuzz
