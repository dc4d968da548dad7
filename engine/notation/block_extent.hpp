// The lines that belong with a block, which are more than its own: comments stand above and below it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/span.hpp"

namespace zipwood::notation {

// Every span that it gives holds whole lines, without the last line break.
class BlockExtents {
 public:
  explicit BlockExtents(std::string_view text);

  // With the comments that touch its header, unless they are indented further and so end the block before.
  [[nodiscard]] Span withCommentsAbove(Span block) const;

  // With the comments that touch its last line, or are indented further than its header, but for those of the next
  // block.
  [[nodiscard]] Span withCommentsBelow(Span block) const;

  // Line breaks become \n, and one ends the text.
  [[nodiscard]] std::string textOf(Span span) const;

 private:
  struct Row {
    std::string_view text;
    Span span;
    std::size_t indent = 0;

    [[nodiscard]] bool isBlank() const { return indent == text.size(); }
    [[nodiscard]] bool isComment() const { return !isBlank() && text[indent] == '#'; }
  };

  [[nodiscard]] std::size_t lastRowOf(Span span) const;
  [[nodiscard]] std::size_t firstCommentAbove(std::size_t header) const;
  [[nodiscard]] Span spanOf(std::size_t first, std::size_t last) const;

  std::vector<Row> rows_;
};

}  // namespace zipwood::notation
