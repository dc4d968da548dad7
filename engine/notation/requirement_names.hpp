// What a `require` line can ask for.
#pragma once

#include <array>
#include <string_view>

namespace zipwood::notation {

struct RequirementName {
  std::string_view name;
  std::string_view synonyms;  // parted by |
  bool isMeasure = false;     // followed by a bound: fanout <= 2
};

// Names may follow each other, so with the synonyms every class that `check` prints can be required as it stands.
inline constexpr std::array<RequirementName, 31> kRequirementNames{{
    {"unambiguous"},
    {"regular", "finite-state"},
    {"right-linear"},
    {"left-linear"},
    {"linear"},
    {"context-free", "cfg|scfg|synchronous cfg"},
    {"inversion", "itg"},
    {"multiple context-free", "mcfg|synchronous mcfg"},
    {"normal form"},
    {"Chomsky normal form", "cnf"},
    {"nondeleting", "non-deleting"},
    {"deleting"},
    {"uni-lexicalized", "uni-lexicalised"},
    {"deterministic"},
    {"weighted"},
    {"repeats"},
    {"grammar"},
    {"transduction"},
    {"zipper", "zipper automaton|zipper transducer|zfsa|zfst"},
    {"fst", "finite-state transducer"},
    {"sst", "streaming transducer|nondeterministic streaming transducer"},
    {"packed", "packed graphs"},
    {"transfer", "transfer rules"},
    {"analysis"},
    {"fanout", "", true},
    {"rank", "", true},
    {"registers", "", true},
    {"size", "", true},
    {"rules", "transitions", true},
    {"states", "", true},
    {"nonterminals", "", true},
}};

}  // namespace zipwood::notation
