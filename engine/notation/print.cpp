// Lays a listing out as on a whiteboard: neighbouring alternatives share a line while it is short, and comments start
// in one column.
#include "notation/print.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "core/typography.hpp"
#include "notation/lexer.hpp"
#include "notation/listing.hpp"
#include "notation/printed_symbols.hpp"

namespace zipwood {
namespace notation {
namespace {

constexpr std::string_view kIndent = "  ";
constexpr std::size_t kSharedLineWidth = 72;

// One long rule does not push every comment out of sight.
constexpr std::size_t kLastCommentColumn = 80;

std::size_t widthOf(std::string_view text) {
  Span unused;
  return extendOver(unused, text);
}

Listing listingOf(const Block& block, bool excerpt = false) {
  if (const auto* grammar = std::get_if<Grammar>(&block.body)) return listGrammar(*grammar, block.kind, excerpt);
  if (const auto* sst = std::get_if<Sst>(&block.body)) return listSst(*sst);
  if (const auto* packed = std::get_if<Packed>(&block.body)) return listPacked(*packed, excerpt);
  if (const auto* analysis = std::get_if<Analysis>(&block.body)) return listAnalysis(*analysis);
  return listTransfer(std::get<TransferRules>(block.body));
}

class Page {
 public:
  explicit Page(const Listing& listing) : listing_(listing) {
    printed_.rules.resize(listing.rules.size());
    for (const ListedRule& rule : listing.rules) {
      const std::size_t width = rule.comment.empty() ? 0 : kIndent.size() + widthOf(rule.lead) + widthOf(rule.body);
      if (width <= kLastCommentColumn) commentColumn_ = std::max(commentColumn_, width);
    }
  }

  PrintedBlock print(const Block& block) {
    for (std::string_view rest = block.comment; !rest.empty();) {
      const std::string_view line = takeLine(rest).text;
      write(line.empty() ? "#" : "# ");
      write(line);
      endLine();
    }
    write(std::string(kindName(listing_.kind)) + ' ' + safeName(block.name, BlockKind::Grammar));
    endLine();
    for (const std::string& setting : listing_.settings) {
      write(kIndent);
      write(setting);
      endLine();
    }
    writeRules(true);
    writeRules(false);
    return std::move(printed_);
  }

 private:
  void write(std::string_view text) {
    spend(text.size() / 8);
    printed_.text += text;
    at_.column += extendOver(at_, text);
    at_.from = at_.to;
  }

  void endLine() {
    write("\n");
    at_.column = 1;
    ++at_.line;
  }

  [[nodiscard]] bool sharesLine(const ListedRule& previous, const ListedRule& rule) const {
    const auto isSociable = [](const ListedRule& one) { return !one.separator.empty() && one.comment.empty(); };
    return isSociable(previous) && isSociable(rule) && previous.lead == rule.lead &&
           at_.column + rule.separator.size() + widthOf(rule.body) <= kSharedLineWidth;
  }

  void writeRules(bool settings) {
    const ListedRule* previous = nullptr;
    for (std::size_t id = 0; id < listing_.rules.size(); ++id) {
      const ListedRule& rule = listing_.rules[id];
      if (rule.isSetting != settings) continue;
      if (previous != nullptr && sharesLine(*previous, rule)) {
        write(rule.separator);
      } else {
        if (previous != nullptr) endLine();
        write(kIndent);
        write(rule.isVoid ? "# " : "");
        write(rule.lead);
      }
      printed_.rules[id] = at_;
      write(rule.body);
      printed_.rules[id].to = at_.to;
      if (!rule.comment.empty()) {
        write(std::string(commentColumn_ - std::min<std::size_t>(commentColumn_, at_.column - 1), ' '));
        write("  # " + joined(splitAtSpaces(rule.comment), " "));
      }
      previous = &rule;
    }
    if (previous != nullptr) endLine();
  }

  const Listing& listing_;
  PrintedBlock printed_;
  Span at_{0, 0, 1, 1};
  std::size_t commentColumn_ = 0;
};

}  // namespace
}  // namespace notation

PrintedBlock printBlock(const Block& block) {
  const notation::Listing listing = notation::listingOf(block);
  return notation::Page(listing).print(block);
}

PrintedBlock printExcerpt(const Block& block) {
  const notation::Listing listing = notation::listingOf(block, true);
  return notation::Page(listing).print(block);
}

std::vector<std::string> ruleTexts(const Block& block) {
  const notation::Listing listing = notation::listingOf(block);
  std::vector<std::string> texts;
  texts.reserve(listing.rules.size());
  for (const notation::ListedRule& rule : listing.rules) texts.push_back(rule.lead + rule.body);
  return texts;
}

std::vector<std::string> transitionLabels(const Block& block) {
  const auto weighted = [](std::vector<std::string> labels, const auto& rules) {
    for (std::size_t id = 0; id < labels.size(); ++id) labels[id] += notation::weightSuffix(rules[id].weight);
    return labels;
  };
  if (const auto* sst = std::get_if<Sst>(&block.body)) return weighted(notation::sstLabels(*sst), sst->transitions);
  const auto& grammar = std::get<Grammar>(block.body);
  return weighted(notation::grammarLabels(grammar, block.kind), grammar.rules);
}

std::vector<std::vector<std::string>> variableNames(const Block& block, RuleId rule) {
  const auto& grammar = std::get<Grammar>(block.body);
  return notation::VariableStems(grammar.words).variablesOf(grammar, grammar.rules[rule]);
}

}  // namespace zipwood
