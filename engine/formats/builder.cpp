#include "formats/builder.hpp"

#include <utility>

#include "core/budget.hpp"
#include "core/text.hpp"
#include "notation/rule_list.hpp"

namespace zipwood::formats {

NonterminalId Builder::nonterminal(std::string_view name) {
  spend();
  const NonterminalId id = names_.intern(normalized(name));
  if (id == grammar_.nonterminals.size()) grammar_.nonterminals.push_back({names_[id], {1, grammar_.tapes - 1}});
  return id;
}

NonterminalId Builder::find(std::string_view name) const { return names_.find(normalized(name)); }

NonterminalId Builder::fresh(const std::string& stem) {
  const NonterminalId rival = find(stem);
  lastSuffix_.resize(names_.size());
  std::string name = stem;
  while (find(name) != kNone) name = stem + '_' + std::to_string(++lastSuffix_[rival]);
  return nonterminal(name);
}

void Builder::appendWords(std::string_view quoted, Component& component) {
  for (const std::string_view text : fieldsOf(quoted)) component.push_back(word(text));
}

const Rule* Builder::twinOf(const Rule& rule) const {
  const auto found = known_.find(notation::Duplicates::keyOf(rule));
  return found == known_.end() ? nullptr : &grammar_.rules[found->second];
}

void Builder::add(Rule rule, std::string_view written) {
  std::vector<std::uint32_t> key = notation::Duplicates::keyOf(rule);
  spend(key.size());
  if (!known_.try_emplace(std::move(key), sizeOf(grammar_.rules)).second) {
    return source_.notice(written, "A rule that is written twice counts once, with its first weight.");
  }
  rule.span = source_.spanOf(written);
  appendComment(pendingComment_, rule.comment);
  rule.comment = std::exchange(pendingComment_, {});
  grammar_.rules.push_back(std::move(rule));
}

void Builder::comment(std::string_view text) {
  if (!grammar_.rules.empty()) return appendComment(pendingComment_, text);
  if (!heading_.empty()) heading_ += '\n';
  heading_ += trimmed(text);
}

Block Builder::finish(std::string name, NonterminalId start) {
  if (start == kNone) source_.fail(source_.text().substr(0, 0), "The file has no rules.");
  if (!grammar_.rules.empty()) appendComment(grammar_.rules.back().comment, pendingComment_);
  grammar_.start = start;
  return {kind_, std::move(name), std::move(grammar_), {}, std::move(heading_)};
}

std::vector<Block> alone(Block block) {
  std::vector<Block> blocks;
  blocks.push_back(std::move(block));
  return blocks;
}

void appendComment(std::string& comment, std::string_view text) {
  for (const std::string_view word : fieldsOf(text)) {
    if (!comment.empty()) comment += ' ';
    comment += word;
  }
}

}  // namespace zipwood::formats
