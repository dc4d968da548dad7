// Chooses the steps of each conversion, and the words that explain it.
#include "convert/convert.hpp"

#include <array>
#include <utility>

#include "classify/properties.hpp"
#include "convert/finish.hpp"
#include "convert/nondeleting_sst.hpp"
#include "convert/steps.hpp"
#include "notation/print.hpp"

namespace zipwood {
namespace {

struct Plan {
  Draft draft;
  BlockKind kind = BlockKind::Grammar;
  std::string explanation;
};

constexpr const char* kAlready = "The block's useful rules already have this form.";

BlockKind kindOfRules(const Draft& draft) {
  return draft.grammar.tapes == 1 ? BlockKind::Grammar : BlockKind::Transduction;
}

// The runs of an sst. The rules that come from its start and final states have no transition for a source.
Draft draftOfRuns(const Sst& sst) {
  Draft draft = draftOf(grammarOfRuns(sst));
  for (RuleId id = 0; id < draft.lineages.size(); ++id) {
    Rule& rule = draft.grammar.rules[id];
    std::vector<Source>& sources = draft.lineages[id].sources;
    if (sources[0].rule < sst.transitions.size()) continue;
    sources.clear();
    rule.comment = rule.children.empty() ? "the start state, with empty registers"
                                         : "the final state " + draft.grammar.nonterminals[rule.children[0]].name;
  }
  return inReadingOrder(std::move(draft));
}

Plan normalForm(Draft draft, BlockKind kind) {
  if (isInNormalForm(draft.grammar)) return {std::move(draft), kind, kAlready};
  Plan plan{inReadingOrder(inNormalForm(draft)), kind,
            "Long rules are peeled from the outside in, one word from each end of each tape at a time, and unit rules "
            "give way to the rules that they lead to (Theorem 1 of Saers and Wu)."};
  for (RuleId id = 0; id < plan.draft.lineages.size() && isMachine(plan.kind); ++id) {
    if (!plan.draft.grammar.rules[id].children.empty() || !plan.draft.weighs(plan.draft.lineages[id])) continue;
    plan.kind = kindOfRules(draft);
    plan.explanation += " The result is written as rules, because a final state cannot carry a weight.";
  }
  return plan;
}

Plan fromFst(Draft draft, BlockKind to) {
  return {folded(std::move(draft)), to,
          std::string("What a transition reads goes at the left end and what it writes at the right, so a pair (u, v) "
                      "becomes the string u followed by v reversed (Lemma ") +
              (to == BlockKind::Grammar ? "2" : "4") + " of Saers and Wu)."};
}

Plan toZipper(Draft draft, BlockKind from) {
  if (from == BlockKind::Fst) return fromFst(std::move(draft), BlockKind::Zipper);
  const std::string result = draft.grammar.tapes == 1 ? "Theorem 7" : "Lemma 8";
  return {std::move(draft), BlockKind::Zipper,
          "Nonterminals become states, and each rule becomes a transition that reads the words on either side of its "
          "nonterminal at the two ends of the tape. A rule without a nonterminal ends in a final state (" +
              result + " of Saers and Wu)."};
}

Plan toRules(Draft draft, BlockKind from) {
  const BlockKind kind = kindOfRules(draft);
  if (from == BlockKind::Sst) {
    return {std::move(draft), kind,
            "Each state becomes a nonterminal that holds the input read on the way there, and one output argument for "
            "each register. A transition's rule adds its input word and carries out its assignment, so the origin "
            "graphs stay the same (Lemma 5.3 of Nederhof and Vogler)."};
  }
  const std::string result = from == BlockKind::Fst       ? ""
                             : kind == BlockKind::Grammar ? " (Theorem 7 of Saers and Wu)"
                                                          : " (Lemma 9 of Saers and Wu)";
  return {std::move(draft), kind,
          "States become nonterminals. Each transition becomes a rule with its words beside the next state, and each "
          "final state gets an empty rule" +
              result + "."};
}

Plan toFst(Draft draft, BlockKind from) {
  return {
      unfolded(std::move(draft)), BlockKind::Fst,
      std::string("The words at the left end become the input, and those at the right end, reversed, the output. So "
                  "each string is u followed by v reversed, for some pair (u, v) of the transducer (Lemma ") +
          (from == BlockKind::Grammar ? "3" : "5") + " of Saers and Wu)."};
}

Plan nondeleting(Draft draft, BlockKind kind) {
  if (isNondeleting(draft.grammar)) return {std::move(draft), kind, kAlready};
  return {withoutDeletion(draft), kind,
          "A component that a rule above would delete is never built: A¬2 is A without its second component. A "
          "nonterminal of which nothing is kept disappears, and leaves only its total weight."};
}

Plan lexicalized(Draft draft, BlockKind kind) {
  if (kind == BlockKind::Sst) return toRules(std::move(draft), kind);
  if (const BlockKind rules = kindOfRules(draft); isUniLexicalized(draft.grammar)) {
    return {std::move(draft), rules, kAlready};
  }
  return {inReadingOrder(uniLexicalized(draft)), BlockKind::Grammar,
          "Each rule gets exactly one word. Long rules are split, and deleted components, empty components and chain "
          "rules are removed. A rule that is left without a word then takes one from a leaf below it: A∖T is an A with "
          "a gap where a T was."};
}

Plan oneTape(Draft draft, std::uint32_t tape) {
  return {projected(std::move(draft), tape), BlockKind::Grammar,
          tape == kInputTape
              ? "Each rule keeps its input side, so the grammar generates every input that has an output."
              : "Each rule keeps its output side, so the grammar generates every output of some input."};
}

Plan inverse(Draft draft, BlockKind kind) {
  const bool sst = kind == BlockKind::Sst;
  return {inverted(std::move(draft)), sst ? BlockKind::Transduction : kind,
          std::string(sst ? "The transducer is first written as a synchronous MCFG. " : "") +
              "Each rule swaps its input and its output, so every pair (u, v) becomes (v, u)."};
}

Plan planFor(Form form, Draft draft, BlockKind kind) {
  if (formName(form) == kindName(kind)) return {std::move(draft), kind, kAlready};
  switch (form) {
    case Form::NormalForm:
      return normalForm(std::move(draft), kind);
    case Form::Zipper:
      return toZipper(std::move(draft), kind);
    case Form::Grammar:
      return kind == BlockKind::Fst ? fromFst(std::move(draft), BlockKind::Grammar) : toRules(std::move(draft), kind);
    case Form::Fst:
      return toFst(std::move(draft), kind);
    case Form::Nondeleting:
      return nondeleting(std::move(draft), kind);
    case Form::UniLexicalized:
      return lexicalized(std::move(draft), kind);
    case Form::Input:
      return oneTape(std::move(draft), kInputTape);
    case Form::Output:
      return oneTape(std::move(draft), kOutputTape);
    case Form::Inverse:
      return inverse(std::move(draft), kind);
    default:
      return toRules(std::move(draft), kind);
  }
}

Construction unchanged(const Block& block) {
  Construction result{block, "The block as it was read, in the Zipwood notation."};
  for (RuleId id = 0, count = sizeOf(ruleTexts(block)); id < count; ++id) result.sources.push_back({{0, id}});
  return result;
}

Construction constructed(const Block& block, Form form) {
  const auto* sst = std::get_if<Sst>(&block.body);
  if (sst != nullptr && form == Form::Nondeleting) {
    Construction result = nondeletingSst(block);
    result.explanation =
        isNondeleting(*sst)
            ? kAlready
            : "Each state guesses which registers will never reach the output, and keeps them empty: in q¬r that is r. "
              "An empty register need not be deleted, since using it adds nothing (section 3 of Nederhof and Vogler).";
    return result;
  }
  Plan plan = planFor(form, sst != nullptr ? draftOfRuns(*sst) : draftOf(std::get<Grammar>(block.body)), block.kind);
  if (isMachine(plan.kind)) plan.draft = asMachine(plan.draft);
  return finished(std::move(plan.draft), plan.kind, std::move(plan.explanation), {&block});
}

}  // namespace

Construction convert(const Block& block, Form form) {
  constexpr std::array kSuffixes{"Normal",      "Zipper",      "Grammar", "Transduction", "Fst",
                                 "Nondeleting", "Lexicalized", "Input",   "Output",       "Inverse"};
  if (const auto obstacle = obstacleTo(form, block)) throw InputError(*obstacle);
  if (form == Form::Notation) return unchanged(block);
  return titled(constructed(block, form), block.name + kSuffixes[static_cast<std::size_t>(form)],
                formTitle(form, block) + " of " + block.name);
}

}  // namespace zipwood
