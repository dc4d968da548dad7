#include "convert/intersect.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <utility>

#include "classify/properties.hpp"
#include "convert/assignments.hpp"
#include "convert/finish.hpp"
#include "convert/numbering.hpp"
#include "convert/refine.hpp"
#include "convert/state_product.hpp"
#include "convert/steps.hpp"
#include "core/text.hpp"

namespace zipwood {

// A variant is a node of the state product with a pattern for each component: a nonterminal of the result.
struct Product {
  struct Recipe {
    EdgeId edge = 0;
    ChildVariants children{};
  };

  std::vector<std::string> registers;
  LiveSst sst;
  StateProduct states;
  Numbering<Assignment> patterns;
  Numbering<std::pair<NodeId, std::vector<std::uint32_t>>> variants;
  std::vector<Recipe> recipes;

  // The assignment that a word or a variable of an input argument stands for, and the state after it.
  [[nodiscard]] std::pair<Assignment, StateId> step(const Recipe& recipe, Piece piece) const {
    if (piece.isWord()) {
      const LiveSst::Transition& transition = sst.transitions[states.transitions[recipe.edge]];
      return {transition.assignment, transition.to};
    }
    const auto& [node, ids] = variants[recipe.children[piece.child]];
    std::uint32_t firstOutput = sizeOf(ids);
    spend(piece.index * registers.size() / 8);
    for (std::uint32_t earlier = 0; earlier < piece.index; ++earlier) {
      for (const Component& contents : patterns[ids[earlier]]) firstOutput += sizeOf(contents) + 1;
    }
    return {withVariables(patterns[ids[piece.index]], piece.child, firstOutput),
            states.nodes[node].states[piece.index].second};
  }

  // Dead registers are empty, so they are always parked in the same place, and never tell two patterns apart.
  [[nodiscard]] Assignment compose(const Recipe& recipe, const Component& argument, std::uint32_t index) const {
    Assignment assignment = identityAssignment(sizeOf(registers));
    for (const Piece piece : argument) assignment = composed(assignment, step(recipe, piece).first);
    parkDeadRegisters(assignment, sst.states[statesOf(recipe)[index].first].live);
    return assignment;
  }

  [[nodiscard]] const std::vector<std::pair<StateId, StateId>>& statesOf(const Recipe& recipe) const {
    return states.nodes[states.edges[recipe.edge].head].states;
  }
};

namespace {

constexpr std::uint32_t kSstArgument = 0;
constexpr std::uint32_t kGrammarArgument = 1;

class Intersector {
 public:
  Intersector(const Sst& sst, const Draft& grammar, Product& product)
      : sst_(sst), source_(grammar), product_(product), result_{{2, sst.words}, {}, grammar.weighted} {
    const bool brief = std::all_of(sst.registers.begin(), sst.registers.end(), [](const std::string& name) {
      return name.find_first_not_of("0123456789", 1) == std::string::npos;
    });
    joiner_ = brief ? "" : ".";
  }

  // Throws Outgrown past `mostRules` rules.
  Draft run(std::size_t mostRules) {
    product_.states = stateProduct(source_.grammar, product_.sst, sst_.words, mostRules);
    const std::vector<Edge>& edges = product_.states.edges;
    refineUpward(edges, sizeOf(product_.states.nodes), [&](const Edge& edge, ChildVariants children) {
      if (product_.recipes.size() > mostRules) throw Outgrown();
      return addRule({static_cast<EdgeId>(&edge - edges.data()), children});
    });
    result_.grammar.start = result_.add({"S'", {1, 1}});
    for (NonterminalId variant = 0; variant < product_.variants.size(); ++variant) {
      if (product_.variants[variant].first < product_.states.roots) addStartRule(variant);
    }
    return inReadingOrder(trimmed(std::move(result_)));
  }

