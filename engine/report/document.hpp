// This folder turns the engine's results into the plain values of js/types.ts, under the same names. A class here is a
// handle of js/api.ts, and so is a function whose first parameter is that class.
#pragma once

#include <boost/describe/class.hpp>
#include <functional>
#include <map>
#include <memory>

#include "core/document.hpp"
#include "core/errors.hpp"
#include "formats/import.hpp"

namespace zipwood {

class Parser;

namespace analysis {
class Analyser;
struct Sentence;
}  // namespace analysis

BOOST_DESCRIBE_STRUCT(Span, (), (from, to, line, column))

}  // namespace zipwood

namespace zipwood::report {

// The document has errors, so its blocks are not what was meant.
class InvalidDocument : public InputError {
 public:
  explicit InvalidDocument(const Diagnostic& first) : InputError(first.message, first.span) {}
};

// What an operation can work on.
struct BlockNeed {
  std::string_view description;  // completes "a block that …"
  std::function<bool(const Block&)> fits;
};

BlockNeed needsStrings();
BlockNeed needsTwoTapes();

class OpenDocument {
 public:
  // Without a format, the text's own is recognised.
  explicit OpenDocument(const std::string& text, std::optional<formats::Format> format = std::nullopt);
  explicit OpenDocument(formats::ImportedDocument read);

  [[nodiscard]] const Document& document() const { return *document_; }
  [[nodiscard]] const formats::Import& origin() const { return origin_; }

  // The block with this name, or else the first that fits. It keeps the document alive. Throws InputError if there is
  // none, if it does not fit, or if the document has an error.
  [[nodiscard]] std::shared_ptr<const Block> block(const std::optional<std::string>& name, const BlockNeed& need) const;
  [[nodiscard]] std::shared_ptr<const Block> block(const std::string& name) const;

  // For any block but a `transfer`. Built on first use and kept.
  [[nodiscard]] std::shared_ptr<Parser> parser(const std::shared_ptr<const Block>& block) const;

  // Printed on first use and kept, since how one rule is spelled depends on the names and words of all the others.
  [[nodiscard]] const std::vector<std::string>& textsOfRules(const Block& block) const;

  // For an `analysis` block. The latest is kept, as it is asked for again with each element that is chosen.
  [[nodiscard]] std::shared_ptr<const analysis::Sentence> sentence(const Block& block, const std::string& text) const;

 private:
  struct Analysed {
    const Block* block = nullptr;
    std::shared_ptr<analysis::Analyser> analyser;
    std::string text;
    std::shared_ptr<const analysis::Sentence> sentence;
  };

  std::shared_ptr<const Document> document_;
  formats::Import origin_;
  mutable std::map<const Block*, std::shared_ptr<Parser>> parsers_;
  mutable std::map<const Block*, std::vector<std::string>> ruleTexts_;
  mutable Analysed latest_;
};

// Whether the block's derivations are zipper runs.
bool runsAsZipper(const Block& block);

bool hasOrigins(const Block& block);

}  // namespace zipwood::report
