#include "exercise/readings.hpp"

#include <algorithm>
#include <numeric>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "exercise/difference.hpp"
#include "exercise/fresh_nodes.hpp"
#include "exercise/spectrum.hpp"
#include "transfer/element_text.hpp"
#include "transfer/transfer.hpp"

namespace zipwood::exercise {
namespace {

// Two forests over one alphabet of keys, with some of the keys switched off.
class SpectrumPair {
 public:
  SpectrumPair(std::array<const Forest*, 2> forests, const std::array<std::vector<std::string>, 2>& keys)
      : forests_(forests) {
    for (const std::uint32_t side : {0, 1}) {
      for (const std::string& key : keys[side]) variables_[side].push_back(keys_.intern(key));
    }
    dropped_.resize(keys_.size());
  }

  [[nodiscard]] const std::vector<std::string>& keys() const { return keys_.texts(); }

  [[nodiscard]] Spectrum spectrum(std::uint32_t side) const {
    std::vector<std::uint32_t> variables = variables_[side];
    for (std::uint32_t& variable : variables) variable = dropped_[variable] ? kNone : variable;
    return spectrumOf(*forests_[side], variables);
  }

  // Drops every key without which they still differ at this size. What is left spells a reading that they differ on.
  std::vector<std::string> narrow(std::size_t size) {
    std::vector<std::string> needed;
    for (std::uint32_t key = keys_.size(); key-- > 0;) {
      dropped_[key] = true;
      if (spectrum(0).at(size) != spectrum(1).at(size)) continue;
      dropped_[key] = false;
      needed.push_back(keys_[key]);
    }
    return needed;
  }

 private:
  std::array<const Forest*, 2> forests_;
  SymbolTable keys_;
  std::array<std::vector<std::uint32_t>, 2> variables_;
  std::vector<bool> dropped_;
};

// Elements are parted by spaces or commas outside brackets and quotes.
std::vector<std::string> splitIntoElements(const std::string& text) {
  std::vector<std::string> parts(1);
  bool inBrackets = false;
  bool inQuotes = false;
  for (std::size_t at = 0, next = 0; at < text.size(); at = next) {
    spend();
    const char32_t c = nextCodePoint(text, next);
    if (inQuotes && c == '\\' && next < text.size()) nextCodePoint(text, next);
    inQuotes = inQuotes != (c == '"');
    if (!inQuotes && (c == '(' || c == ')')) inBrackets = c == '(';
    if (inQuotes || inBrackets || !(c == ',' || isSpace(c))) {
      parts.back().append(text, at, next - at);
    } else {
      parts.emplace_back();
    }
  }
  std::erase(parts, "");
  return parts;
}

}  // namespace

Packed readReading(const std::string& text) {
  Packed packed{.grammar = {.nonterminals = {{"S"}}, .rules = {{0, {}, std::vector<Component>(1)}}}};
  for (const std::string& part : splitIntoElements(text)) {
    const std::size_t known = packed.elements.size();
    const WordId word = packed.intern(transfer::readElement(part));
    packed.grammar.rules[0].components[0].push_back(Piece::word(word));
    packed.repeats = packed.repeats || word < known;
  }
  return packed;
}

ReadingSet::ReadingSet(const Packed& source, const TransferRules* rules) {
  if (rules == nullptr) {
    forest_ = forestOf(source.grammar);
    elements_ = source.elements;
    return;
  }
  if (source.repeats) throw InputError("A source reading holds each element once, and this source repeats one.");
  transfer::Result result = transfer::run(*rules, std::make_shared<const Packed>(source));
  forest_ = std::move(result.target);
  elements_ = std::move(result.targetElements);
  named_ = namedNodes(source, *rules);
  for (const auto& fired : result.fired) {
    std::vector<std::string>& texts = consumed_.emplace_back();
    for (const transfer::GroundId id : fired) {
      spend(result.grounding.rules[id].left.size());
      for (const WordId element : result.grounding.rules[id].left) texts.push_back(source.grammar.words[element]);
    }
  }
}

// Beside a target, a packed block is taken for a printed target, and has fresh nodes too.
std::vector<std::string> ReadingSet::keys(const ReadingSet& comparedWith) const {
  const auto& named = named_ ? named_ : comparedWith.named_;
  return elementKeys(elements_, named ? &*named : nullptr);
}

bool ReadingSet::holds(const Packed& reading) const {
  const std::vector<std::string> wanted = ReadingSet(reading, nullptr).keys(*this);
  const Alphabet alphabet(wanted);
  std::string code;
  const Component& pieces = reading.grammar.rules[0].components[0];
  for (const Piece piece : pieces) code += alphabet.letterOf(wanted[piece.index]);
  alphabet.sortLetters(code);
  const auto size = static_cast<double>(pieces.size());
  Layers layers(forest_, keys(*this), alphabet, {.maxLength = size, .unordered = true});
  while (layers.nextLength() < size) layers.take(layers.nextLength());
  const std::vector<std::string> codes = layers.take(size);
  return std::binary_search(codes.begin(), codes.end(), code);
}

Example ReadingSet::exampleOf(const Layers& layers, const std::string& code) const {
  std::vector<std::string> reading;
  std::vector<std::string> source;
  for (const RuleId rule : layers.rulesOf(code)) {
    for (const Piece piece : forest_.grammar->component(rule, 0)) {
      if (piece.isWord()) reading.push_back(elementText(elements_[piece.index]));
    }
    if (rule < consumed_.size()) source.insert(source.end(), consumed_[rule].begin(), consumed_[rule].end());
  }
  std::sort(reading.begin(), reading.end());
  std::sort(source.begin(), source.end());
  return {.input = joined(reading, " "), .reading = reading, .source = named_ ? std::optional(source) : std::nullopt};
}

// The spectra point to a reading that the two derive unequally often. That is a counterexample unless both do derive
// it, and only then are the readings listed.
std::optional<std::pair<Example, bool>> ReadingSet::firstDifference(const ReadingSet& other, double maxSize,
                                                                    double& checked) const {
  const std::array bothKeys{keys(other), other.keys(*this)};
  SpectrumPair pair({&forest_, &other.forest_}, bothKeys);
  const std::array spectra{pair.spectrum(0), pair.spectrum(1)};
  const std::optional<std::size_t> size = firstMismatch(spectra[0], spectra[1]);
  for (const bool narrowed : {true, false}) {
    if (!size || static_cast<double>(*size) > maxSize) break;
    checked = static_cast<double>(*size) - 1;
    const Alphabet alphabet(narrowed ? pair.narrow(*size) : pair.keys());
    const LayerOptions options{narrowed ? static_cast<double>(*size) : maxSize, true, 1, true};
    Layers mine(forest_, bothKeys[0], alphabet, options);
    Layers theirs(other.forest_, bothKeys[1], alphabet, options);
    if (const auto found = exercise::firstDifference(mine, theirs, checked)) {
      return std::pair(found->inFirst ? exampleOf(mine, found->code) : other.exampleOf(theirs, found->code),
                       found->inFirst);
    }
  }
  checked = static_cast<double>(std::max(spectra[0].end(), spectra[1].end())) - 1;
  return std::nullopt;
}

std::optional<Example> ReadingSet::firstAmbiguous(double maxSize, double& checked) const {
  const std::vector<std::string> words = keys(*this);
  const Alphabet alphabet(words);
  Layers layers(forest_, words, alphabet, {maxSize, true, 2, true});
  const std::optional<std::string> code = firstRepeated(layers, checked);
  return code ? std::optional(exampleOf(layers, *code)) : std::nullopt;
}

}  // namespace zipwood::exercise
