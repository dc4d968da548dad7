#include "notation/reporter.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/spelling.hpp"

namespace zipwood::notation {
namespace {

// Comparing every unknown symbol with every name is quadratic, so suggestions stop after this many comparisons.
constexpr std::size_t kMostComparisons = 200'000;

}  // namespace

void Reporter::error(Span span, std::string message, Fixes fixes) {
  add({Severity::Error, span, std::move(message), std::move(fixes)});
}

void Reporter::warn(Span span, std::string message, Fixes fixes) {
  add({Severity::Warning, span, std::move(message), std::move(fixes)});
}

void Reporter::add(Diagnostic diagnostic) {
  if (diagnostic.severity == Severity::Error) ++errors_;
  diagnostics_.push_back(std::move(diagnostic));
}

Fixes Reporter::respellings(const Lexeme& symbol, const std::vector<std::string>& names) {
  if (comparisons_ + names.size() > kMostComparisons) return {};
  comparisons_ += names.size();
  const std::string* best = nearestSpelling(symbol.text, names);
  return best == nullptr ? Fixes{} : Fixes{replacing(symbol.span, *best)};
}

std::vector<Diagnostic> Reporter::finish() {
  std::stable_sort(diagnostics_.begin(), diagnostics_.end(),
                   [](const Diagnostic& a, const Diagnostic& b) { return a.span.from < b.span.from; });
  // A fault in a head is found again for each alternative.
  const auto same = [](const Diagnostic& a, const Diagnostic& b) {
    return a.span.from == b.span.from && a.message == b.message;
  };
  diagnostics_.erase(std::unique(diagnostics_.begin(), diagnostics_.end(), same), diagnostics_.end());
  return std::move(diagnostics_);
}

const std::string* nearestSpelling(std::string_view text, const std::vector<std::string>& names) {
  const std::string* best = nullptr;
  std::size_t least = text.size() > 5 ? 3 : text.size() > 1 ? 2 : 1;
  for (const std::string& name : names) {
    const std::size_t slips = slipsBetween(text, name);
    if (slips >= least || name == text) continue;
    least = slips;
    best = &name;
  }
  return best;
}

std::string shown(std::string_view text, std::size_t mostCodePoints) {
  std::size_t length = 0;
  for (std::size_t count = 0; count < mostCodePoints && length < text.size(); ++count) nextCodePoint(text, length);
  return "“" + std::string(text.substr(0, length)) + (length < text.size() ? "…”" : "”");
}

std::string spelling(const Lexeme& lexeme) {
  return lexeme.kind == Kind::Quoted || lexeme.text.empty() ? quotedText(lexeme.text) : lexeme.text;
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + ' ' + std::string(noun) + (count == 1 ? "" : "s");
}

QuickFix replacing(Span span, const std::string& text) {
  return {"Change to " + shown(text), {{span.from, span.to, text}}};
}

QuickFix inserting(std::string title, std::uint32_t offset, std::string text) {
  return {std::move(title), {{offset, offset, std::move(text)}}};
}

QuickFix removing(const Lexeme& lexeme, bool firstOnLine) {
  const Lexeme& next = (&lexeme)[1];
  const bool joinsNeighbours = next.attached && next.role != Role::Punctuation;
  const std::uint32_t from = firstOnLine || joinsNeighbours ? lexeme.span.from : (&lexeme)[-1].span.to;
  return {"Remove " + shown(spelling(lexeme)), {{from, lexeme.span.to, ""}}};
}

QuickFix quoting(const Lexeme& lexeme) {
  // A quote opens only at the start of a symbol.
  const bool glued = lexeme.attached && (&lexeme)[-1].kind == Kind::Bare;
  return {"Make it the word " + quotedText(lexeme.text),
          {{lexeme.span.from, lexeme.span.to, (glued ? " " : "") + quotedText(lexeme.text)}}};
}

std::vector<Symbols> groupedByText(const Symbols& symbols) {
  SymbolTable texts;
  std::vector<Symbols> groups;
  for (Symbol symbol : symbols) {
    spend();
    const std::uint32_t id = texts.intern(symbol->text);
    groups.resize(texts.size());
    groups[id].push_back(symbol);
  }
  return groups;
}

Fixes everywhere(Fixes fixes, const Symbols& occurrences) {
  for (QuickFix& fix : fixes) {
    const std::string text = fix.edits[0].insert;
    fix.edits.clear();
    for (Symbol symbol : occurrences) fix.edits.push_back({symbol->span.from, symbol->span.to, text});
  }
  return fixes;
}

}  // namespace zipwood::notation
