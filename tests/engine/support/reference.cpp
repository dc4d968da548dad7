#include "support/reference.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <map>

namespace zipwood::test {
namespace {

constexpr std::size_t kMostInstances = 30'000;
constexpr int kRounds = 60;

// Whether a component is of interest. If one is not, neither is any that holds it.
using Bound = std::function<bool(const std::vector<WordId>&)>;

// A component that has grown past the bound is forgotten. It can only matter if a rule above deletes it.
using Value = std::optional<std::vector<WordId>>;
using Fact = std::pair<NonterminalId, std::vector<Value>>;

struct Instance {
  std::size_t fact;
  std::vector<std::size_t> premises;
  double weight;
};

struct Saturation {
  std::vector<Fact> facts;
  std::vector<Instance> instances;
};

Fact instantiate(const Rule& rule, const std::vector<Fact>& facts, const std::vector<std::size_t>& premises,
                 const Bound& within) {
  Fact fact{rule.head, {}};
  for (const Component& component : rule.components) {
    std::vector<WordId> words;
    bool forgotten = false;
    for (const Piece piece : component) {
      const Value part =
          piece.isWord() ? Value(std::vector{piece.index}) : facts[premises[piece.child]].second[piece.index];
      if (part) words.insert(words.end(), part->begin(), part->end());
      forgotten = forgotten || !part;
    }
    fact.second.push_back(forgotten || !within(words) ? Value() : words);
  }
  return fact;
}

// Applies every rule to every choice of known facts, until nothing new turns up.
std::optional<Saturation> saturate(const Grammar& grammar, const Bound& within) {
  Saturation result;
  std::map<Fact, std::size_t> ids;
  for (std::size_t old = 0, known = 0;; old = known, known = result.facts.size()) {
    std::size_t choicesInAll = 0;
    for (const Rule& rule : grammar.rules) {
      std::vector<std::vector<std::size_t>> choices{{}};
      for (const NonterminalId child : rule.children) {
        std::vector<std::vector<std::size_t>> longer;
        for (std::size_t fact = 0; fact < known; ++fact) {
          if (result.facts[fact].first != child) continue;
          for (const auto& choice : choices) longer.emplace_back(choice).push_back(fact);
          if (choicesInAll + longer.size() > kMostInstances) return std::nullopt;
        }
        choices = std::move(longer);
      }
      choicesInAll += choices.size();
      for (const auto& premises : choices) {
        const auto isOld = [&](std::size_t fact) { return fact < old; };
        if (known > 0 && std::all_of(premises.begin(), premises.end(), isOld)) continue;
        const auto [entry, isNew] = ids.emplace(instantiate(rule, result.facts, premises, within), ids.size());
        if (isNew) result.facts.push_back(entry->first);
        result.instances.push_back({entry->second, premises, rule.weight});
      }
    }
    if (result.facts.size() == known) return result;
  }
}

// For each fact, `combine` over the values of all derivations of at most this height.
template <class Combine>
std::vector<double> upToHeight(const Saturation& saturation, int height, bool weighted, Combine combine) {
  std::vector<double> values(saturation.facts.size());
  for (int round = 0; round < height; ++round) {
    std::vector<double> next(values.size());
    for (const Instance& instance : saturation.instances) {
      double product = weighted ? instance.weight : 1;
      for (const std::size_t premise : instance.premises) {
        product = product == 0 || values[premise] == 0 ? 0 : product * values[premise];
      }
      next[instance.fact] = combine(next[instance.fact], product);
    }
    if (next == values) break;
    values = std::move(next);
  }
  return values;
}

// A fact has finitely many derivations once all premises of all its instances have.
std::vector<bool> finiteFacts(const Saturation& saturation) {
  std::vector<bool> finite(saturation.facts.size());
  while (true) {
    std::vector<bool> next(finite.size(), true);
    for (const Instance& instance : saturation.instances) {
      for (const std::size_t premise : instance.premises) next[instance.fact] = next[instance.fact] && finite[premise];
    }
    if (next == finite) return finite;
    finite = std::move(next);
  }
}

std::optional<double> settled(double earlier, double later) {
  return std::isfinite(later) && later - earlier <= 1e-10 * later ? std::optional(later) : std::nullopt;
}

std::optional<Language> languageWithin(const Grammar& grammar, const Bound& within) {
  const auto saturation = saturate(grammar, within);
  if (!saturation) return std::nullopt;
  const auto larger = [](double a, double b) { return std::max(a, b); };
  const auto finite = finiteFacts(*saturation);
  const auto counts = upToHeight(*saturation, 2 * kRounds, false, std::plus<>());
  const std::array totals{upToHeight(*saturation, kRounds, true, std::plus<>()),
                          upToHeight(*saturation, 2 * kRounds, true, std::plus<>())};
  const std::array bests{upToHeight(*saturation, kRounds, true, larger),
                         upToHeight(*saturation, 2 * kRounds, true, larger)};
  Language language;
  for (std::size_t id = 0; id < saturation->facts.size(); ++id) {
    const auto& [head, values] = saturation->facts[id];
    if (head != grammar.start || std::count(values.begin(), values.end(), std::nullopt) > 0) continue;
    Sentence sentence;
    for (std::size_t tape = 0; tape < values.size(); ++tape) {
      for (const WordId word : *values[tape]) sentence[tape].push_back(grammar.words[word]);
    }
    language[sentence] = {finite[id] ? counts[id] : std::numeric_limits<double>::infinity(),
                          settled(totals[0][id], totals[1][id]), settled(bests[0][id], bests[1][id])};
  }
  return language;
}

}  // namespace

std::optional<Language> naiveLanguage(const Grammar& grammar, std::size_t maxLength) {
  return languageWithin(grammar, [&](const std::vector<WordId>& words) { return words.size() <= maxLength; });
}

std::optional<Language> naiveSubstrings(const Grammar& grammar, const std::vector<WordId>& input) {
  return languageWithin(grammar, [&](const std::vector<WordId>& words) {
    return std::search(input.begin(), input.end(), words.begin(), words.end()) != input.end();
  });
}

std::vector<NaiveRun> naiveRuns(const Sst& sst, const std::vector<std::string>& input) {
  using Contents = std::vector<std::pair<WordId, std::uint32_t>>;
  struct Configuration {
    StateId state;
    std::vector<Contents> registers;
    double weight;
  };
  std::vector<Configuration> configurations{{sst.start, std::vector<Contents>(sst.registers.size()), 1}};
  for (std::uint32_t position = 0; position < input.size(); ++position) {
    std::vector<Configuration> next;
    for (const Configuration& old : configurations) {
      for (const Sst::Transition& transition : sst.transitions) {
        if (transition.from != old.state || sst.words[transition.word] != input[position]) continue;
        next.push_back({transition.to, {}, old.weight * transition.weight});
        for (const Component& component : transition.assignment) {
          Contents& contents = next.back().registers.emplace_back();
          for (const Piece piece : component) {
            const Contents part = piece.isWord() ? Contents{{piece.index, position + 1}} : old.registers[piece.index];
            contents.insert(contents.end(), part.begin(), part.end());
          }
        }
      }
    }
    configurations = std::move(next);
  }
  std::vector<NaiveRun> runs;
  for (const Configuration& last : configurations) {
    if (std::none_of(sst.finals.begin(), sst.finals.end(), [&](auto f) { return f.state == last.state; })) continue;
    NaiveRun& run = runs.emplace_back(NaiveRun{.weight = last.weight});
    for (const auto& [word, origin] : last.registers[sst.output]) {
      run.output.push_back(sst.words[word]);
      run.origins.push_back(origin);
    }
  }
  return runs;
}

std::vector<std::vector<std::string>> allStrings(const std::vector<std::string>& alphabet, std::size_t maxLength) {
  std::vector<std::vector<std::string>> strings{{}};
  for (std::size_t i = 0; i < strings.size() && strings[i].size() < maxLength; ++i) {
    for (const std::string& word : alphabet) {
      strings.push_back(strings[i]);
      strings.back().push_back(word);
    }
  }
  return strings;
}

}  // namespace zipwood::test
