#include "report/export.hpp"

#include <utility>

#include "export/export.hpp"

namespace zipwood::report {
namespace {

ExportedBlock exported(const Block& block, const exporting::Target& target) {
  auto [text, notes] = exporting::exportBlock(block, target);
  return {block.name, std::move(text), std::string(target.extension), std::move(notes)};
}

}  // namespace

std::vector<ExportOffer> exportOffers(const OpenDocument& open, const std::string& block) {
  const auto source = open.block(block);
  std::vector<ExportOffer> offers;
  for (const exporting::Target& target : exporting::targets()) {
    offers.push_back({std::string(target.name), std::string(target.title)});
    try {
      exporting::exportBlock(*source, target);
    } catch (const InputError& obstacle) {
      offers.back().obstacle = obstacle.what();
    }
  }
  return offers;
}

ExportedBlock exportAs(const OpenDocument& open, const std::string& format, const std::optional<std::string>& block) {
  const exporting::Target& target = exporting::targetNamed(format);
  if (block) return exported(*open.block(*block), target);
  const auto first = open.block(std::nullopt, needsStrings());
  for (const Block& candidate : open.document().blocks) {
    try {
      return exported(candidate, target);
    } catch (const InputError&) {
      continue;
    }
  }
  return exported(*first, target);
}

}  // namespace zipwood::report
