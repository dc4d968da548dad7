#include "formats/source.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "core/budget.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/typography.hpp"

namespace zipwood::formats {
namespace {

constexpr std::string_view kBlanks = " \t\n";

// Printable ASCII is copied as it is.
std::size_t plainPrefix(std::string_view line) {
  std::size_t length = 0;
  for (const char c : line) {
    if (c < ' ' || c > '~') break;
    ++length;
  }
  return length;
}

}  // namespace

Source::Source(std::string_view original) {
  text_.reserve(original.size() + 1);
  std::vector<std::size_t> ends;
  Span place{0, 0, 1, 1};
  // A byte-order mark takes no column.
  if (original.starts_with("\uFEFF")) place.column = 0;
  anchors_.push_back({0, place});
  while (!original.empty()) {
    const TextLine taken = takeLine(original);
    const std::string_view line = taken.text;
    spend(line.size() + 1);
    char32_t before = 0;
    std::size_t offset = plainPrefix(line);
    text_ += line.substr(0, offset);
    place.from += static_cast<std::uint32_t>(offset);
    place.column += static_cast<std::uint32_t>(offset);
    while (offset < line.size()) {
      const std::size_t from = offset;
      const char32_t c = nextCodePoint(line, offset);
      const bool invisible = isInvisible(c, before);
      if (!invisible) {
        text_ += c != '\t' && isSpace(c) ? " " : line.substr(from, offset - from);
        before = c;
      }
      place.from += c > 0xFFFF ? 2 : 1;
      ++place.column;
      if (invisible || c >= 0x80) anchors_.push_back({text_.size(), place});
    }
    ends.push_back(text_.size());
    if (taken.lineBreak.empty()) break;
    text_ += '\n';
    place = {place.from + taken.breakWidth(), 0, place.line + 1, 1};
    anchors_.push_back({text_.size(), place});
  }
  std::size_t from = 0;
  for (const std::size_t end : ends) {
    lines_.push_back(text().substr(from, end - from));
    from = end + 1;
  }
}

Span Source::placeOf(std::size_t offset) const {
  const auto after = std::partition_point(anchors_.begin(), anchors_.end(),
                                          [offset](const Anchor& anchor) { return anchor.offset <= offset; });
  const auto& [start, place] = after[-1];
  const auto distance = static_cast<std::uint32_t>(offset - start);
  return {place.from + distance, 0, place.line, place.column + distance};
}

Span Source::spanOf(std::string_view part) const {
  const auto offset = static_cast<std::size_t>(part.data() - text_.data());
  Span span = placeOf(offset);
  span.to = placeOf(offset + part.size()).from;
  return span;
}

void Source::fail(std::string_view part, const std::string& message) const { throw InputError(message, spanOf(part)); }

void Source::limitNesting(std::size_t depth, std::string_view opener, std::string_view what) const {
  if (depth <= limits::kNesting) return;
  fail(opener, "This " + std::string(what) + " is past the limit of " + std::to_string(limits::kNesting) +
                   " levels of nesting.");
}

void Source::sayOnce(std::vector<Diagnostic>& list, Severity severity, Span span, std::string_view message) {
  if (said_.find(message) != kNone) return;
  said_.intern(message);
  list.push_back({severity, span, std::string(message)});
}

void Source::record(const InputError& error) { sayOnce(errors_, Severity::Error, error.span(), error.what()); }

void Source::notice(std::string_view part, std::string_view message) {
  sayOnce(notices_, Severity::Warning, spanOf(part), message);
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

std::vector<std::string_view> fieldsOf(std::string_view text) {
  spend(text.size());
  std::vector<std::string_view> fields;
  for (std::size_t from = text.find_first_not_of(kBlanks); from != std::string_view::npos;) {
    const std::size_t to = text.find_first_of(kBlanks, from);
    fields.push_back(text.substr(from, to - from));
    from = text.find_first_not_of(kBlanks, to);
  }
  return fields;
}

bool isAmong(std::string_view text, std::initializer_list<std::string_view> texts) {
  return std::find(texts.begin(), texts.end(), text) != texts.end();
}

bool isDigits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::optional<double> numberIn(std::string_view text) {
  const std::string typed = asTyped(text);
  char* rest = nullptr;
  const double number = std::strtod(typed.c_str(), &rest);
  return typed.empty() || *rest != '\0' || std::isnan(number) ? std::nullopt : std::optional(number);
}

}  // namespace zipwood::formats
