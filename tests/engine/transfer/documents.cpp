#include "transfer/documents.hpp"

#include <algorithm>
#include <fstream>
#include <random>
#include <sstream>

#include "core/text.hpp"

namespace zipwood::test {
namespace {

using Texts = std::vector<std::string>;

// The standard's distributions and shuffle differ between libraries, and the generator does not.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : generator_(seed) {}

  std::size_t below(std::size_t bound) { return generator_() % bound; }
  const std::string& oneOf(const Texts& texts) { return texts[below(texts.size())]; }

  void shuffle(Texts& texts) {
    for (std::size_t i = texts.size(); i > 1; --i) std::swap(texts[i - 1], texts[below(i)]);
  }

 private:
  std::mt19937 generator_;
};

std::string term(const std::string& label, const std::vector<std::uint32_t>& nodes) {
  Texts arguments;
  arguments.reserve(nodes.size());
  for (const std::uint32_t node : nodes) arguments.push_back(std::to_string(node));
  return elementText({label, arguments});
}

std::string weightText(Dice& dice) { return dice.oneOf({"", "", "", "", " [0.5]", " [3]"}); }

// Rules for N0 and below. Each alternative deals the allowed elements out among its items, so none can occur twice.
std::string randomSource(Dice& dice, const Texts& elements, std::size_t nonterminals) {
  std::vector<Texts> allowed{elements};
  std::string text;
  for (std::size_t head = 0; head < allowed.size(); ++head) {
    for (std::size_t alternatives = 1 + dice.below(3); alternatives > 0; --alternatives) {
      const std::size_t children = allowed.size() < nonterminals ? dice.below(4) : 0;
      std::vector<Texts> shares(children + 2);
      for (const std::string& element : allowed[head]) shares[dice.below(shares.size())].push_back(element);
      Texts items = shares[children];
      for (std::size_t child = 0; child < children; ++child) {
        std::sort(shares[child].begin(), shares[child].end());
        auto id = std::find(allowed.begin() + static_cast<std::ptrdiff_t>(head) + 1, allowed.end(), shares[child]);
        if (id == allowed.end()) id = allowed.insert(id, shares[child]);
        items.push_back("N" + std::to_string(id - allowed.begin()));
      }
      dice.shuffle(items);
      text += "N" + std::to_string(head) + " -> " + joined(items, " ") + weightText(dice) + "\n";
    }
  }
  return text;
}

std::string randomRule(Dice& dice) {
  Texts bound{"1"};
  std::string text;
  for (std::size_t patterns = 1 + dice.below(3); patterns > 0; --patterns) {
    Element pattern{dice.oneOf({"e", "e", "f", "g"})};
    for (int arity = pattern.label == "e" ? 2 : 1; arity > 0; --arity) {
      bound.push_back(pattern.arguments.emplace_back(dice.oneOf({"X", "X", "Y", "Y", "Z", "2"})));
    }
    text += elementText(pattern) + " ";
  }
  text += "->";
  for (std::size_t patterns = dice.below(3); patterns > 0; --patterns) {
    text += " " + elementText({dice.oneOf({"p", "q", "f"}), {dice.oneOf(bound)}});
  }
  return text + weightText(dice) + "\n";
}

// Phrase k has its preposition at 10k, its adjective at 10k + 1 and its noun at 10k + 2. The object is phrase 0.
std::string nounPhrase(std::uint32_t k) {
  std::string noun = term(Texts{"light", "hill", "telescope"}[k % 3], {10 * k + 2});
  if (k % 3 != 0) return noun;
  return "A" + std::to_string(k) + " " + noun + " " + term("mod", {10 * k + 2, 10 * k + 1});
}

}  // namespace

report::Transfer transferOf(const std::string& document, const report::TransferQuery& query) {
  return report::runTransfer(report::OpenDocument(document), query);
}

std::string galleryDocument(const std::string& name) {
  std::ostringstream text;
  text << std::ifstream(std::string(ZIPWOOD_GRAMMARS) + "/" + name).rdbuf();
  return text.str();
}

std::string randomDocument(std::uint32_t seed) {
  Dice dice(seed);
  std::string text = "packed P\n" + randomSource(dice,
                                                 {"e(1,1)", "e(1,2)", "e(1,3)", "e(2,1)", "e(2,3)", "e(3,2)", "f(1)",
                                                  "f(2)", "f(3)", "f(1,2)", "g(1)", "g(2)", "g(3)"},
                                                 1 + dice.below(10));
  text += "transfer T\n";
  for (std::size_t rules = 1 + dice.below(5); rules > 0; --rules) text += randomRule(dice);
  for (const char* rule : {"keep e\n", "keep f [2]\n", "f(X) -> p(X)\n", "g(X) -> q(X)\n"}) {
    if (dice.below(4) > 0) text += rule;
  }
  return text;
}

