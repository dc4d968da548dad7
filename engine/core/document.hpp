// What reading a text gives: its blocks, and everything that an editor needs to know about the text.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/analysis.hpp"
#include "core/exercise.hpp"
#include "core/grammar.hpp"
#include "core/packed.hpp"
#include "core/sst.hpp"

namespace zipwood {

enum class BlockKind { Grammar, Transduction, Zipper, Fst, Sst, Packed, Transfer, Analysis };

// The header's keyword.
constexpr std::string_view kindName(BlockKind kind) {
  constexpr std::array<std::string_view, 8> kNames{"grammar", "transduction", "zipper",   "fst",
                                                   "sst",     "packed",       "transfer", "analysis"};
  return kNames[static_cast<std::size_t>(kind)];
}

// A kind whose Grammar is written as states and transitions.
constexpr bool isMachine(BlockKind kind) { return kind == BlockKind::Zipper || kind == BlockKind::Fst; }

struct Block {
  BlockKind kind = BlockKind::Grammar;
  std::string name;
  std::variant<Grammar, Sst, Packed, TransferRules, Analysis> body;  // a Grammar for the first four kinds
  Span span;            // from the header to the end of the block's last line
  std::string comment;  // printed above the header; may have several lines
};

// 0 if the block reads no strings.
inline std::uint32_t tapesOf(const Block& block) {
  if (const auto* grammar = std::get_if<Grammar>(&block.body)) return grammar->tapes;
  return block.kind == BlockKind::Sst ? 2 : block.kind == BlockKind::Analysis ? 1 : 0;
}

// A `try` line.
struct SavedInput {
  std::string block;
  std::string input;
  std::optional<std::string> output;
  Span span;
};

// Replaces the text between two offsets, which count as those of a Span do.
struct Edit {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
  std::string insert;
};

struct QuickFix {
  std::string title;
  std::vector<Edit> edits;  // in order, not overlapping
};

enum class Severity { Error, Warning };

struct Diagnostic {
  Severity severity = Severity::Error;
  Span span;
  std::string message;
  std::vector<QuickFix> fixes;
};

// What a stretch of text turned out to be, for highlighting. States count as nonterminals, and registers as variables.
enum class Role { Keyword, Name, Nonterminal, Input, Output, Variable, Weight, Punctuation, Comment };

struct Token {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
  Role role = Role::Punctuation;
};

// Each block meets the invariants of its type even when there are errors: a line with an error is left out.
struct Document {
  std::vector<Block> blocks;  // names are distinct
  std::vector<SavedInput> tries;
  std::vector<Diagnostic> diagnostics;  // in order of position
  std::vector<Token> tokens;            // in order, not overlapping
  std::vector<Exercise> exercises;      // names are distinct
};

}  // namespace zipwood
