// What a transfer works on: a packed block or an analysed sentence, and a block of rules.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "report/document.hpp"

namespace zipwood::report {

struct TransferSubject {
  std::optional<std::string> source;
  std::optional<std::string> rules;
  std::optional<std::string> sentence;
  std::vector<std::string> require;
  std::vector<std::string> forbid;
};
BOOST_DESCRIBE_STRUCT(TransferSubject, (), (source, rules, sentence, require, forbid))

struct Subject {
  std::shared_ptr<const Block> block;  // packed, or an analysis
  std::shared_ptr<const Packed> source;
  std::shared_ptr<const Block> rules;                  // empty, and with no name, if none were wanted
  std::shared_ptr<const analysis::Sentence> sentence;  // null for a packed block
  std::optional<std::string> reason;                   // why the sentence has no parse
  std::string targetName;                              // which no block of the document has
};

Subject subjectOf(const OpenDocument& document, const TransferSubject& query);

}  // namespace zipwood::report
