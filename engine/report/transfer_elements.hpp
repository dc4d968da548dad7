// A transfer element by element: how many derivations hold each, what made it, and which readings it spoils.
#pragma once

#include "report/transfer.hpp"

namespace zipwood::report {

struct CountedElement : GraphElement {
  std::string derivations;
  double share = 0;
};
BOOST_DESCRIBE_STRUCT(CountedElement, (GraphElement), (derivations, share))

struct ElementCounts {
  std::vector<CountedElement> elements;
  std::optional<std::string> mostTelling;
};
BOOST_DESCRIBE_STRUCT(ElementCounts, (), (elements, mostTelling))

struct Provenance {
  RuleId rule = 0;
  std::vector<std::string> source;
  std::vector<std::string> target;
  std::string derivations;
};
BOOST_DESCRIBE_STRUCT(Provenance, (), (rule, source, target, derivations))

struct NearMiss {
  RuleId rule = 0;
  std::vector<std::string> source;
  std::vector<std::string> missing;
};
BOOST_DESCRIBE_STRUCT(NearMiss, (), (rule, source, missing))

struct DroppedReading {
  std::string element;
  std::vector<std::string> reading;
  std::vector<NearMiss> rules;
};
BOOST_DESCRIBE_STRUCT(DroppedReading, (), (element, reading, rules))

ElementCounts elements(const Transfer& transfer, const std::string& side);
std::vector<Provenance> provenance(const Transfer& transfer, const std::string& element);
std::vector<DroppedReading> dropped(const Transfer& transfer, std::optional<std::size_t> limit);

}  // namespace zipwood::report
