// Writes blocks in the Zipwood notation. What is printed reads back with the same meaning: words are quoted where they
// would be mistaken for something else, and variables are named apart from words.
//
// A block's rules are numbered as its Grammar's rules, its Sst's transitions or its TransferRules' rules are.
#pragma once

#include <string>
#include <vector>

#include "core/document.hpp"

namespace zipwood {

struct PrintedBlock {
  std::string text;         // ends with a line break
  std::vector<Span> rules;  // where each rule stands in `text`
};

PrintedBlock printBlock(const Block& block);

// The same for a block that holds only the first of its rules, and so is for showing rather than for reading back.
PrintedBlock printExcerpt(const Block& block);

// Each rule alone on one line, without its comment: "S -> a S b [0.5]", "q -> r : a/x ..", "final q".
std::vector<std::string> ruleTexts(const Block& block);

// What each rule does, as a state diagram labels its arrow: "a/x .. b/y", "a { r := r a }". The block is a machine or a
// linear grammar, whose rules are then shown as a zipper's.
std::vector<std::string> transitionLabels(const Block& block);

// The names that a rule's variables have in tuple form, by child and then by component. The block holds a Grammar.
std::vector<std::vector<std::string>> variableNames(const Block& block, RuleId rule);

}  // namespace zipwood
