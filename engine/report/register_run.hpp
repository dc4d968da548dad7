#pragma once

#include "report/run.hpp"

namespace zipwood::report {

struct RegisterContents {
  std::vector<std::uint32_t> head;
  std::uint32_t omitted = 0;
  std::vector<std::uint32_t> tail;
};
BOOST_DESCRIBE_STRUCT(RegisterContents, (), (head, omitted, tail))

// One of the two.
struct AssignedPiece {
  std::optional<std::uint32_t> register_;
  std::optional<std::uint32_t> word;
};
BOOST_DESCRIBE_STRUCT(AssignedPiece, (), (register_, word))

struct RegisterStep {
  StateId state = 0;
  std::optional<RuleId> rule;
  std::vector<std::vector<AssignedPiece>> assignment;
  std::vector<RegisterContents> contents;
};
BOOST_DESCRIBE_STRUCT(RegisterStep, (), (state, rule, assignment, contents))

struct WrittenWord {
  std::string text;
  std::uint32_t origin = 0;
};
BOOST_DESCRIBE_STRUCT(WrittenWord, (), (text, origin))

struct RegisterRun {
  bool accepted = false;
  std::vector<std::string> input;
  std::vector<std::string> registers;
  std::uint32_t outputRegister = 0;
  std::vector<WrittenWord> written;
  std::vector<RegisterStep> steps;
  std::optional<std::string> reason;
};
BOOST_DESCRIBE_STRUCT(RegisterRun, (), (accepted, input, registers, outputRegister, written, steps, reason))

RegisterRun registerRun(const Run& run, const Choice& choice, std::optional<std::size_t> maxNodes);

// For an sst that rejects what it was given.
std::string whyRegistersStop(const Run& run);

}  // namespace zipwood::report
