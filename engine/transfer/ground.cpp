// A left side is a conjunctive query over the source's elements. Its patterns are joined one at a time, always taking
// next the one with the most arguments already known, and looking its candidates up by one of those arguments.
#include "transfer/ground.hpp"

#include <numeric>
#include <span>
#include <string>
#include <utility>

#include "core/budget.hpp"
#include "core/hash.hpp"

namespace zipwood::transfer {
namespace {

// Right sides are compared under every renaming of up to this many fresh nodes, and beyond that as written.
constexpr std::size_t kMostRenamedNodes = 4;

// A label and its arguments, as numbered texts.
using Atom = ShortList<std::uint32_t, 4>;

// Both sides of a ground rule, in one list.
using Sides = ShortList<std::uint32_t, 8>;

struct Term {
  std::uint32_t id = 0;  // a numbered text, or a variable
  bool isVariable = false;
};

// The label, then the arguments.
using Pattern = ShortList<Term, 4>;

struct Query {
  std::vector<Pattern> left;
  std::vector<Pattern> right;
  SymbolTable variables;  // those of the left side come first
  std::uint32_t boundVariables = 0;
};

class Grounder {
 public:
  Grounder(const std::vector<Element>& elements, const TransferRules& rules, Strain& strain)
      : elements_(elements), strain_(strain) {
    result_.matched.resize(elements.size());
    atoms_.reserve(elements.size());
    texts_.reserve(elements.size());
    index_.reserve(3 * elements.size());
    seen_.reserve(2 * elements.size());
    words_.reserve(2 * elements.size());
    result_.rules.reserve(2 * elements.size());
    result_.vocabulary.grammar.words.reserve(2 * elements.size());
    result_.vocabulary.elements.reserve(2 * elements.size());
    for (WordId id = 0; id < elements.size(); ++id) index(id);
    queries_.reserve(rules.rules.size());
    for (const TransferRule& rule : rules.rules) queries_.push_back(compile(rule));
    knownTexts_ = texts_.size();
  }

  void keep(RuleId rule) {
    for (const WordId element : lookUp({queries_[rule].left[0][0].id, kNone, kNone, kNone})) {
      result_.matched[element] = true;
      if (isNew({element}, {&atoms_[element], 1})) {
        result_.rules.push_back({rule, {element}, {wordFor(atoms_[element])}});
      }
    }
  }

  void join(RuleId rule) {
    const Query& query = queries_[rule];
    values_.assign(query.variables.size(), kNone);
    for (const Pattern& pattern : query.left) {
      for (const WordId element : candidates(pattern)) {
        spend();
        if (result_.matched[element]) continue;
        result_.matched[element] = bind(pattern, element);
        unbindTo(0);
      }
    }

    struct Level {
      std::span<const WordId> untried;
      std::size_t trail = 0;
    };
    const std::vector<const Pattern*> order = joinOrder(query);
    std::vector<Level> levels{{candidates(*order[0])}};
    ElementSet chosen;
    while (!levels.empty()) {
      Level& level = levels.back();
      unbindTo(level.trail);
      chosen.resize(levels.size() - 1);
      if (level.untried.empty()) {
        levels.pop_back();
        continue;
      }
      const WordId element = level.untried.front();
      level.untried = level.untried.subspan(1);
      if (!chosen.empty()) strain_.charge(rule, 1);
      if (!bind(*order[chosen.size()], element) || std::count(chosen.begin(), chosen.end(), element) > 0) continue;
      chosen.push_back(element);
      if (chosen.size() == order.size()) {
        add(rule, chosen);
      } else {
        levels.push_back({candidates(*order[chosen.size()]), trail_.size()});
      }
    }
  }

  Grounding take() { return std::move(result_); }

 private:
  // A label, the atom's length, a place in it and the text there. What is kNone may be anything.
  using Key = Atom;

