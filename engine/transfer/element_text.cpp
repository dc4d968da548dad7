#include "transfer/element_text.hpp"

#include <string>

#include "core/errors.hpp"
#include "core/text.hpp"

namespace zipwood::transfer {
namespace {

class ElementReader {
 public:
  explicit ElementReader(std::string_view text) : text_(normalized(text)) {}

  Element read() {
    Element element{part("a label")};
    if (take('(') && !take(')')) {
      do {
        element.arguments.push_back(part("an argument"));
      } while (take(','));
      if (!take(')')) fail("a comma or a closing bracket is missing");
    }
    skipSpace();
    if (offset_ < text_.size()) fail("it goes on after " + elementText(element));
    return element;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(quotedText(text_) + " is not an element: " + cause +
                     ". Give one element at a time, such as light(2) or mod(2,7).");
  }

  template <class Predicate>
  void skipWhile(Predicate predicate) {
    for (std::size_t next = offset_; next < text_.size() && predicate(nextCodePoint(text_, next));) offset_ = next;
  }

  void skipSpace() { skipWhile(isSpace); }

  bool take(char wanted) {
    skipSpace();
    const bool found = offset_ < text_.size() && text_[offset_] == wanted;
    if (found) ++offset_;
    return found;
  }

  std::string part(const std::string& what) {
    if (take('"')) return quoted();
    const std::size_t from = offset_;
    skipWhile([](char32_t c) { return !isSpace(c) && c != '(' && c != ')' && c != ','; });
    if (offset_ == from) fail(what + " is missing");
    return text_.substr(from, offset_ - from);
  }

  std::string quoted() {
    std::string result;
    for (; offset_ < text_.size() && text_[offset_] != '"'; ++offset_) {
      if (text_[offset_] == '\\' && offset_ + 1 < text_.size()) ++offset_;
      result += text_[offset_];
    }
    if (!take('"')) fail("a quotation is not closed");
    return result;
  }

  std::string text_;
  std::size_t offset_ = 0;
};

}  // namespace

Element readElement(std::string_view text) { return ElementReader(text).read(); }

}  // namespace zipwood::transfer
