// Synchronous rules as Hiero, cdec and Joshua write them: `[X] ||| source ||| target ||| features ||| alignment`.
// A phrase table leaves out the left side, and cdec's monolingual grammars the target.
#include <algorithm>

#include "core/budget.hpp"
#include "formats/builder.hpp"
#include "formats/readers.hpp"
#include "formats/scanner.hpp"
#include "notation/reporter.hpp"
#include "notation/spelling.hpp"

namespace zipwood::formats {
namespace {

using notation::shown;

struct Row {
  std::string_view line;
  std::string_view head;                 // without its brackets; empty if the rule has none
  std::vector<std::string_view> fields;  // those after the head
};

// [X,1], [X] or [1]. A label may be a comma itself.
struct Reference {
  std::string_view label;
  std::string_view index;
};

constexpr auto kSeparator = kBar >> kBar >> kBar;

std::optional<Reference> referenceIn(std::string_view token) {
  if (token.size() < 3 || token.front() != '[' || token.back() != ']') return std::nullopt;
  const std::string_view inside = inner(token);
  const std::size_t comma = inside.rfind(',');
  if (isDigits(inside)) return Reference{{}, inside};
  if (comma == std::string_view::npos || !isDigits(inside.substr(comma + 1))) return Reference{inside, {}};
  return Reference{inside.substr(0, comma), inside.substr(comma + 1)};
}

Row rowOf(std::string_view line) {
  Row row{line};
  // A separator needs no spaces round it, but | and |||| are words.
  for (Scanner scanner(line);;) {
    row.fields.push_back(trimmed(*scanner.take(*((kAny - kBar) | (!(kSeparator >> !kBar) >> +kBar)))));
    if (!scanner.take(kSeparator)) break;
  }
  const std::optional<Reference> head = contains(row.fields[0], " ") ? std::nullopt : referenceIn(row.fields[0]);
  if (head && head->index.empty() && row.fields.size() > 1) {
    row.head = head->label;
    row.fields.erase(row.fields.begin());
  }
  return row;
}

bool isMonolingual(const Row& row) {
  const auto isFeature = [](std::string_view token) {
    const std::size_t equals = token.rfind('=');
    return equals != std::string_view::npos && equals > 0 && numberIn(token.substr(equals + 1));
  };
  if (row.head.empty() || row.fields.size() != 2) return !row.head.empty() && row.fields.size() == 1;
  const std::vector<std::string_view> tokens = fieldsOf(row.fields[1]);
  return !tokens.empty() && std::all_of(tokens.begin(), tokens.end(), isFeature);
}

class HieroReader {
 public:
  HieroReader(Source& source, std::vector<Row> rows)
      : source_(source),
        rows_(std::move(rows)),
        tapes_(!rows_.empty() && std::all_of(rows_.begin(), rows_.end(), isMonolingual) ? 1 : 2),
        builder_(source, tapes_ == 1 ? BlockKind::Grammar : BlockKind::Transduction, tapes_) {}

  Block read() {
    for (const Row& row : rows_) heads_.intern(row.head.empty() ? "X" : row.head);
    if (tapes_ == 1) source_.notice(rows_[0].line, "The rules have no target side, so they are read as a grammar.");
    const NonterminalId first = rows_.empty() ? kNone : start();
    for (const Row& row : rows_) source_.attempt([&] { readRule(row); });
    return builder_.finish("G", first);
  }

 private:
  struct Child {
    std::string_view token;
    std::string_view label;
    bool used = false;
  };

  NonterminalId start() {
    for (const std::string_view name : {"GOAL", "S", "Goal"}) {
      if (heads_.find(name) != kNone) return builder_.nonterminal(name);
    }
    const std::string_view line = rows_[0].line;
    if (heads_.size() > 1 || heads_[0] != "X") {
      source_.notice(line, "There is no GOAL or S, so the start is the first rule's " + shown(heads_[0]) + ".");
      return builder_.nonterminal(heads_[0]);
    }
    source_.notice(line, "X is the only nonterminal, so the glue rules S -> X | S X are added, with no span limit.");
    const NonterminalId glue = builder_.nonterminal("S");
    for (const bool longer : {false, true}) {
      Rule rule = builder_.emptyRule(glue);
      if (longer) appendChild(rule, glue);
      appendChild(rule, builder_.nonterminal("X"));
      builder_.add(std::move(rule), line);
    }
    return glue;
  }

  // Nothing for a word, which [sic] is too.
  std::optional<Reference> nonterminalIn(std::string_view token) {
    const std::optional<Reference> reference = referenceIn(token);
    if (!reference || !reference->index.empty()) return reference;
    if (contains(reference->label, "][")) {
      source_.fail(token, "Moses rule tables, with nonterminals like [X][X], cannot be read. Hiero's are like [X,1].");
    }
    const bool named = heads_.find(reference->label) != kNone || notation::isCapitalised(reference->label);
    return named ? reference : std::nullopt;
  }

