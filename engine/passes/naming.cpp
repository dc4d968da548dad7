#include "passes/naming.hpp"

#include "core/budget.hpp"

namespace zipwood::passes {
namespace {

// a … z, aa, ab, …
std::string lettersOf(std::uint32_t serial) {
  constexpr std::uint32_t kLetters = 26;
  std::string letters;
  for (; serial > 0; serial = (serial - 1) / kLetters) {
    letters.insert(letters.begin(), static_cast<char>('a' + (serial - 1) % kLetters));
  }
  return letters;
}

}  // namespace

std::string versionOf(const Variant& variant) {
  return variant.pass == 0 ? "" : std::to_string(variant.pass) + lettersOf(variant.serial);
}

Naming::Naming(const Grammar& source) : source_(&source) {
  for (const Nonterminal& nonterminal : source.nonterminals) {
    for (; nonterminal.name.find(mark_) != std::string::npos; mark_ += '^') spend(nonterminal.name.size());
  }
}

std::string Naming::of(const Variant& variant) const {
  const std::string& stem = source_->nonterminals[variant.stem].name;
  return variant.pass == 0 ? stem : stem + mark_ + versionOf(variant);
}

std::string Naming::ofHelper(const std::string& stem, std::uint32_t serial) const {
  return stem + mark_ + lettersOf(serial);
}

}  // namespace zipwood::passes
