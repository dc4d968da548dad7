#include "exercise/spectrum.hpp"

#include <algorithm>

#include "core/budget.hpp"
#include "core/limits.hpp"
#include "forest/fingerprint.hpp"

namespace zipwood::exercise {
namespace {

// Adds `factor` × a × b to `sum`, `shift` sizes further up.
void addProduct(Spectrum& sum, const Spectrum& a, const Spectrum& b, std::uint64_t factor, std::size_t shift) {
  if (factor == 0 || a.sums.empty() || b.sums.empty()) return;
  const std::size_t least = a.least + b.least + shift;
  const std::size_t end = a.end() + b.end() + shift - 1;
  if (end > limits::kYieldWords) throw LimitReached("The readings to compare are too large.");
  if (sum.sums.empty()) sum.least = least;
  if (least < sum.least) sum.sums.insert(sum.sums.begin(), sum.least - least, 0);
  sum.least = std::min(sum.least, least);
  sum.sums.resize(std::max(sum.end(), end) - sum.least);
  for (std::size_t i = 0; i < a.sums.size(); ++i) {
    spend(b.sums.size());
    const std::uint64_t left = Fingerprint::times(factor, a.sums[i]);
    for (std::size_t j = 0; j < b.sums.size(); ++j) {
      std::uint64_t& term = sum.sums[least - sum.least + i + j];
      term = Fingerprint::reduced(term + Fingerprint::times(left, b.sums[j]));
    }
  }
}

}  // namespace

Spectrum spectrumOf(const Forest& forest, const std::vector<std::uint32_t>& variables) {
  if (forest.graph.empty()) return {};
  const Spectrum one{0, {1}};
  std::vector<Spectrum> spectra(forest.graph.nodeCount());
  forest.graph.forEachEdgeUpward([&](const Edge& edge) {
    std::uint64_t factor = 1;
    std::size_t words = 0;
    for (const Piece piece : forest.grammar->component(edge.label, 0)) {
      spend();
      if (!piece.isWord()) continue;
      const std::uint32_t variable = variables[piece.index];
      factor = variable == kNone ? 0 : Fingerprint::times(factor, Fingerprint(variable, true).digest()[0]);
      ++words;
    }
    const auto below = [&](NodeId tail) -> const Spectrum& { return tail == kNone ? one : spectra[tail]; };
    addProduct(spectra[edge.head], below(edge.tails[0]), below(edge.tails[1]), factor, words);
  });
  return std::move(spectra[kRoot]);
}

std::optional<std::size_t> firstMismatch(const Spectrum& a, const Spectrum& b) {
  for (std::size_t size = std::min(a.least, b.least); size < std::max(a.end(), b.end()); ++size) {
    spend();
    if (a.at(size) != b.at(size)) return size;
  }
  return std::nullopt;
}

}  // namespace zipwood::exercise
