#pragma once

#include <stdexcept>
#include <string>

#include "core/span.hpp"

namespace zipwood {

// The request cannot be met with this document or input. The message is a sentence for the user.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& message, Span span = {}) : std::runtime_error(message), span_(span) {}

  [[nodiscard]] Span span() const { return span_; }

 private:
  Span span_;
};

// The work was stopped at a limit. The message names the limit.
class LimitReached : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace zipwood
