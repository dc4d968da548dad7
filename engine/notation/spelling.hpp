// Guesses about what a symbol was meant to be, from its letters alone.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace zipwood::notation {

// Whether it starts with a capital of the Latin, Greek, Cyrillic or Armenian script.
bool isCapitalised(std::string_view text);

bool hasCapital(std::string_view text);

// Whether it is easily taken for ε, or is what another book writes for it.
bool mimicsEmpty(std::string_view text);

// The r of r12.
std::string_view stemOf(std::string_view text);

// How many letters must be added, dropped, changed or swapped to turn one text into the other, ASCII case aside.
// Any answer above 2 means only that they are far apart.
std::size_t slipsBetween(std::string_view a, std::string_view b);

// Cuts aSb into a, S and b: the longest names that it holds, and the runs between them. Empty if it holds no name.
std::vector<std::string> splitAroundNames(std::string_view text, const std::function<bool(std::string_view)>& isName);

}  // namespace zipwood::notation
