// A fresh node belongs to one firing of one rule, so the elements that fresh nodes link form small groups, and a
// reading has all of a group or none. Each group is written with its nodes numbered in the way that sorts first.
#include "exercise/fresh_nodes.hpp"

#include <algorithm>
#include <numeric>

#include "core/budget.hpp"
#include "core/text.hpp"

namespace zipwood::exercise {
namespace {

// A group with more fresh nodes is numbered as it is written.
constexpr std::size_t kMostPermutedNodes = 7;

bool looksFresh(const std::string& node) {
  return node.size() > 1 && node[0] == 'n' && node.find_first_not_of("0123456789", 1) == std::string::npos;
}

std::vector<std::string> canonicalTexts(const std::vector<Element>& group, const SymbolTable& nodes) {
  std::vector<std::uint32_t> numbers(nodes.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  std::vector<std::string> best;
  std::string least;
  do {
    std::vector<std::string> texts;
    for (Element element : group) {
      spend(16);
      for (std::string& node : element.arguments) {
        // No written node holds a line break.
        if (const std::uint32_t id = nodes.find(node); id != kNone) node = '\n' + std::to_string(numbers[id]);
      }
      texts.push_back(elementText(element));
    }
    std::vector<std::string> sorted = texts;
    std::sort(sorted.begin(), sorted.end());
    if (std::string whole = joined(sorted, "\r"); best.empty() || whole < least) {
      least = std::move(whole);
      best = std::move(texts);
    }
  } while (nodes.size() <= kMostPermutedNodes && std::next_permutation(numbers.begin(), numbers.end()));
  for (std::string& text : best) text += '\r' + least;
  return best;
}

}  // namespace

SymbolTable namedNodes(const Packed& source, const TransferRules& rules) {
  SymbolTable named;
  for (const Element& element : source.elements) {
    spend(element.arguments.size());
    for (const std::string& node : element.arguments) named.intern(node);
  }
  for (const TransferRule& rule : rules.rules) {
    for (const ElementPattern& pattern : rule.right) {
      spend(pattern.arguments.size());
      for (const auto& argument : pattern.arguments) named.intern(argument.text);
    }
  }
  return named;
}

std::vector<std::string> elementKeys(const std::vector<Element>& elements, const SymbolTable* named) {
  std::vector<std::string> keys;
  SymbolTable fresh;
  std::vector<std::vector<WordId>> holders;  // by fresh node
  for (const Element& element : elements) {
    spend(4);
    for (const std::string& node : element.arguments) {
      if (named == nullptr || !looksFresh(node) || named->find(node) != kNone) continue;
      const std::uint32_t id = fresh.intern(node);
      holders.resize(fresh.size());
      holders[id].push_back(sizeOf(keys));
    }
    keys.push_back(elementText(element));
  }

  std::vector<bool> grouped(elements.size());
  for (const std::string& first : fresh.texts()) {
    SymbolTable nodes;
    nodes.intern(first);
    std::vector<WordId> members;
    std::vector<Element> group;
    for (std::uint32_t next = 0; next < nodes.size(); ++next) {
      for (const WordId id : holders[fresh.find(nodes[next])]) {
        spend(4);
        if (grouped[id]) continue;
        grouped[id] = true;
        members.push_back(id);
        for (const std::string& node : group.emplace_back(elements[id]).arguments) {
          if (fresh.find(node) != kNone) nodes.intern(node);
        }
      }
    }
    std::vector<std::string> texts = canonicalTexts(group, nodes);
    for (std::size_t i = 0; i < members.size(); ++i) keys[members[i]] = std::move(texts[i]);
  }
  return keys;
}

}  // namespace zipwood::exercise
