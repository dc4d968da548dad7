#include "report/document.hpp"

#include <algorithm>

#include "analysis/analyser.hpp"
#include "core/text.hpp"
#include "notation/print.hpp"
#include "parse/parser.hpp"

namespace zipwood::report {
namespace {

std::shared_ptr<const Grammar> grammarOf(const std::shared_ptr<const Block>& block) {
  if (const auto* sst = std::get_if<Sst>(&block->body)) return std::make_shared<const Grammar>(grammarOfRuns(*sst));
  if (const auto* packed = std::get_if<Packed>(&block->body)) return {block, &packed->grammar};
  if (const auto* analysis = std::get_if<Analysis>(&block->body)) return {block, &analysis->grammar};
  return {block, &std::get<Grammar>(block->body)};
}

InputError noBlockNamed(const std::string& name, const std::vector<Block>& blocks) {
  std::vector<std::string> names;
  names.reserve(blocks.size());
  for (const Block& block : blocks) names.push_back(block.name);
  return InputError("There is no block named " + quotedText(name) + ". The document has " +
                    (names.empty() ? "none" : listed(names, "and")) + ".");
}

}  // namespace

BlockNeed needsStrings() {
  return {"reads strings", [](const Block& block) { return tapesOf(block) > 0; }};
}

BlockNeed needsTwoTapes() {
  return {"has an input and an output", [](const Block& block) { return tapesOf(block) == 2; }};
}

OpenDocument::OpenDocument(const std::string& text, std::optional<formats::Format> format)
    : OpenDocument(formats::readAnyFormat(text, format)) {}

OpenDocument::OpenDocument(formats::ImportedDocument read)
    : document_(std::make_shared<const Document>(std::move(read.document))), origin_(std::move(read.origin)) {}

std::shared_ptr<const Block> OpenDocument::block(const std::optional<std::string>& name, const BlockNeed& need) const {
  for (const Diagnostic& diagnostic : document_->diagnostics) {
    if (diagnostic.severity == Severity::Error) throw InvalidDocument(diagnostic);
  }
  const auto& blocks = document_->blocks;
  const std::string wanted = normalized(name.value_or(""));
  const auto found = std::find_if(blocks.begin(), blocks.end(),
                                  [&](const Block& block) { return name ? block.name == wanted : need.fits(block); });
  const std::string needed = "a block that " + std::string(need.description);
  if (found == blocks.end()) {
    throw name ? noBlockNamed(wanted, blocks) : InputError("This needs " + needed + ", and the document has none.");
  }
  if (!need.fits(*found)) {
    throw InputError(
        "This needs " + needed + ", unlike the " + std::string(kindName(found->kind)) + " block " + found->name + ".",
        found->span);
  }
  return {document_, &*found};
}

std::shared_ptr<const Block> OpenDocument::block(const std::string& name) const {
  return block(name, {"", [](const Block& /*block*/) { return true; }});
}

std::shared_ptr<Parser> OpenDocument::parser(const std::shared_ptr<const Block>& block) const {
  std::shared_ptr<Parser>& parser = parsers_[block.get()];
  if (!parser) parser = std::make_shared<Parser>(grammarOf(block));
  return parser;
}

const std::vector<std::string>& OpenDocument::textsOfRules(const Block& block) const {
  std::vector<std::string>& texts = ruleTexts_[&block];
  if (texts.empty()) texts = ruleTexts(block);
  return texts;
}

std::shared_ptr<const analysis::Sentence> OpenDocument::sentence(const Block& block, const std::string& text) const {
  if (latest_.block != &block)
    latest_ = {&block, std::make_shared<analysis::Analyser>(std::get<Analysis>(block.body), block.span)};
  if (!latest_.sentence || latest_.text != text) {
    latest_.sentence.reset();
    latest_.text = text;
    latest_.sentence = std::make_shared<const analysis::Sentence>(latest_.analyser->analyse(text));
  }
  return latest_.sentence;
}

bool runsAsZipper(const Block& block) {
  const auto* grammar = std::get_if<Grammar>(&block.body);
  return grammar != nullptr && isLinear(*grammar);
}

bool hasOrigins(const Block& block) {
  const auto* grammar = std::get_if<Grammar>(&block.body);
  return grammar != nullptr ? zipwood::hasOrigins(*grammar) : block.kind == BlockKind::Sst;
}

}  // namespace zipwood::report
