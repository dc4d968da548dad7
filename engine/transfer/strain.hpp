// Keeps account of the work that each transfer rule causes by joining elements, so that when a limit ends a transfer
// the message can say which rules to look at.
#pragma once

#include <cstdint>
#include <new>
#include <string>
#include <vector>

#include "core/errors.hpp"
#include "core/packed.hpp"

namespace zipwood::transfer {

class Strain {
 public:
  Strain(const TransferRules& rules, std::size_t sourceSize)
      : rules_(rules), sourceSize_(sourceSize), work_(rules.rules.size()) {}

  void charge(RuleId rule, std::size_t work) {
    if (rule != kNone) work_[rule] += work;
  }

  // Runs `work`. If a limit stops it and some rules stand out, the error names them.
  template <class Work>
  auto watch(Work work) const {
    try {
      return work();
    } catch (const LimitReached& limit) {
      explain(limit);
      throw;
    } catch (const std::bad_alloc&) {
      explain(memoryLimit());
      throw;
    }
  }

 private:
  static LimitReached memoryLimit();

  // Throws a better error than `limit`, if there is one.
  void explain(const LimitReached& limit) const;

  const TransferRules& rules_;
  std::uint64_t sourceSize_;
  std::vector<std::uint64_t> work_;
};

}  // namespace zipwood::transfer
