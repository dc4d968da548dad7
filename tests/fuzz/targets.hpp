// The fuzz targets. One for each format, by its name, reads a text, checks it, prints it, reads that back and runs it.
// The target "operations" takes the notation, and goes on to convert, export, compare and judge.
#pragma once

#include <string>
#include <string_view>

namespace zipwood::fuzz {

// What the engine did wrong, or nothing. It may refuse the text, or stop at a limit.
std::string faultIn(std::string_view target, const std::string& text, double seconds);

}  // namespace zipwood::fuzz
