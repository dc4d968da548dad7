// Lists of distinct strings: a block's language, and the translations of an input.
#pragma once

#include "report/run.hpp"

namespace zipwood::report {

struct Translation {
  std::string text;
  std::optional<std::vector<std::vector<std::uint32_t>>> origins;
  std::optional<bool> originsComplete;
};
BOOST_DESCRIBE_STRUCT(Translation, (), (text, origins, originsComplete))

struct Translations {
  std::string derivations;
  std::vector<Translation> outputs;
  bool complete = true;
};
BOOST_DESCRIBE_STRUCT(Translations, (), (derivations, outputs, complete))

struct TranslateOptions {
  std::optional<std::string> block;
  std::optional<bool> reverse;
  std::optional<std::size_t> limit;
};
BOOST_DESCRIBE_STRUCT(TranslateOptions, (), (block, reverse, limit))

struct Strings {
  std::vector<std::variant<std::string, std::array<std::string, 2>>> strings;
  bool complete = true;
};
BOOST_DESCRIBE_STRUCT(Strings, (), (strings, complete))

struct GenerateOptions {
  std::optional<std::string> block;
  std::optional<std::size_t> maxLength;
  std::optional<std::size_t> limit;
};
BOOST_DESCRIBE_STRUCT(GenerateOptions, (), (block, maxLength, limit))

Translations translations(const Run& run, std::optional<std::size_t> limit);
Translations translate(const OpenDocument& open, const std::string& text, const TranslateOptions& options);
Strings generate(const OpenDocument& open, const GenerateOptions& options);

}  // namespace zipwood::report
