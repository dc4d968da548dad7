// Each folder of seeds/ and findings/ is named after its target. A finding is a text that once showed a fault.
#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "targets.hpp"
#include "trials.hpp"

namespace zipwood::fuzz {
namespace {

// A target forgives a spent budget, so this one is too long to be spent.
constexpr double kSeconds = 600;

template <class Check>
void forEachFile(const char* folder, const Check& check) {
  std::size_t files = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (!entry.is_regular_file()) continue;
    INFO(entry.path().string());
    std::ostringstream text;
    text << std::ifstream(entry.path(), std::ios::binary).rdbuf();
    check(entry.path().parent_path().filename().string(), text.str());
    ++files;
  }
  CHECK(files > 0);
}

TEST_CASE("each seed is a sound file of its format, so that fuzzing starts past the errors") {
  forEachFile(ZIPWOOD_FUZZ "/seeds", [](const std::string& target, const std::string& text) {
    CHECK_NOTHROW(readBack(text, "the seed", formats::formatNamed(target)));
    CHECK(faultIn(target, text, kSeconds) == std::string());
    if (target == "zw") CHECK(faultIn("operations", text, kSeconds) == std::string());
  });
}

TEST_CASE("no finding shows its fault again") {
  forEachFile(ZIPWOOD_FUZZ "/findings", [](const std::string& target, const std::string& text) {
    CHECK(faultIn(target, text, kSeconds) == std::string());
  });
}

}  // namespace
}  // namespace zipwood::fuzz
