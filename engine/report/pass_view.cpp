#include "report/pass_view.hpp"

#include <cmath>
#include <numeric>

#include "core/buckets.hpp"
#include "core/budget.hpp"
#include "core/text.hpp"
#include "passes/naming.hpp"

namespace zipwood::report {
namespace {

using passes::Fate;
using passes::Operator;
using passes::Symbol;

template <class Words>
std::vector<std::string> textsOf(const Words& words, const Packed& packed) {
  spend(4 * words.size());
  std::vector<std::string> texts;
  texts.reserve(words.size());
  for (const WordId word : words) texts.push_back(packed.grammar.words[word]);
  return texts;
}

// Lists a stage: the start, the other old nonterminals in the order of the source, and the new ones as they were made.
class Lister {
 public:
  Lister(const PassContext& context, const passes::Stage& stage, NonterminalId firstNew)
      : context_(context), stage_(stage), naming_(context.source.grammar), place_(stage.nonterminals.size()) {
    const std::vector<Rule>& written = context.source.grammar.rules;
    std::vector<RuleId> firstRule(context.source.grammar.nonterminals.size());
    for (RuleId id = sizeOf(written); id-- > 0;) firstRule[written[id].head] = id;
    spend(written.size() / 4);
    const Buckets<NonterminalId> byRule(sizeOf(written), [&](auto add) {
      for (NonterminalId id = 0; id + 1 < firstNew; ++id) add(firstRule[stage.nonterminals[id].stem], id);
    });
    std::iota(place_.begin(), place_.end(), 0);
    std::uint32_t next = 0;
    place_[firstNew - 1] = next++;
    for (RuleId rule = 0; rule < written.size(); ++rule) {
      for (const NonterminalId id : byRule[rule]) place_[id] = next++;
    }
  }

  [[nodiscard]] std::uint32_t placeOf(NonterminalId id) const { return place_[id]; }

  // Each under the name that it has between passes.
  [[nodiscard]] std::vector<PassNonterminal> list() const {
    std::vector<PassNonterminal> listed(place_.size());
    for (NonterminalId id = 0; id < place_.size(); ++id) {
      const passes::Variant& variant = stage_.nonterminals[id];
      PassNonterminal& nonterminal = listed[place_[id]];
      nonterminal.name = naming_.of(variant);
      nonterminal.stem = context_.source.grammar.nonterminals[variant.stem].name;
      if (variant.pass > 0) nonterminal.version = passes::versionOf(variant);
      for (const passes::AlternativeId rule : variant.alternatives()) nonterminal.rules.push_back(ruleOf(rule));
    }
    return listed;
  }

 private:
  [[nodiscard]] PassRule ruleOf(passes::AlternativeId id) const {
    const RuleId origin = stage_.alternatives[id].origin;
    const transfer::Grounding& grounding = context_.result.grounding;
    double logWeight = std::log(context_.source.grammar.rules[origin].weight);
    PassRule rule;
    spend(4 + 4 * stage_.symbolsOf(id).size());
    for (const Symbol symbol : stage_.symbolsOf(id)) {
      if (symbol.isChild()) rule.symbols.push_back({.nonterminal = place_[symbol.id]});
      if (symbol.kind == Symbol::Kind::Element)
        rule.symbols.push_back({.source = context_.source.grammar.words[symbol.id]});
      if (symbol.kind != Symbol::Kind::Fired) continue;
      const transfer::GroundRule& fired = grounding.rules[symbol.id];
      logWeight += std::log(context_.rules.rules[fired.rule].weight);
      for (std::string& text : textsOf(fired.right, grounding.vocabulary)) {
        rule.symbols.push_back({.target = std::move(text), .rule = fired.rule});
      }
    }
    rule.origin = context_.written == nullptr ? origin : (*context_.written)[origin];
    if (logWeight != 0) rule.logWeight = logWeight;
    return rule;
  }

