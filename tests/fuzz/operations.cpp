#include "export/export.hpp"
#include "report/conversion.hpp"
#include "report/exercise.hpp"
#include "report/passes.hpp"
#include "report/transfer.hpp"
#include "trials.hpp"

namespace zipwood::fuzz {
namespace {

using report::OpenDocument;

constexpr std::uint32_t kLength = 3;

void checkConversions(const OpenDocument& open, const Block& block) {
  for (const report::ConversionOffer& offer : report::conversions(open, block.name)) {
    if (offer.obstacle) continue;
    unlessRefused([&] {
      const std::string text = report::convert(open, offer.to, block.name).summary().text;
      const OpenDocument result = readBack(text, offer.to);
      const bool keepsLanguage = tapesOf(result.document().blocks.at(0)) == tapesOf(block) && offer.to != "inverse";
      if (!keepsLanguage || tapesOf(block) == 0) return;
      const exercise::Comparison found =
          report::compare(open, {.first = block.name, .other = text, .maxLength = kLength});
      require(!found.counterexample, offer.to + " changes the language:\n" + text);
    });
  }
}

void checkExports(const Block& block) {
  for (const exporting::Target& target : exporting::targets()) {
    unlessRefused([&] { readBack(exporting::exportBlock(block, target).text, target.name, std::nullopt); });
  }
}

void checkIntersections(const OpenDocument& open, const Block& sst) {
  for (const Block& other : open.document().blocks) {
    unlessRefused([&] { readBack(report::intersect(open, sst.name, other.name).summary().text, "intersection"); });
  }
}

void checkPasses(const OpenDocument& open, const Block& source) {
  unlessRefused([&] {
    const report::Passes passes = report::runPasses(open, {{source.name}, {}, true});
    if (passes.summary().stopped) return;
    readBack(passes.text().text, "the passes");
    readBack(report::runTransfer(open, {{source.name}}).text("target", std::nullopt).text, "transfer");
    static_cast<void>(passes.pass(0));
  });
}

}  // namespace

void tryOperations(const OpenDocument& open) {
  if (firstError(open.document()) != nullptr) return;
  for (const Block& block : open.document().blocks) {
    checkExports(block);
    checkConversions(open, block);
    if (block.kind == BlockKind::Sst) checkIntersections(open, block);
    if (block.kind == BlockKind::Packed) checkPasses(open, block);
    unlessRefused([&] { report::ambiguity(open, {block.name, kLength}); });
  }
  unlessRefused([&] { report::compare(open, {.maxLength = kLength}); });
  for (const report::ExerciseInfo& exercise : report::exercises(open)) {
    unlessRefused([&] { report::judge(open, {exercise.name}); });
  }
}

}  // namespace zipwood::fuzz
