#include "report/register_run.hpp"

#include "core/budget.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "parse/furthest_sst_run.hpp"

namespace zipwood::report {
namespace {

// Keeps only the two ends, so that a step costs the same however long the registers have grown.
void appendWord(RegisterContents& contents, std::uint32_t word) {
  spend();
  if (contents.head.size() < limits::kRegisterEndWords) {
    contents.head.push_back(word);
    return;
  }
  contents.tail.push_back(word);
  if (contents.tail.size() <= limits::kRegisterEndWords) return;
  contents.tail.erase(contents.tail.begin());
  ++contents.omitted;
}

void appendContents(RegisterContents& contents, const RegisterContents& more) {
  for (const std::uint32_t word : more.head) appendWord(contents, word);
  contents.omitted += more.omitted;  // if there are any, a whole tail follows and pushes out the present one
  for (const std::uint32_t word : more.tail) appendWord(contents, word);
}

void takeStep(const Sst& sst, RuleId id, RegisterRun& run) {
  RegisterStep step{sst.transitions[id].to, id};
  for (const Component& component : sst.transitions[id].assignment) {
    auto& pieces = step.assignment.emplace_back();
    RegisterContents& contents = step.contents.emplace_back();
    for (const Piece piece : component) {
      if (piece.isWord()) {
        pieces.push_back({.word = sizeOf(run.written)});
        appendWord(contents, sizeOf(run.written));
        run.written.push_back({sst.words[piece.index], sizeOf(run.steps)});
      } else {
        pieces.push_back({.register_ = piece.index});
        appendContents(contents, run.steps.back().contents[piece.index]);
      }
    }
  }
  for (RegisterContents& contents : step.contents) {
    if (contents.omitted > 0) continue;
    contents.head.insert(contents.head.end(), contents.tail.begin(), contents.tail.end());
    contents.tail.clear();
  }
  run.steps.push_back(std::move(step));
}

std::vector<RuleId> transitionsOf(const Run& run, const Choice& choice, std::optional<std::size_t> maxNodes) {
  const Sst& sst = std::get<Sst>(run.block->body);
  if (!run.accepted()) {
    std::vector<RuleId> furthest = furthestRun(sst, run.tapes[kInputTape].value_or(std::vector<WordId>()));
    if (furthest.size() > maxNodes.value_or(limits::kDefaultNodes)) throw treeTooLarge();
    return furthest;
  }
  const std::vector<WrittenNode> nodes = run.view.choose(choice, maxNodes).nodes;
  std::vector<RuleId> transitions;
  for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
    if (node->rule < sst.transitions.size()) transitions.push_back(node->rule);
  }
  return transitions;
}

}  // namespace

RegisterRun registerRun(const Run& run, const Choice& choice, std::optional<std::size_t> maxNodes) {
  const auto* sst = std::get_if<Sst>(&run.block->body);
  if (sst == nullptr) throw InputError(run.block->name + " is not an sst, so it has no registers.", run.block->span);
  RegisterRun result{.accepted = run.accepted(), .registers = sst->registers, .outputRegister = sst->output};
  result.steps.push_back({.state = sst->start, .contents = std::vector<RegisterContents>(sst->registers.size())});
  for (const RuleId id : transitionsOf(run, choice, maxNodes)) {
    takeStep(*sst, id, result);
    result.input.push_back(sst->words[sst->transitions[id].word]);
  }
  if (run.tapes[kInputTape]) result.input = *run.wordsOn(kInputTape);
  if (!run.accepted()) result.reason = whyRegistersStop(run);
  return result;
}

std::string whyRegistersStop(const Run& run) {
  if (!run.tapes[kInputTape]) return run.tapes[kOutputTape] ? "No run writes this output." : "No run accepts.";
  const Sst& sst = std::get<Sst>(run.block->body);
  const std::vector<RuleId> furthest = furthestRun(sst, *run.tapes[kInputTape]);
  const StateId state = furthest.empty() ? sst.start : sst.transitions[furthest.back()].to;
  const std::vector<std::string> input = *run.wordsOn(kInputTape);
  if (furthest.size() < input.size()) {
    return "The furthest run stops in " + sst.states[state] + ", where no transition reads " +
           quotedText(input[furthest.size()]) + ", word " + std::to_string(furthest.size() + 1) + " of the input.";
  }
  if (sst.isFinal(state)) return "The input is accepted, but no run writes this output.";
  return "The input ends in " + sst.states[state] + ", and no run ends in a final state.";
}

}  // namespace zipwood::report