  const PassContext& context_;
  const passes::Stage& stage_;
  passes::Naming naming_;
  std::vector<std::uint32_t> place_;
};

PassOperator operatorOf(const PassContext& context, const Operator& op, std::uint32_t index) {
  PassOperator shown{.left = textsOf(op.left, context.source)};
  if (op.kind != Operator::Kind::Rule) {
    const bool isGroup = op.kind == Operator::Kind::Group;
    shown.kind = isGroup ? "group" : "without";
    shown.text = isGroup ? 'R' + std::to_string(index + 1) : "¬" + shown.left[0];
    return shown;
  }
  if (op.rule != kNone) {
    const transfer::GroundRule& rule = context.result.grounding.rules[op.rule];
    shown.right = textsOf(rule.right, context.result.grounding.vocabulary);
    shown.rule = rule.rule;
  }
  shown.kind = "rule";
  shown.text = joined(shown.left, " ") + " → " + (shown.right.empty() ? "ε" : joined(shown.right, " "));
  if (const double weight = shown.rule ? context.rules.rules[*shown.rule].weight : 1; weight != 1) {
    shown.weight = weight;
    shown.text += " [" + numberText(weight) + ']';
  }
  return shown;
}

void markUseless(const passes::Pass& pass, const Lister& lister, PassView& view) {
  for (NonterminalId id = 0; id < pass.fates.size(); ++id) {
    PassNonterminal& nonterminal = view.nonterminals[lister.placeOf(id)];
    const Fate fate = pass.fates[id];
    if (fate != Fate::Useful) nonterminal.useless = fate == Fate::Unproductive ? "unproductive" : "unreachable";
    passes::AlternativeId alternative = pass.stage.nonterminals[id].first;
    for (PassRule& rule : nonterminal.rules) rule.useless = !isProductive(pass, alternative++) || fate != Fate::Useful;
  }
}

void addDefinitions(const passes::Pass& pass, const Lister& lister, PassView& view) {
  const NonterminalId firstNew = pass.firstNew();
  std::uint32_t requested = 1;
  for (const passes::Request& request : pass.agenda) {
    PassDefinition& definition = view.definitions.emplace_back(PassDefinition{firstNew + sizeOf(view.definitions)});
    for (; requested < request.requested; ++requested) definition.requests.push_back(firstNew + requested);
    PassNonterminal& made = view.nonterminals[definition.nonterminal];
    if (made.useless) {
      made.version.reset();
    } else {
      made.renamed = made.name;
    }
    made.of = lister.placeOf(request.of);
    made.operator_ = request.op;
    const std::string& op = view.operators[request.op].text;
    made.name = '(' + view.nonterminals[lister.placeOf(request.of)].name + ")_" +
                (request.op == passes::kGroup ? op : '{' + op + '}');
  }
  for (const passes::Rewrite& rewrite : pass.rewrites) {
    spend(4);
    const passes::Request& request = pass.agenda[rewrite.head - firstNew];
    PassRewrite shown{rewrite.from - pass.stage.nonterminals[request.of].first, rewrite.op};
    if (rewrite.op != request.op) shown.steps.push_back(2);
    if (rewrite.step != 0) shown.steps.push_back(rewrite.step);
    if (rewrite.result != kNone) shown.result = rewrite.result - pass.stage.nonterminals[rewrite.head].first;
    view.definitions[rewrite.head - firstNew].rewrites.push_back(std::move(shown));
  }
}

}  // namespace

PassView passView(const PassContext& context, std::uint32_t index) {
  const passes::Pass& pass = context.result.trace[index];
  const Lister lister(context, pass.stage, pass.firstNew());
  PassView view{.element = context.source.grammar.words[pass.element], .nonterminals = lister.list()};
  for (const Operator& op : pass.operators) {
    if (op.rule != kNone) view.group.push_back(sizeOf(view.operators));
    view.operators.push_back(operatorOf(context, op, index));
  }
  markUseless(pass, lister, view);
  addDefinitions(pass, lister, view);
  return view;
}

std::vector<PassNonterminal> lastGrammar(const PassContext& context) {
  return Lister(context, context.result.last, sizeOf(context.result.last.nonterminals)).list();
}

}  // namespace zipwood::report
