// The algebra of assignments in Lemma 5.1 of Nederhof and Vogler (2019).
//
// An assignment splits into its pattern, which is the order of the registers in it, and its residue, which is the
// strings around them: 2ρ strings when each of the ρ registers is used once. Besides registers and words, an assignment
// may here hold a rule's output variables. Child 0 stands for the registers, so the rule's children count from 1.
#pragma once

#include <vector>

#include "core/sst.hpp"

namespace zipwood {

inline bool isRegister(Piece piece) { return piece.child == 0; }

// An output variable in an assignment as a piece of its rule; a word stays as it is.
inline Piece asRulePiece(Piece piece) { return piece.isWord() ? piece : Piece::variable(piece.child - 1, piece.index); }

Assignment identityAssignment(std::uint32_t registers);

// The effect of `first` followed by `second`.
Assignment composed(const Assignment& first, const Assignment& second);

Assignment patternOf(const Assignment& assignment);

std::vector<Component> residueOf(const Assignment& assignment);

// The pattern with a variable for each string of the residue: those of the rule's `child`, from `firstComponent` on.
Assignment withVariables(const Assignment& pattern, std::uint32_t child, std::uint32_t firstComponent);

}  // namespace zipwood
