#include <doctest/doctest.h>

#include <random>

#include "core/text.hpp"
#include "notation/inspect.hpp"
#include "notation/print.hpp"
#include "notation/read.hpp"
#include "support/invariants.hpp"

namespace zipwood::test {
namespace {

std::string mutated(const std::string& text, std::mt19937& random) {
  static const std::vector<std::string> kInsertions = [] {
    auto insertions = splitAtSpaces(R"(( ) [ ] { } < > , ; | # / : := .. -> <- " ' “ \ ε [0.5] [-1] [0, S q x in 𐅁 %)");
    insertions.insert(insertions.end(),
                      {" ", "\n", "\r", "\n|", "\nstart ", "\nfinal ", "\nkeep ", "\ntry ", "\xFF", "\nsst X\n",
                       "\npacked X\n", "\nfst X\n", "\ntransfer X\n", "\nanalysis X\n", "@"});
    return insertions;
  }();
  std::vector<std::string> characters = splitIntoCharacters(text);
  for (auto edits = 1 + random() % 4; edits > 0; --edits) {
    const std::size_t at = random() % characters.size();
    const std::size_t from = random() % characters.size();
    const std::size_t end = std::min<std::size_t>(characters.size(), from + 1 + random() % 12);
    const auto choice = random() % 4;
    if (choice == 0) characters[at].clear();
    if (choice == 1) characters[at] += kInsertions[random() % kInsertions.size()];
    for (std::size_t i = from; i < end && choice == 2; ++i) characters[at] += std::string(characters[i]);
    for (std::size_t i = from; i < end && choice == 3; ++i) characters[i].clear();
  }
  return joined(characters, "");
}

TEST_CASE("a damaged document still gives valid blocks, which print and read back") {
  const std::vector<std::string> examples = manualExamples();
  REQUIRE(!examples.empty());
  for (std::uint32_t seed = 0; seed < 4000; ++seed) {
    std::mt19937 random(seed);
    const std::string text = mutated(examples[seed % examples.size()], random);
    INFO(text);
    const Document document = readDocument(text);
    REQUIRE(brokenInvariant(document, text) == std::string());
    for (const Block& block : document.blocks) {
      // The first printing may still show traces of the lines that were left out.
      const std::string printed = printBlock(readBlock(printBlock(block).text)).text;
      CHECK(printBlock(readBlock(printed)).text == printed);
    }
  }
}

// With `repeats` nothing is checked, so the same rules can be read whole and their readings listed.
TEST_CASE("an element is reported exactly when some reading holds it twice") {
  int reported = 0;
  for (std::uint32_t seed = 0; seed < 500; ++seed) {
    std::mt19937 random(seed);
    std::string text = "packed P\n";
    for (std::uint32_t rule = 0; rule < 8; ++rule) {
      text += 'N' + std::to_string(rule / 2) + " ->";
      for (auto items = random() % 3; items > 0; --items) {
        const auto child = rule / 2 + 1 + random() % 4;
        text += child < 4 ? " N" + std::to_string(child) : " e" + std::to_string(random() % 6);
      }
      text += '\n';
    }
    Document whole = readDocument(text + "repeats");
    std::get<Packed>(whole.blocks.at(0).body).repeats = false;
    const Document checked = readDocument(text);
    const bool twice = messagesOf(checked).find("A reading holds") != std::string::npos;
    INFO(text);
    CHECK(brokenInvariant(whole, text + "repeats") == (twice ? "no element twice" : ""));
    CHECK(brokenInvariant(checked, text).empty());
    reported += twice ? 1 : 0;
  }
  CHECK((reported > 50 && reported < 450));
}

}  // namespace
}  // namespace zipwood::test
