// A file being imported. Readers see it tidied: lines end in LF, the only spaces are ASCII, and nothing is invisible.
// They name a place by a view into that text, and the source finds it in the original.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/document.hpp"
#include "core/errors.hpp"

namespace zipwood::formats {

class Source {
 public:
  explicit Source(std::string_view original);
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  [[nodiscard]] std::string_view text() const { return text_; }

  // Blank ones too, and without their line breaks.
  [[nodiscard]] const std::vector<std::string_view>& lines() const { return lines_; }

  [[nodiscard]] Span spanOf(std::string_view part) const;

  [[noreturn]] void fail(std::string_view part, const std::string& message) const;

  // Fails at `opener` if it opens a level past the limit. `what` says what it is: "bracket".
  void limitNesting(std::size_t depth, std::string_view opener, std::string_view what) const;

  // Runs `read`, and records the failure that ends it, so that a fault costs its rule and no more.
  template <class Read>
  void attempt(const Read& read) {
    try {
      if (errors_.size() < kMostErrors) read();
    } catch (const InputError& error) {
      record(error);
    }
  }

  // Says what was assumed or dropped, at the first place only.
  void notice(std::string_view part, std::string_view message);

  [[nodiscard]] const std::vector<Diagnostic>& errors() const { return errors_; }
  [[nodiscard]] const std::vector<Diagnostic>& notices() const { return notices_; }

 private:
  // A file in the wrong format has a fault on every line.
  static constexpr std::size_t kMostErrors = 20;

  // From one anchor to the next, a byte of the text is one unit and one column of the original.
  struct Anchor {
    std::size_t offset = 0;
    Span place;
  };

  [[nodiscard]] Span placeOf(std::size_t offset) const;
  void record(const InputError& error);
  void sayOnce(std::vector<Diagnostic>& list, Severity severity, Span span, std::string_view message);

  std::string text_;
  std::vector<std::string_view> lines_;
  std::vector<Anchor> anchors_;
  std::vector<Diagnostic> errors_;
  std::vector<Diagnostic> notices_;
  SymbolTable said_;
};

std::string_view trimmed(std::string_view text);

// The runs between spaces and tabs.
std::vector<std::string_view> fieldsOf(std::string_view text);

// From the start of one view to the end of another, in the same text.
inline std::string_view through(std::string_view first, std::string_view last) {
  return {first.data(), static_cast<std::size_t>(last.data() - first.data()) + last.size()};
}

inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

bool isAmong(std::string_view text, std::initializer_list<std::string_view> texts);

bool isDigits(std::string_view text);

// The number that the whole text spells, with any dash as its minus sign.
std::optional<double> numberIn(std::string_view text);

}  // namespace zipwood::formats