  void appendWord(std::string_view token, Component& component) {
    if (token == "<s>") {
      source_.notice(token, "The markers <s> and </s> are read as words, so an input needs them too.");
    }
    if (token != "<eps>") component.push_back(builder_.word(token));
  }

  void readRule(const Row& row) {
    if (row.fields.size() < tapes_) {
      source_.fail(row.line, "A Hiero rule has a source and a target side: [X] ||| source ||| target ||| features.");
    }
    // Else X ||| a ||| b would pass for a phrase, X to a, with the features b.
    if (row.head.empty() && row.fields.size() > 2 && !row.fields[2].empty() &&
        row.fields[2].find_first_of("0123456789") == std::string_view::npos) {
      source_.fail(row.fields[0], "The left side of a Hiero rule is a nonterminal in square brackets, like [X].");
    }
    if (row.head.empty()) source_.notice(row.line, "A rule with no left side is read as a rule for X.");
    if (row.fields.size() > tapes_ && !row.fields[tapes_].empty()) {
      source_.notice(row.fields[tapes_], "Features are not weights: they are dropped, and every rule weighs 1.");
    }
    if (row.fields.size() > 3 && !row.fields[3].empty()) source_.notice(row.fields[3], "Word alignments are dropped.");
    Rule rule = builder_.emptyRule(builder_.nonterminal(row.head.empty() ? "X" : row.head));
    children_.clear();
    indexes_ = {};
    readSource(row.fields[0], rule);
    if (tapes_ == 2) readTarget(row.fields[1], rule);
    builder_.add(std::move(rule), row.line);
  }

  void readSource(std::string_view side, Rule& rule) {
    for (const std::string_view token : fieldsOf(side)) {
      const std::optional<Reference> reference = nonterminalIn(token);
      if (!reference) {
        appendWord(token, rule.components[kInputTape]);
        continue;
      }
      const auto [label, index] = *reference;
      const std::uint32_t child = sizeOf(children_);
      if (label.empty()) source_.fail(token, "On the source side a nonterminal needs its label, as in [X,1].");
      if (indexes_.intern(index.empty() ? std::to_string(child + 1) : std::string(index)) != child) {
        source_.fail(token, shown(token) + " has the number of another nonterminal on the source side.");
      }
      children_.push_back({token, label});
      rule.components[kInputTape].push_back(Piece::variable(child, kInputTape));
      rule.children.push_back(builder_.nonterminal(label));
    }
  }

  // Without a number, the first of that label that is still free.
  [[nodiscard]] std::uint32_t childFor(const Reference& reference) const {
    if (!reference.index.empty()) return indexes_.find(reference.index);
    spend(children_.size());
    for (std::uint32_t child = 0; child < children_.size(); ++child) {
      if (!children_[child].used && children_[child].label == reference.label) return child;
    }
    return kNone;
  }

  void readTarget(std::string_view side, Rule& rule) {
    for (const std::string_view token : fieldsOf(side)) {
      const std::optional<Reference> reference = nonterminalIn(token);
      if (!reference) {
        appendWord(token, rule.components[kOutputTape]);
        continue;
      }
      const std::uint32_t id = childFor(*reference);
      if (id == kNone) source_.fail(token, shown(token) + " matches no nonterminal on the source side.");
      Child& child = children_[id];
      if (!reference->label.empty() && reference->label != child.label) {
        source_.fail(token, shown(token) + " is " + shown(child.token) + " on the source side. It can have one label.");
      }
      if (child.used) source_.fail(token, shown(token) + " is used twice. A rule cannot copy a nonterminal.");
      child.used = true;
      rule.components[kOutputTape].push_back(Piece::variable(id, kOutputTape));
    }
    for (const Child& child : children_) {
      if (!child.used) source_.fail(child.token, shown(child.token) + " is missing from the target side.");
    }
  }

  Source& source_;
  std::vector<Row> rows_;
  std::uint32_t tapes_;
  Builder builder_;
  SymbolTable heads_;
  std::vector<Child> children_;  // of the rule being read
  SymbolTable indexes_;          // numbered as those children are
};

}  // namespace

bool isHieroRule(std::string_view line) {
  if (!contains(line, "|||") && isAscii(line)) return false;
  // After an arrow or a bar, or in quotes, the three bars belong to a rule of another format.
  return Scanner(line).sees(+(kAny - kBar - kArrow - "(*") >> kSeparator >> !(kDoubleQuote | '\''));
}

std::vector<Block> readHiero(Source& source) {
  std::vector<Row> rows;
  for (const std::string_view line : source.lines()) {
    const std::string_view content = trimmed(line);
    // In a phrase table, # is a word like any other.
    const bool phrase = !rows.empty() && rows[0].head.empty() && isHieroRule(content);
    if (!content.empty() && (content[0] != '#' || phrase)) rows.push_back(rowOf(content));
  }
  return alone(HieroReader(source, std::move(rows)).read());
}

}  // namespace zipwood::formats
