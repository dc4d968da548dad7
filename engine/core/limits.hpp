// The limits of the engine. The build takes the first four from engine/limits.json, which the API and the page share.
#pragma once

#include <cstddef>
#include <zipwood_limits.hpp>

namespace zipwood::limits {

// The default budget.
inline constexpr double kSeconds = ZIPWOOD_LIMIT_seconds;
inline constexpr double kMegabytes = ZIPWOOD_LIMIT_megabytes;

// On one tape.
inline constexpr std::size_t kInputWords = ZIPWOOD_LIMIT_inputWords;

// Brackets inside brackets in a document. An input may nest to any depth.
inline constexpr std::size_t kNesting = ZIPWOOD_LIMIT_nesting;

// One multiplication cannot be interrupted, and printing a count takes time quadratic in its length.
inline constexpr std::size_t kCountBits = std::size_t{1} << 20;

// A few rules that each double their child make a string longer than any memory.
inline constexpr std::size_t kYieldWords = 10'000'000;

// What a parser has worked out about each word is kept for later inputs, up to this much.
inline constexpr std::size_t kLookaheadBytes = std::size_t{64} << 20;

// A verdict explains a rejection only if that takes no more steps than this.
inline constexpr std::size_t kReasonSteps = 500'000;

// Unless the caller says otherwise: the length of a list, and the nodes of one derivation or the steps of one run.
inline constexpr std::size_t kDefaultListed = 20;
inline constexpr std::size_t kDefaultNodes = 1'000'000;

// A register's contents are reported as this many words from each end.
inline constexpr std::size_t kRegisterEndWords = 24;

// A constructed rule can stand for any number of written ones, and names this many.
inline constexpr std::size_t kSourcesPerRule = 12;

// An intersection of more rules than this gives up the paper's nondeleting transducer for a smaller result.
inline constexpr std::size_t kTextbookIntersectionRules = 1000;

}  // namespace zipwood::limits