 private:
  NonterminalId addRule(const Product::Recipe& recipe) {
    const Edge& edge = product_.states.edges[recipe.edge];
    const Rule& old = source_.grammar.rules[edge.label];
    Rule rule{0, {recipe.children.begin(), recipe.children.begin() + sizeOf(old.children)}, old.components};
    Lineage lineage = source_.lineages[edge.label];
    if (const std::uint32_t id = product_.states.transitions[recipe.edge]; id != kNone) {
      const LiveSst::Transition& transition = product_.sst.transitions[id];
      // The transition comes second among the sources, where no limit on their number cuts it off.
      Lineage read{lineage.logWeight, {lineage.sources.front()}};
      read = read.times({std::log(sst_.transitions[transition.written].weight), {{kSstArgument, transition.written}}});
      read.credit(lineage.sources);
      lineage = std::move(read);
      for (Component& argument : rule.components) {
        std::replace_if(argument.begin(), argument.end(), std::mem_fn(&Piece::isWord), Piece::word(transition.word));
      }
    }
    std::vector<std::uint32_t> patterns;
    for (std::uint32_t index = 0; index < old.components.size(); ++index) {
      const Assignment assignment = product_.compose(recipe, old.components[index], index);
      patterns.push_back(product_.patterns.intern(patternOf(assignment)));
      for (Component& string : residueOf(assignment)) {
        std::transform(string.begin(), string.end(), string.begin(), asRulePiece);
        rule.components.push_back(std::move(string));
      }
    }
    const NonterminalId head = rule.head = product_.variants.intern({edge.head, patterns});
    if (head == result_.grammar.nonterminals.size()) {
      result_.add({nameOf(head), {sizeOf(patterns), sizeOf(rule.components) - sizeOf(patterns)}});
    }
    lineage.recipe = sizeOf(product_.recipes);
    product_.recipes.push_back(recipe);
    result_.add(std::move(rule), std::move(lineage));
    return head;
  }

  // Registers start empty, so the output is the residue of the output register.
  void addStartRule(NonterminalId variant) {
    const auto& [node, patterns] = product_.variants[variant];
    const Assignment assignment = withVariables(product_.patterns[patterns[0]], 0, 1);
    Component output;
    for (const Piece piece : assignment[sst_.output]) {
      if (!isRegister(piece)) output.push_back(asRulePiece(piece));
    }
    const auto [from, to] = product_.states.nodes[node].states[0];
    const std::string comment = "from the start state " + product_.sst.states[from].name + " to the final state " +
                                product_.sst.states[to].name + ", with the output in " + sst_.registers[sst_.output];
    result_.add({result_.grammar.start, {variant}, {{Piece::variable(0, 0)}, output}, 1, {}, comment}, {});
  }

  // "A⟨q0·r1r2¦ε·qf⟩", with one bracket for each component.
  [[nodiscard]] std::string nameOf(NonterminalId variant) const {
    const auto& [id, patterns] = product_.variants[variant];
    const StateProduct::Node& node = product_.states.nodes[id];
    std::string name = source_.grammar.nonterminals[node.nonterminal].name;
    for (std::size_t index = 0; index < patterns.size(); ++index) {
      std::vector<std::string> contents;
      for (const Component& pieces : product_.patterns[patterns[index]]) {
        std::vector<std::string> registers;
        for (const Piece piece : pieces) registers.push_back(sst_.registers[piece.index]);
        contents.push_back(registers.empty() ? "ε" : joined(registers, joiner_));
      }
      name += "⟨" + product_.sst.states[node.states[index].first].name + "·" + joined(contents, "¦") + "·" +
              product_.sst.states[node.states[index].second].name + "⟩";
    }
    spend(name.size());
    return name;
  }