  void index(WordId id) {
    Atom& atom = atoms_.emplace_back(Atom{texts_.intern(elements_[id].label)});
    for (const std::string& argument : elements_[id].arguments) atom.push_back(texts_.intern(argument));
    spend(8 * atom.size());
    index_[{atom[0], kNone, kNone, kNone}].push_back(id);
    for (std::uint32_t place = 0; place < atom.size(); ++place) {
      index_[{atom[0], sizeOf(atom), place, atom[place]}].push_back(id);
    }
  }

  Query compile(const TransferRule& rule) {
    Query query;
    const auto compiled = [&](const ElementPattern& written) {
      spend(8 * (1 + written.arguments.size()));
      Pattern pattern{{texts_.intern(written.label)}};
      for (const auto& argument : written.arguments) {
        pattern.push_back(
            {(argument.isVariable ? query.variables : texts_).intern(argument.text), argument.isVariable});
      }
      return pattern;
    };
    std::transform(rule.left.begin(), rule.left.end(), std::back_inserter(query.left), compiled);
    query.boundVariables = query.variables.size();
    std::transform(rule.right.begin(), rule.right.end(), std::back_inserter(query.right), compiled);
    return query;
  }

  [[nodiscard]] std::span<const WordId> lookUp(const Key& key) const {
    const auto found = index_.find(key);
    return found == index_.end() ? std::span<const WordId>() : std::span(found->second.data(), found->second.size());
  }

  [[nodiscard]] std::uint32_t valueOf(Term term) const { return term.isVariable ? values_[term.id] : term.id; }

  // The shortest list that the known terms select.
  [[nodiscard]] std::span<const WordId> candidates(const Pattern& pattern) const {
    std::span<const WordId> shortest;
    for (std::uint32_t place = 0; place < pattern.size(); ++place) {
      if (valueOf(pattern[place]) == kNone) continue;
      const auto list = lookUp({pattern[0].id, sizeOf(pattern), place, valueOf(pattern[place])});
      if (place == 0 || list.size() < shortest.size()) shortest = list;
    }
    return shortest;
  }

  [[nodiscard]] std::vector<const Pattern*> joinOrder(const Query& query) const {
    struct Entry {
      const Pattern* pattern;
      std::size_t candidates;
    };
    std::vector<Entry> waiting;
    for (const Pattern& pattern : query.left) waiting.push_back({&pattern, candidates(pattern).size()});
    std::vector<bool> bound(query.variables.size());
    const auto cost = [&](const Entry& entry) {
      spend();
      const auto isBound = [&](Term term) { return term.isVariable && bound[term.id]; };
      return std::pair(-std::count_if(entry.pattern->begin(), entry.pattern->end(), isBound), entry.candidates);
    };
    std::vector<const Pattern*> order;
    while (!waiting.empty()) {
      const auto next = std::min_element(waiting.begin(), waiting.end(),
                                         [&](const Entry& a, const Entry& b) { return cost(a) < cost(b); });
      for (const Term term : *order.emplace_back(next->pattern)) {
        if (term.isVariable) bound[term.id] = true;
      }
      waiting.erase(next);
    }
    return order;
  }

  // Whether or not it succeeds, what it bound is on the trail.
  bool bind(const Pattern& pattern, WordId element) {
    spend(pattern.size());
    for (std::size_t place = 0; place < pattern.size(); ++place) {
      const Term term = pattern[place];
      if (valueOf(term) == kNone) values_[trail_.emplace_back(term.id)] = atoms_[element][place];
      if (valueOf(term) != atoms_[element][place]) return false;
    }
    return true;
  }

  void unbindTo(std::size_t height) {
    for (; trail_.size() > height; trail_.pop_back()) values_[trail_.back()] = kNone;
  }

  [[nodiscard]] Atom atomOf(const Pattern& pattern) const {
    spend(4 * pattern.size());
    Atom atom;
    for (const Term term : pattern) atom.push_back(valueOf(term));
    return atom;
  }

