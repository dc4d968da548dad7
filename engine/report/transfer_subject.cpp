#include "report/transfer_subject.hpp"

#include <algorithm>

#include "analysis/analyser.hpp"
#include "core/text.hpp"
#include "report/verdict.hpp"

namespace zipwood::report {
namespace {

BlockNeed needsKind(BlockKind kind, std::string_view description) {
  return {description, [kind](const Block& block) { return block.kind == kind; }};
}

Subject packedSubject(const OpenDocument& document, const TransferSubject& query) {
  const std::vector<Block>& blocks = document.document().blocks;
  const bool analyses =
      std::any_of(blocks.begin(), blocks.end(), [](const Block& block) { return block.kind == BlockKind::Analysis; });
  const auto block = document.block(
      query.source, needsKind(BlockKind::Packed, analyses ? R"(holds packed readings (or give a sentence to analyse))"
                                                          : R"(holds packed readings (a "packed" block))"));
  const auto& packed = std::get<Packed>(block->body);
  if (packed.repeats) {
    throw InputError("The block " + block->name +
                         " says \"repeats\", so it cannot be a source: a source reading holds each element once.",
                     block->span);
  }
  return {block, {block, &packed}};
}

Subject sentenceSubject(const OpenDocument& document, const TransferSubject& query, const std::string& text) {
  const auto block =
      document.block(query.source, needsKind(BlockKind::Analysis, R"(analyses sentences (an "analysis" block))"));
  const auto sentence = document.sentence(*block, text);
  Subject subject{block, {sentence, &sentence->packed}, nullptr, sentence};
  if (sentence->packed.grammar.rules.empty()) subject.reason = summary(parse(document, {block->name, text})).reason;
  return subject;
}

}  // namespace

Subject subjectOf(const OpenDocument& document, const TransferSubject& query) {
  Subject subject = query.sentence ? sentenceSubject(document, query, *query.sentence) : packedSubject(document, query);
  subject.rules =
      query.rules == ""
          ? std::make_shared<const Block>(Block{BlockKind::Transfer, "", TransferRules()})
          : document.block(query.rules, needsKind(BlockKind::Transfer, R"(holds transfer rules (a "transfer" block))"));
  std::vector<std::string> names;
  for (const Block& block : document.document().blocks) names.push_back(block.name);
  subject.targetName = primedUntilNew("Target", names);
  return subject;
}

}  // namespace zipwood::report
