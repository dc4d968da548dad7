#include "notation/block_extent.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "core/typography.hpp"
#include "notation/lexer.hpp"

namespace zipwood::notation {

BlockExtents::BlockExtents(std::string_view text) {
  const std::uint32_t start = text.starts_with("\uFEFF") ? 1 : 0;
  text.remove_prefix(start * std::string_view("\uFEFF").size());
  for (Span next{start, start, 1, 1}; !text.empty(); ++next.line) {
    const TextLine line = takeLine(text);
    Row& row = rows_.emplace_back(Row{line.text, next});
    spend(1 + extendOver(row.span, row.text));
    for (std::size_t after = 0; after < row.text.size() && isSpace(nextCodePoint(row.text, after));) row.indent = after;
    next.from = next.to = row.span.to + line.breakWidth();
  }
}

std::size_t BlockExtents::lastRowOf(Span span) const {
  std::size_t row = span.line - 1;
  for (; rows_[row].span.to < span.to; ++row) spend();
  return row;
}

std::size_t BlockExtents::firstCommentAbove(std::size_t header) const {
  std::size_t first = header;
  for (; first > 0 && rows_[first - 1].isComment() && rows_[first - 1].indent <= rows_[header].indent; --first) spend();
  return first;
}

Span BlockExtents::spanOf(std::size_t first, std::size_t last) const {
  return {rows_[first].span.from, rows_[last].span.to, rows_[first].span.line, 1};
}

Span BlockExtents::withCommentsAbove(Span block) const {
  return spanOf(firstCommentAbove(block.line - 1), lastRowOf(block));
}

Span BlockExtents::withCommentsBelow(Span block) const {
  const std::size_t header = block.line - 1;
  std::size_t last = lastRowOf(block);
  std::size_t end = last + 1;
  for (; end < rows_.size() && (rows_[end].isBlank() || rows_[end].isComment()); ++end) spend();
  if (end < rows_.size()) end = firstCommentAbove(end);
  for (std::size_t row = last + 1; row < end; ++row) {
    if (rows_[row].isComment() && (row == last + 1 || rows_[row].indent > rows_[header].indent)) last = row;
  }
  return spanOf(header, last);
}

std::string BlockExtents::textOf(Span span) const {
  std::string text;
  const std::size_t last = lastRowOf(span);
  for (std::size_t row = span.line - 1; row <= last; ++row) text.append(rows_[row].text) += '\n';
  return text;
}

}  // namespace zipwood::notation