  // The same for right sides that differ only in order and in the names of fresh nodes.
  const std::vector<Atom>& canonicalRightSide(const Query& query) {
    const auto fresh = std::span(values_).subspan(query.boundVariables);
    std::iota(fresh.begin(), fresh.end(), knownTexts_);
    least_.clear();
    do {
      renamed_.clear();
      for (const Pattern& pattern : query.right) renamed_.push_back(atomOf(pattern));
      std::sort(renamed_.begin(), renamed_.end());
      if (least_.empty() || renamed_ < least_) least_.swap(renamed_);
    } while (fresh.size() <= kMostRenamedNodes && std::next_permutation(fresh.begin(), fresh.end()));
    return least_;
  }

  bool isNew(const ElementSet& left, std::span<const Atom> right) {
    Sides key(left.begin(), left.end());
    for (const Atom& atom : right) {
      key.push_back(kNone);
      key.append(atom);
    }
    return seen_.insert(std::move(key)).second;
  }

  // n1, n2, …, passing over the names that the source or the rules have.
  std::uint32_t freshNode() {
    while (true) {
      const std::uint32_t id = texts_.intern("n" + std::to_string(++freshNodes_));
      if (id >= knownTexts_) return id;
    }
  }

  WordId wordFor(const Atom& atom) {
    Packed& vocabulary = result_.vocabulary;
    const auto [entry, isNew] = words_.try_emplace(atom, sizeOf(vocabulary.elements));
    if (!isNew) return entry->second;
    Element& element = vocabulary.elements.emplace_back(Element{texts_[atom[0]]});
    element.arguments.reserve(atom.size() - 1);
    for (std::size_t place = 1; place < atom.size(); ++place) element.arguments.push_back(texts_[atom[place]]);
    return vocabulary.grammar.words.intern(elementText(element));
  }

  void add(RuleId rule, ElementSet left) {
    const Query& query = queries_[rule];
    std::sort(left.begin(), left.end());
    if (!isNew(left, canonicalRightSide(query))) return;
    for (std::size_t fresh = query.boundVariables; fresh < values_.size(); ++fresh) values_[fresh] = freshNode();
    GroundRule made{rule, std::move(left)};
    made.right.reserve(query.right.size());
    for (const Pattern& pattern : query.right) made.right.push_back(wordFor(atomOf(pattern)));
    result_.rules.push_back(std::move(made));
  }

  const std::vector<Element>& elements_;
  Strain& strain_;
  SymbolTable texts_;
  std::uint32_t knownTexts_ = 0;  // later ones name fresh nodes
  std::size_t freshNodes_ = 0;
  std::vector<Atom> atoms_;
  HashMap<Key, ElementSet> index_;
  std::vector<Query> queries_;
  std::vector<std::uint32_t> values_;  // by variable; kNone while unbound
  std::vector<std::uint32_t> trail_;   // the bound variables, in order of binding
  HashSet<Sides> seen_;
  HashMap<Atom, WordId> words_;        // of the vocabulary
  std::vector<Atom> least_, renamed_;  // scratch space
  Grounding result_;
};

}  // namespace

Grounding ground(const std::vector<Element>& elements, const TransferRules& rules, Strain& strain) {
  Grounder grounder(elements, rules, strain);
  for (RuleId id = 0; id < rules.rules.size(); ++id) {
    if (rules.rules[id].keeps) {
      grounder.keep(id);
    } else {
      grounder.join(id);
    }
  }
  return grounder.take();
}

std::vector<bool> linkedElements(std::uint32_t elementCount, GroundRules rules) {
  std::vector<bool> linked(elementCount);
  for (const GroundRule& rule : rules) {
    if (!linksElements(rule)) continue;
    for (const WordId element : rule.left) linked[element] = true;
  }
  return linked;
}

}  // namespace zipwood::transfer
