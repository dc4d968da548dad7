#pragma once

#include "report/run.hpp"

namespace zipwood::report {

struct ZipperConfiguration {
  std::uint32_t state = 0;
  std::optional<RuleId> rule;
  std::vector<Range> unread;
};
BOOST_DESCRIBE_STRUCT(ZipperConfiguration, (), (state, rule, unread))

struct NeededMove {
  RuleId rule = 0;
  std::vector<std::vector<std::string>> left;
  std::vector<std::vector<std::string>> right;
};
BOOST_DESCRIBE_STRUCT(NeededMove, (), (rule, left, right))

struct ZipperRun {
  bool accepted = false;
  std::vector<std::vector<std::string>> tapes;
  std::vector<ZipperConfiguration> configurations;
  std::vector<NeededMove> needed;
  std::optional<std::string> reason;
};
BOOST_DESCRIBE_STRUCT(ZipperRun, (), (accepted, tapes, configurations, needed, reason))

ZipperRun zipperRun(const Run& run, const Choice& choice, std::optional<std::size_t> maxNodes);

// For a rejected input of a linear block. Absent if it would take long to find out.
std::optional<std::string> whyZipperStops(const Run& run);

}  // namespace zipwood::report
