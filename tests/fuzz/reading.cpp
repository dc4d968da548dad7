#include <algorithm>

#include "core/text.hpp"
#include "notation/print.hpp"
#include "report/derivation.hpp"
#include "report/diagram.hpp"
#include "report/forest_text.hpp"
#include "report/outline.hpp"
#include "report/register_run.hpp"
#include "report/strings.hpp"
#include "report/transfer_elements.hpp"
#include "report/verdict.hpp"
#include "report/zipper_run.hpp"
#include "support/invariants.hpp"
#include "trials.hpp"

namespace zipwood::fuzz {
namespace {

using report::OpenDocument;

constexpr std::size_t kListed = 2;
constexpr std::size_t kLength = 6;
constexpr std::size_t kNodes = 200;

// A block that lost lines to errors may have rules that cannot be written.
void checkPrinting(const Block& block, bool sound) {
  const PrintedBlock first = printBlock(block);
  const OpenDocument read = readBack(first.text, "printing");
  require(read.document().blocks.size() == 1, "one block reads back as another number:\n" + first.text);
  const PrintedBlock second = printBlock(read.document().blocks[0]);
  require(!sound || second.rules.size() == first.rules.size(),
          "rules are lost or gained in reading back:\n" + first.text);
  // The first printing may still show traces of lines that were left out.
  const std::string third = printBlock(readBack(second.text, "printing twice").document().blocks.at(0)).text;
  require(third == second.text, "printing does not settle:\n" + second.text + third);
}

// Asks for all that the page shows of a run, and gives whether it accepts. An importer's time is better spent reading.
bool accepts(const OpenDocument& open, const report::Query& query) {
  const report::Run run = report::parse(open, query);
  if (open.origin().format != formats::Format::Zw) return run.accepted();
  report::summary(run);
  unlessRefused([&] { report::derivation(run, {}, kNodes); });
  unlessRefused([&] { report::derivation(run, {.best = 1}, kNodes); });
  unlessRefused([&] { report::zipperRun(run, {}, kNodes); });
  unlessRefused([&] { report::registerRun(run, {}, kNodes); });
  unlessRefused([&] { report::nodes(run, {kRoot}, kListed); });
  unlessRefused([&] { report::text(run, kNodes); });
  unlessRefused([&] { report::translations(run, kListed); });
  return run.accepted();
}

void showTransfer(const OpenDocument& open, const report::TransferSubject& subject) {
  unlessRefused([&] {
    const report::Transfer transfer = report::runTransfer(open, {subject});
    static_cast<void>(transfer.summary());
    static_cast<void>(transfer.readings(kListed));
    report::elements(transfer, "target");
    report::dropped(transfer, kListed);
    static_cast<void>(transfer.bestReadings(kListed));
    static_cast<void>(transfer.reading({}));
  });
}

// A quoted word may hold a space. That draws a warning, since no input can match it.
bool hasSpacedWord(const OpenDocument& open, const Block& block) {
  const std::vector<std::string>& words = open.parser(open.block(block.name))->grammar().words.texts();
  return std::any_of(words.begin(), words.end(), [](const std::string& word) {
    std::string_view rest = word;
    return takeWord(rest) != word;
  });
}

void runBlock(const OpenDocument& open, const Block& block) {
  report::rules(open, block.name);
  unlessRefused([&] { report::diagram(open, block.name); });
  if (block.kind == BlockKind::Packed) showTransfer(open, {block.name});
  if (tapesOf(block) == 0) return;
  for (const auto& string :
       report::generate(open, {block.name, kLength, open.origin().format == formats::Format::Zw ? kListed : 1})
           .strings) {
    const auto* pair = std::get_if<std::array<std::string, 2>>(&string);
    const std::string input = pair != nullptr ? (*pair)[0] : std::get<std::string>(string);
    const std::optional<std::string> output = pair != nullptr ? std::optional((*pair)[1]) : std::nullopt;
    require(accepts(open, {block.name, input, output}) || hasSpacedWord(open, block),
            block.name + " generates " + quotedText(input) + " and rejects it");
    accepts(open, {block.name, joined({input, input}, " ")});
    if (block.kind == BlockKind::Analysis) showTransfer(open, {.source = block.name, .sentence = input});
  }
}

}  // namespace

const Diagnostic* firstError(const Document& document) {
  for (const Diagnostic& diagnostic : document.diagnostics) {
    if (diagnostic.severity == Severity::Error) return &diagnostic;
  }
  return nullptr;
}

OpenDocument readBack(const std::string& text, std::string_view writer, std::optional<formats::Format> format) {
  OpenDocument open(text, format);
  if (const Diagnostic* error = firstError(open.document())) {
    throw std::logic_error(std::string(writer) + " gives a text with an error: " + error->message + '\n' + text);
  }
  return open;
}

void tryReading(const std::string& text, formats::Format format) {
  formats::recognise(text);
  const OpenDocument open(text, format);
  const std::string broken = test::brokenInvariant(open.document(), text, format != formats::Format::Zw);
  require(broken.empty(), "an invariant is broken: " + broken);
  report::check(open);
  report::vocabulary(open);
  const bool sound = firstError(open.document()) == nullptr;
  for (const Block& block : open.document().blocks) checkPrinting(block, sound);
  if (!sound) return;
  for (const Block& block : open.document().blocks) runBlock(open, block);
  for (const SavedInput& saved : open.document().tries) {
    unlessRefused([&] { accepts(open, {saved.block, saved.input, saved.output}); });
    showTransfer(open, {.source = saved.block, .sentence = saved.input});
  }
}

}  // namespace zipwood::fuzz
