// Ways to look at what the reader gives, sharing no code with the printer.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/document.hpp"

namespace zipwood::test {

// The only block of a text that has no errors.
Block readBlock(std::string_view text);

// "A(a 0.0, 1.0) B C *0.5" for each rule: a variable is child.component.
std::string rulesOf(const Grammar& grammar);

// "q>r a: 0.0 x, 0.1" for each transition: a register is 0.number.
std::string transitionsOf(const Sst& sst);

// The text between two UTF-16 offsets.
std::string slice(std::string_view text, std::uint32_t from, std::uint32_t to);

std::string applied(std::string_view text, const QuickFix& fix);

// One line for each diagnostic.
std::string messagesOf(const Document& document);

// The code blocks of the manual.
std::vector<std::string> manualExamples();

}  // namespace zipwood::test
