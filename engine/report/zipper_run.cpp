#include "report/zipper_run.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "report/diagram.hpp"

namespace zipwood::report {
namespace {

void appendTexts(const Grammar& grammar, std::span<const Piece> pieces, std::vector<std::string>& texts) {
  spend(1 + pieces.size());
  for (const Piece piece : pieces) texts.push_back(grammar.words[piece.index]);
}

std::vector<std::string> wordsWritten(const Grammar& grammar, const std::vector<RuleId>& rules, std::uint32_t tape) {
  std::vector<std::string> words;
  for (const RuleId id : rules) appendTexts(grammar, endsOf(grammar.rules[id], tape).left, words);
  for (auto id = rules.rbegin(); id != rules.rend(); ++id) {
    appendTexts(grammar, endsOf(grammar.rules[*id], tape).right, words);
  }
  return words;
}

ZipperRun replay(const Run& run, const std::vector<RuleId>& rules) {
  const Grammar& grammar = run.view.grammar();
  ZipperRun result{.accepted = run.accepted(), .configurations = {{grammar.start}}};
  for (std::uint32_t tape = 0; tape < grammar.tapes; ++tape) {
    result.tapes.push_back(run.tapes[tape] ? *run.wordsOn(tape) : wordsWritten(grammar, rules, tape));
    result.configurations.front().unread.push_back({0, sizeOf(result.tapes.back())});
  }
  for (const RuleId id : rules) {
    ZipperConfiguration next{stateAfter(*run.block, grammar.rules[id]), id, result.configurations.back().unread};
    for (std::uint32_t tape = 0; tape < grammar.tapes; ++tape) {
      const Ends ends = endsOf(grammar.rules[id], tape);
      next.unread[tape].from += sizeOf(ends.left);
      next.unread[tape].to -= sizeOf(ends.right);
    }
    if (next.state != kNone) result.configurations.push_back(std::move(next));
  }
  return result;
}

// The two ends of what is unread, which is all that a transition looks at.
std::string glimpse(const std::vector<std::string>& words, Range unread) {
  constexpr std::uint32_t kEndWords = 3;
  std::vector<std::string> shown;
  for (std::uint32_t at = unread.from; at < unread.to; ++at) {
    if (at == unread.from + kEndWords && at + kEndWords + 1 < unread.to) {
      shown.emplace_back("…");
      at = unread.to - kEndWords;
    }
    shown.push_back(words[at]);
  }
  return shown.empty() ? "ε" : quotedText(joined(shown, " "));
}

std::string reasonFor(const Run& run, const ZipperRun& stuck) {
  const ZipperConfiguration& last = stuck.configurations.back();
  const std::string state = stateName(run.view.grammar(), last.state);
  std::vector<std::string> unread;
  bool allRead = true;
  for (std::uint32_t tape = 0; tape < stuck.tapes.size(); ++tape) {
    if (run.tapes[tape]) unread.push_back(glimpse(stuck.tapes[tape], last.unread[tape]));
    allRead = allRead && last.unread[tape].from == last.unread[tape].to;
  }
  if (allRead) return "Everything is read, but the run cannot finish from " + state + ".";
  const std::string rest = joined(unread, " / ");
  if (last.state == run.view.grammar().nonterminals.size())
    return "The furthest derivation ends with " + rest + " still unread.";
  if (stuck.needed.empty()) return "The furthest run ends in " + state + " with " + rest + " still unread.";
  return "The furthest run stops in " + state + ", where no move reads more of " + rest + ".";
}

ZipperRun stuckRun(const Run& run, const std::vector<RuleId>& rules) {
  const Grammar& grammar = run.view.grammar();
  ZipperRun result = replay(run, rules);
  for (RuleId id = 0; id < grammar.rules.size(); ++id) {
    const Rule& rule = grammar.rules[id];
    if (rule.head != result.configurations.back().state || stateAfter(*run.block, rule) == kNone) continue;
    NeededMove& move = result.needed.emplace_back(NeededMove{id});
    for (std::uint32_t tape = 0; tape < grammar.tapes; ++tape) {
      appendTexts(grammar, endsOf(rule, tape).left, move.left.emplace_back());
      appendTexts(grammar, endsOf(rule, tape).right, move.right.emplace_back());
    }
  }
  result.reason = reasonFor(run, result);
  return result;
}

}  // namespace

ZipperRun zipperRun(const Run& run, const Choice& choice, std::optional<std::size_t> maxNodes) {
  if (!runsAsZipper(*run.block)) {
    throw InputError(run.block->name + " is not linear, so it has no zipper runs.", run.block->span);
  }
  if (!run.accepted()) {
    const std::vector<RuleId> rules = *run.parser->zipper()->furthestRun(run.tapes, kNone);
    if (rules.size() > maxNodes.value_or(limits::kDefaultNodes)) throw treeTooLarge();
    return stuckRun(run, rules);
  }
  std::vector<RuleId> rules;
  for (const WrittenNode& node : run.view.choose(choice, maxNodes).nodes) rules.push_back(node.rule);
  return replay(run, rules);
}

std::optional<std::string> whyZipperStops(const Run& run) {
  const auto rules = run.parser->zipper()->furthestRun(run.tapes, limits::kReasonSteps);
  return rules ? stuckRun(run, *rules).reason : std::nullopt;
}

}  // namespace zipwood::report
