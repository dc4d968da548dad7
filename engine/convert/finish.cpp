#include "convert/finish.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "forest/log_weight.hpp"
#include "notation/print.hpp"

namespace zipwood {
namespace {

constexpr std::size_t kLongestQuotation = 72;
constexpr std::size_t kCommentWidth = 100;

double rounded(double number, int digits) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.*g", digits, number);
  return std::strtod(text.data(), nullptr);
}

// Logarithms leave noise in the last digits, which would turn 0.5 × 0.2 into 0.10000000000000002.
double withoutNoise(double weight) {
  spend(40);
  const double brief = rounded(weight, 10);
  return std::abs(brief - weight) <= 1e-13 * weight ? brief : rounded(weight, 15);
}

struct LostWeights {
  bool diverging = false;
  bool outOfRange = false;
};

void setWeight(Rule& rule, double logWeight, LostWeights& lost) {
  constexpr double kSmallest = 1e-307;
  constexpr double kLargest = 1e308;
  const double weight = std::exp(logWeight);
  if (logWeight == kInfinity) {
    lost.diverging = true;
    rule.weight = 1;
    rule.comment += "; its weight diverges";
  } else if (logWeight != kLogZero && (weight < kSmallest || weight > kLargest)) {
    lost.outOfRange = true;
    rule.weight = std::clamp(weight, kSmallest, kLargest);
    rule.comment += "; its weight is out of range";
  } else {
    rule.weight = withoutNoise(weight);
  }
}

std::string wrapped(const std::string& text) {
  std::string result;
  std::size_t lineStart = 0;
  for (const std::string& word : splitAtSpaces(text)) {
    const bool fits = result.size() - lineStart + word.size() < kCommentWidth;
    if (!result.empty()) result += fits ? ' ' : '\n';
    if (!fits) lineStart = result.size();
    result += word;
  }
  return result;
}

}  // namespace

Credits::Credits(const Arguments& arguments) : arguments_(arguments) {
  for (const Block* block : arguments) texts_.push_back(ruleTexts(*block));
}

std::uint32_t Credits::lineOf(Source source) const {
  const auto& body = arguments_[source.block]->body;
  if (const auto* sst = std::get_if<Sst>(&body)) return sst->transitions[source.rule].span.line;
  return std::get<Grammar>(body).rules[source.rule].span.line;
}

std::string Credits::comment(const std::vector<Source>& sources, bool quotes) const {
  spend(8 * sources.size());
  if (sources.empty()) return "new";
  const std::uint32_t mainLine = lineOf(sources[0]);
  const std::string& text = texts_[sources[0].block][sources[0].rule];
  std::string comment =
      mainLine > 0 ? "line " + std::to_string(mainLine) : "rule " + std::to_string(sources[0].rule + 1);
  if (quotes && text.size() <= kLongestQuotation) comment += ": " + text;
  std::vector<std::uint32_t> lines;
  for (std::size_t i = 1; i < sources.size(); ++i) {
    if (const std::uint32_t line = lineOf(sources[i]); line > 0 && line != mainLine) lines.push_back(line);
  }
  std::sort(lines.begin(), lines.end());
  lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  for (std::size_t i = 0; i < lines.size(); ++i) {
    comment += i > 0 ? ", " : lines.size() == 1 ? "; with line " : "; with lines ";
    comment += std::to_string(lines[i]);
  }
  return comment;
}

std::string DistinctNames::take(std::string name) {
  for (; taken_.find(name) != kNone; name += '\'') spend(name.size());
  taken_.intern(name);
  return name;
}

Construction finished(Draft draft, BlockKind kind, std::string explanation, const Arguments& arguments) {
  DistinctNames names;
  for (Nonterminal& nonterminal : draft.grammar.nonterminals) nonterminal.name = names.take(nonterminal.name);
  const Credits credits(arguments);
  Construction result{.explanation = std::move(explanation)};
  LostWeights lost;
  for (RuleId id = 0; id < draft.lineages.size(); ++id) {
    Rule& rule = draft.grammar.rules[id];
    Lineage& lineage = draft.lineages[id];
    if (rule.comment.empty())
      rule.comment = credits.comment(lineage.sources, draft.lineages.size() <= kMostRulesSpelledOut);
    if (draft.weighted) setWeight(rule, lineage.logWeight, lost);
    result.sources.push_back(std::move(lineage.sources));
    result.recipes.push_back(lineage.recipe);
  }
  if (draft.lineages.empty()) result.explanation += " The result has no rules, because its language is empty.";
  if (lost.diverging) {
    result.explanation +=
        " Some sums of weights diverge. The rules marked so have weight 1 instead, so strings that use them lose their "
        "infinite total weight.";
  }
  if (lost.outOfRange) {
    result.explanation +=
        " Some weights are too small or too large to write. The rules marked so have the nearest one.";
  }
  result.block = {.kind = kind, .body = std::move(draft.grammar)};
  return result;
}

Construction titled(Construction construction, std::string name, const std::string& title) {
  construction.block.name = std::move(name);
  construction.block.comment = title + "\n" + wrapped(construction.explanation);
  return construction;
}

}  // namespace zipwood
