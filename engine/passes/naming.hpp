// Short names for what the passes make, in place of operators nested one in another for each pass.
//
//   SAW^2                 what pass 2 made of the source's SAW
//   GREEN^2a, GREEN^2b    the same, where it made several
#pragma once

#include <string>

#include "passes/stage.hpp"

namespace zipwood::passes {

// "2a"; empty for a nonterminal of the source.
std::string versionOf(const Variant& variant);

// Gives none of the source's names to anything else.
class Naming {
 public:
  // `source` must outlive this.
  explicit Naming(const Grammar& source);

  [[nodiscard]] std::string of(const Variant& variant) const;

  // For a nonterminal that no pass made. `serial` counts from 1.
  [[nodiscard]] std::string ofHelper(const std::string& stem, std::uint32_t serial) const;

 private:
  const Grammar* source_;
  std::string mark_ = "^";  // longer if some name of the source has it
};

}  // namespace zipwood::passes
