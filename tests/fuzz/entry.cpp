// What libFuzzer calls. It leaves flags with two dashes alone, so `--target=bnf` picks the target.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <span>

#include "targets.hpp"

namespace {

std::string_view target = "zw";

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
  constexpr std::string_view kFlag = "--target=";
  for (const std::string_view argument : std::span(*arguments, *count)) {
    if (argument.starts_with(kFlag)) target = argument.substr(kFlag.size());
  }
  return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  constexpr double kSeconds = 0.1;
  const std::string fault = zipwood::fuzz::faultIn(target, std::string(bytes, bytes + size), kSeconds);
  if (fault.empty()) return 0;
  std::fprintf(stderr, "Fault: %s\n", fault.c_str());
  std::abort();
}
