// How far a search through languages got, and how it ends early with what it has.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "exercise/example.hpp"
#include "exercise/subject.hpp"

namespace zipwood::exercise {

inline constexpr std::uint32_t kDefaultMaxLength = 8;

struct Search {
  std::optional<std::uint32_t> maxLength;
  std::int32_t checkedLength = -1;
  bool stopped = false;
  std::string message;
};

// "strings of up to 7 words"
std::string extent(Sort sort, std::optional<std::uint32_t> length);

// Runs `work` for at most this share of the time that is left, so that there is still time to answer. If a limit ends
// it, gives the words that say so: "Stopped at the time limit".
std::optional<std::string> attempt(double share, const std::function<void()>& work);

// The share that a search takes.
inline constexpr double kSearchShare = 0.9;

}  // namespace zipwood::exercise
