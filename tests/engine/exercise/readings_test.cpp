// Comparison of packed, transfer and analysis blocks.
#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <random>

#include "core/text.hpp"
#include "report/exercise.hpp"

namespace zipwood::test {
namespace {

using Reading = std::vector<std::string>;
using Rules = std::vector<std::vector<Reading>>;  // by nonterminal; an item is an element, or a later one's number

Rules randomRules(std::mt19937& random) {
  Rules rules(4);
  for (std::size_t head = 0; head < rules.size(); ++head) {
    rules[head].resize(1 + random() % 3);
    for (Reading& items : rules[head]) {
      for (std::size_t count = random() % 4; count > 0; --count) {
        const std::size_t child = head + 1 + random() % 4;
        items.push_back(child < rules.size() ? std::to_string(child)
                                             : std::string(1, static_cast<char>('a' + random() % 4)));
      }
    }
    std::sort(rules[head].begin(), rules[head].end());
    rules[head].erase(std::unique(rules[head].begin(), rules[head].end()), rules[head].end());
  }
  return rules;
}

std::string textOf(const Rules& rules) {
  std::string text = "packed P\nrepeats\n";
  for (std::size_t head = 0; head < rules.size(); ++head) {
    for (const Reading& items : rules[head]) text += std::to_string(head) + " -> " + joined(items, " ") + '\n';
  }
  return text;
}

// Every reading, with its number of derivations.
std::map<Reading, double> naiveReadings(const Rules& rules) {
  std::vector<std::map<Reading, double>> all(rules.size());
  for (std::size_t head = rules.size(); head-- > 0;) {
    for (const Reading& items : rules[head]) {
      std::map<Reading, double> partial{{{}, 1}};
      for (const std::string& item : items) {
        const auto parts = item[0] < 'a' ? all[std::stoul(item)] : std::map<Reading, double>{{{item}, 1}};
        std::map<Reading, double> longer;
        for (const auto& [left, ways] : partial) {
          for (const auto& [right, more] : parts) {
            Reading both;
            std::merge(left.begin(), left.end(), right.begin(), right.end(), std::back_inserter(both));
            longer[both] += ways * more;
          }
        }
        partial = std::move(longer);
      }
      for (const auto& [reading, ways] : partial) all[head][reading] += ways;
    }
  }
  return all[0];
}

exercise::Comparison compared(const std::string& text, const report::CompareQuery& query = {}) {
  return report::compare(report::OpenDocument(text), query);
}

const std::string kPhrases = "packed P\nS -> A big(1) | A small(1)\nA -> cat(2) | dog(2)\n";

}  // namespace

TEST_CASE("a smallest reading that one packed block lacks is found, however often each is derived") {
  std::array<std::size_t, 3> outcomes{};  // differing; equal; equal but for the counts
  for (std::uint32_t seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const Rules first = randomRules(random);
    Rules second = first;
    auto& changed = second[random() % second.size()];
    Reading reversed(changed[0].rbegin(), changed[0].rend());
    if (seed % 2 == 0 && std::count(changed.begin(), changed.end(), reversed) == 0) changed.push_back(reversed);
    if (seed % 4 != 0 && changed.size() > 1) changed.erase(changed.begin() + 1);
    const std::array sides{naiveReadings(first), naiveReadings(second)};
    std::size_t smallest = kNone;
    std::size_t smallestAmbiguous = kNone;
    for (const std::uint32_t side : {0, 1}) {
      for (const auto& [reading, ways] : sides[side]) {
        if (!sides[1 - side].contains(reading)) smallest = std::min(smallest, reading.size());
        if (side == 0 && ways > 1) smallestAmbiguous = std::min(smallestAmbiguous, reading.size());
      }
    }
    const exercise::Comparison found = compared(textOf(first), {.other = textOf(second)});
    REQUIRE(found.equal == (smallest == kNone));
    ++outcomes[smallest != kNone ? 0 : sides[0] == sides[1] ? 1 : 2];
    if (found.counterexample) {
      const Reading reading = found.counterexample->reading.value_or(Reading());
      CHECK(reading.size() == smallest);
      CHECK(sides[0].contains(reading) == (found.counterexample->in == "first"));
      CHECK(sides[1].contains(reading) == (found.counterexample->in == "second"));
    }
    const auto witness = report::ambiguity(report::OpenDocument(textOf(first)), {}).witness;
    REQUIRE(witness.has_value() == (smallestAmbiguous != kNone));
    if (witness) CHECK(sides[0].at(splitAtSpaces(witness->input)) > 1);
    if (witness) CHECK(splitAtSpaces(witness->input).size() == smallestAmbiguous);
  }
  for (const std::size_t count : outcomes) CHECK(count > 20);
}

TEST_CASE("one missing reading among 2^100 is found") {
  std::string all = "packed All\nS ->";
  std::string choices;
  std::string allButOne = "packed AllButOne\n";
  Reading missing;
  for (int i = 0; i < 100; ++i) {
    const std::string n = std::to_string(i);
    const std::string next = std::to_string(i + 1);
    all += " C" + n;
    choices += joined({"C", n, " -> a(", n, ") | b(", n, ")\n"}, "");
    allButOne += joined({"N", n, " -> a(", n, ") F", next, "\nF", n, " -> C", n, " F", next, "\n"}, "");
    if (i < 99) allButOne += joined({"N", n, " -> b(", n, ") N", next, "\n"}, "");
    missing.push_back("b(" + n + ")");
  }
  std::sort(missing.begin(), missing.end());
  const std::string text = all + '\n' + choices + allButOne + "F100 -> ε\n" + choices;
  CHECK(compared(text).counterexample.value_or(exercise::Counterexample()).reading == missing);
  CHECK(compared(text + "start F0").equal == true);
  CHECK(compared(text + "start F0").checkedLength == 100);
  CHECK(compared(text, {.maxLength = 99}).equal == true);
}

TEST_CASE("transfer blocks are compared by their targets") {
  const std::string rules =
      "transfer A\nkeep cat dog\nbig(X) -> grand(X)\nsmall(X) -> petit(X)\ntransfer B\nkeep cat dog\nbig(X) -> "
      "grand(X)\n";
  CHECK(compared(kPhrases + rules + "small(X) cat(Y) -> petit(X) cat(Y)\nsmall(X) dog(Y) -> dog(Y) petit(X)").equal ==
        true);
  const auto found = compared(kPhrases + rules + "small(X) cat(Y) -> petit(X) cat(Y)").counterexample;
  CHECK(found.value_or(exercise::Counterexample()).input == "dog(2) petit(1)");
  CHECK(found.value_or(exercise::Counterexample()).source == Reading{"dog(2)", "small(1)"});
}

TEST_CASE("the names of fresh nodes make no difference, but what they link does") {
  const std::string first = kPhrases + "transfer A\nkeep cat dog\nbig(X) -> f(X,N) g(N,M) h(M)\nsmall(X) -> f(X,N)\n";
  const std::string second = "transfer B\nkeep cat dog\nsmall(X) -> f(X,K)\n";
  CHECK(compared(first + second + "big(X) -> h(P) g(Q,P) f(X,Q)").equal == true);
  CHECK(compared(first + second + "big(X) -> h(Q) g(Q,P) f(X,Q)").equal == false);
  CHECK(compared(first + second + "big(X) -> h(P) g(Q,P) f(X,R)").equal == false);
  const std::string printed = "packed T\nS -> A f(1,n7) | A f(1,n2) g(n2,n1) h(n1)\nA -> cat(2) | dog(2)";
  CHECK(compared(first, {.other = printed}).equal == true);
}

TEST_CASE("analysis blocks are compared sentence by sentence") {
  const std::string lexicon = "N(X) -> cats@X { cat(X) } | dogs@X { dog(X) }\n";
  const std::string left = "analysis Left\nS(X) -> N(X) | S(X) and N(Y) { and(X,Y) }\n" + lexicon;
  const std::string right = "analysis Right\nS(X) -> N(X) | N(X) and S(Y) { and(X,Y) }\n" + lexicon;
  CHECK(compared(left + right, {.maxLength = 4}).equal == true);
  CHECK(compared(left + right).counterexample.value_or(exercise::Counterexample()).sentence ==
        "cats and cats and cats");
  CHECK(compared(left + right, {.sentence = "dogs and cats"}).equal == true);
  CHECK(compared(left + right, {.sentence = "dogs and cats and dogs"}).equal == false);
  CHECK(compared(left + "analysis Cats\nS(X) -> cats@X { cat(X) }").message ==
        "Left gives “dogs” the reading “dog(1)”, unlike Cats. Nothing shorter tells them apart.");
}

}  // namespace zipwood::test