  const Sst& sst_;
  const Draft& source_;
  Product& product_;
  Draft result_;
  std::string joiner_;  // between register names, unless each is a letter and digits
};

bool dropsRegisters(const Product& product) {
  for (std::uint32_t id = 0; id < product.patterns.size(); ++id) {
    if (residueOf(product.patterns[id]).size() < 2 * product.registers.size()) return true;
  }
  return false;
}

// A rule is copied for each choice of states and pattern at each component of its children, typically some dozens.
double estimatedCopies(const Grammar& grammar) {
  constexpr double kChoices = 30;
  double copies = 0;
  for (const Rule& rule : grammar.rules) {
    double components = 0;
    for (const NonterminalId child : rule.children) components += grammar.nonterminals[child].components();
    copies += std::pow(kChoices, components);
  }
  return copies;
}

// Joining components may lower the fanout, or may only add variants beside the old nonterminals.
Draft cheapestToIntersect(const Draft& nondeleting) {
  Draft plain = withShortRules(nondeleting);
  Draft joined = withShortRules(withAdjacentComponentsJoined(nondeleting));
  return std::move(estimatedCopies(joined.grammar) < estimatedCopies(plain.grammar) ? joined : plain);
}

// "A⟨…⟩⟨…⟩" becomes "A.7", and its first rule's comment keeps the long name.
void numberNames(Grammar& grammar) {
  std::vector<bool> done(grammar.nonterminals.size());
  done[grammar.start] = true;
  for (Rule& rule : grammar.rules) {
    spend();
    if (done[rule.head]) continue;
    done[rule.head] = true;
    std::string& name = grammar.nonterminals[rule.head].name;
    rule.comment += "; this is " + name;
    name = name.substr(0, name.find("⟨")) + '.' + std::to_string(rule.head);
  }
}

void checkKinds(const Block& sst, const Block& grammar) {
  if (sst.kind != BlockKind::Sst) {
    throw InputError("The first block of an intersection must be an sst, but " + sst.name + " is a block of kind " +
                         std::string(kindName(sst.kind)) + ".",
                     sst.span);
  }
  const auto* body = std::get_if<Grammar>(&grammar.body);
  if (body == nullptr || body->tapes != 1) {
    const bool twoTapes = body != nullptr || grammar.kind == BlockKind::Sst;
    throw InputError("The second block of an intersection must be a grammar of strings, but " + grammar.name +
                         (twoTapes ? " has two tapes. Convert it to its input or its output first." : " reads none."),
                     grammar.span);
  }
}

}  // namespace

Construction intersect(const Block& sst, const Block& grammar, std::size_t textbookRules) {
  checkKinds(sst, grammar);
  const auto& transducer = std::get<Sst>(sst.body);
  Draft prepared = draftOf(std::get<Grammar>(grammar.body), kGrammarArgument);
  prepared.weighted = prepared.weighted || isWeighted(transducer);
  prepared = withoutDeletion(prepared);

  std::string explanation =
      "Each input argument carries ⟨state·pattern·state⟩: where the transducer enters and leaves it, and which old "
      "registers end up in " +
      joined(transducer.registers, "¦") +
      ". The output arguments hold the residue, the words written around those registers (Lemma 5.1 of Nederhof and "
      "Vogler).";
  std::shared_ptr<Product> product;
  const auto build = [&](LiveSst live, const Draft& source, std::size_t mostRules) {
    product = std::make_shared<Product>(Product{transducer.registers, std::move(live)});
    return Intersector(transducer, source, *product).run(mostRules);
  };
  Draft draft;
  try {
    draft = build(withLiveness(transducer), withShortRules(prepared), textbookRules);
  } catch (const Outgrown&) {
    draft =
        build(withPossibleLiveness(transducer), cheapestToIntersect(prepared), std::numeric_limits<std::size_t>::max());
    if (dropsRegisters(*product)) explanation += " To keep this large result smaller, a pattern may drop a register.";
  }
  Construction result = finished(std::move(draft), BlockKind::Transduction, std::move(explanation), {&sst, &grammar});
  result.product = product;
  if (result.sources.size() > kMostRulesSpelledOut) {
    numberNames(std::get<Grammar>(result.block.body));
    result.explanation += " Nonterminals are numbered, and the first rule of each gives its states and patterns.";
  }
  return titled(std::move(result), sst.name + "On" + grammar.name,
                sst.name + ", with its input held to the language of " + grammar.name);
}

ComposedRule compositionOf(const Construction& construction, RuleId rule) {
  if (!construction.product) return {};
  const Product& product = *construction.product;
  ComposedRule result{product.registers};
  if (construction.recipes[rule] == kNone) return result;
  const Product::Recipe& recipe = product.recipes[construction.recipes[rule]];
  const auto& states = product.statesOf(recipe);
  for (std::uint32_t index = 0; index < states.size(); ++index) {
    const Component& argument = std::get<Grammar>(construction.block.body).rules[rule].components[index];
    ComposedArgument composition{product.sst.states[states[index].first].name,
                                 product.sst.states[states[index].second].name,
                                 {},
                                 product.compose(recipe, argument, index)};
    for (const Piece piece : argument) {
      auto [assignment, state] = product.step(recipe, piece);
      composition.steps.push_back({piece, product.sst.states[state].name, std::move(assignment)});
    }
    result.arguments.push_back(std::move(composition));
  }
  return result;
}

}  // namespace zipwood