std::string randomWideDocument(std::uint32_t seed) {
  constexpr std::uint32_t kPairs = 8;
  Dice dice(seed);
  std::string text = "packed P\nS -> Na0 Nb0 | Na1 Nb0 c\n";
  for (const std::string label : {"a", "b"}) {
    for (std::uint32_t i = 0; i < kPairs; ++i) {
      const std::string head = "N" + label + std::to_string(i) + " -> ";
      const std::string next = i + 1 < kPairs ? " N" + label + std::to_string(i + 1) : "";
      text.append(head).append(term(label, {i})).append(next).append(weightText(dice)).append("\n");
      if (dice.below(4) == 0) text.append(head).append(dice.oneOf({"", next})).append("\n");
    }
  }
  return text + "transfer T\na(X) b(X) -> p\nkeep c\n" +
         dice.oneOf({"a(X) -> q\nb(X) -> r\n", "a(X) -> q\nb(X) -> r\n", "a(X) -> q\n"}) +
         dice.oneOf({"", "a(1) a(5) b(2) -> s\n", "c b(X) -> t\n", "a(0) b(X) -> u\n"});
}

std::string randomLatticeDocument(std::uint32_t seed) {
  constexpr std::uint32_t kLevels = 8;
  Dice dice(seed);
  // An arc carries only what belongs to the levels that it passes, so no element can occur twice.
  const auto load = [&](std::uint32_t level) {
    const std::string element = term(level < kLevels / 2 ? "a" : "b", {level % (kLevels / 2)});
    return dice.oneOf({"", element, element, term("c", {level}), "C" + std::to_string(level)}) + " ";
  };
  const auto node = [&](std::size_t level, const std::string& track) {
    return level < kLevels ? "N" + std::to_string(level) + track : "";
  };
  std::string text = "packed P\nS -> N0x " + dice.oneOf({"", "| N2y", "d | N1y", "| N1x | N3y | N4x"}) + "\n";
  for (std::uint32_t level = 0; level < kLevels; ++level) {
    text += "C" + std::to_string(level) + " -> " + term("c", {level}) + " | ε\n";
    for (const std::string track : {"x", "y"}) {
      for (std::size_t arcs = 1 + dice.below(2); arcs > 0; --arcs) {
        const std::uint32_t length = dice.below(4) > 0 ? 1 : dice.below(4) > 0 ? 2 : kLevels;
        text += node(level, track) + " -> ";
        text += load(level);
        if (length > 1 && level + 1 < kLevels) text += load(level + 1);
        text += node(level + length, dice.oneOf({"x", "y"}));
        text += weightText(dice) + "\n";
      }
    }
  }
  text += "transfer T\na(X) b(X) -> p(X) [2]\nkeep a c d\n";
  text += dice.oneOf({"keep b\n", "keep b\n", "b(0) -> q\nb(2) ->\n"});
  return text + dice.oneOf({"c(X) b(X) -> r\n", "a(0) c(X) b(3) -> s\n", "d c(X) -> t\nc(1) c(6) -> u\n"});
}

std::string sentenceDocument(std::uint32_t phrases) {
  constexpr std::uint32_t kVerb = 5;
  std::ostringstream text;
  text << "packed P\nS -> Subject VP" << phrases << " arg1(5,4)\nSubject -> i(4)\nV -> see(5) | saw(5)\n";
  for (std::uint32_t last = 0; last <= phrases; ++last) {
    const std::uint32_t adjective = 10 * last + 1;
    if (last % 3 == 0) text << 'A' << last << " -> green1(" << adjective << ") | green2(" << adjective << ")\n";
    if (last > 0) text << "Prep" << last << " -> " << term(last % 3 == 2 ? "with" : "on", {10 * last}) << '\n';
    text << "NP" << last << '_' << last << " -> " << nounPhrase(last) << '\n';
    text << "VP" << last << " -> V NP0_" << last << " arg2(5,2)\n";
    for (std::uint32_t k = 1; k <= last; ++k) {
      const std::string phrase = "PP" + std::to_string(k) + '_' + std::to_string(last);
      text << phrase << " -> Prep" << k << " NP" << k << '_' << last << ' ' << term("arg2", {10 * k, 10 * k + 2})
           << '\n';
      text << "VP" << last << " -> VP" << k - 1 << ' ' << phrase << ' ' << term("mod", {kVerb, 10 * k}) << '\n';
      for (std::uint32_t first = 0; first < k; ++first) {
        text << "NP" << first << '_' << last << " -> NP" << first << '_' << k - 1 << ' ' << phrase << ' '
             << term("mod", {10 * first + 2, 10 * k}) << '\n';
      }
    }
  }
  text << R"(transfer T
    light(X) mod(X,Y) green1(Y) -> feu(X) mod(X,Y) vert(Y)
    see(E) mod(E,P) with(P) arg2(P,X) telescope(X) -> observer(E) mod(E,P) à(P) arg2(P,X) lunette(X)
    light(X) mod(X,P) on(P) -> phare(X) mod(X,P) de(P)
    keep i see saw green1 green2 light hill telescope on with arg1 arg2 mod
  )";
  return text.str();
}

std::string matchingDocument(std::uint32_t vertices, const Links& links) {
  Texts items;
  for (std::uint32_t vertex = 0; vertex < vertices; ++vertex) items.push_back(term("w", {vertex}));
  for (const auto& [from, to] : links) items.push_back(term("next", {from, to}));
  Dice(vertices).shuffle(items);
  return "packed P\nS -> " + joined(items, " ") +
         "\ntransfer T\nw(X) -> one(X)\nw(X) next(X,Y) w(Y) -> two(X,Y)\nnext(X,Y) -> ε\n";
}

}  // namespace zipwood::test
