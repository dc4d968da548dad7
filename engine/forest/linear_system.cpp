// Gaussian elimination with 1 / (1 - a) written as the star of a. Nothing is subtracted, so nothing cancels.
#include "forest/linear_system.hpp"

#include "core/budget.hpp"
#include "core/ids.hpp"
#include "forest/log_weight.hpp"

namespace zipwood {

void addEntry(SparseMatrix& matrix, std::uint32_t row, std::uint32_t column, double logWeight) {
  if (logWeight == kLogZero) return;
  double& entry = matrix[row].try_emplace(column, kLogZero).first->second;
  entry = logPlus(entry, logWeight);
}

std::vector<double> leastSolution(SparseMatrix a, std::vector<double> b) {
  const std::uint32_t size = sizeOf(b);
  std::vector<std::vector<std::uint32_t>> rowsUsing(size);
  for (std::uint32_t row = 0; row < size; ++row) {
    for (const auto& entry : a[row]) rowsUsing[entry.first].push_back(row);
  }
  for (std::uint32_t pivot = 0; pivot < size; ++pivot) {
    if (const auto loop = a[pivot].extract(pivot)) {
      const double star = logStar(loop.mapped());
      for (auto& entry : a[pivot]) entry.second = logTimes(entry.second, star);
      b[pivot] = logTimes(b[pivot], star);
    }
    for (const std::uint32_t row : rowsUsing[pivot]) {
      if (row <= pivot) continue;
      spend(1 + 2 * a[pivot].size());
      const double factor = a[row].extract(pivot).mapped();
      for (const auto& [column, weight] : a[pivot]) {
        const std::size_t entries = a[row].size();
        addEntry(a, row, column, logTimes(factor, weight));
        if (a[row].size() > entries) rowsUsing[column].push_back(row);
      }
      b[row] = logPlus(b[row], logTimes(factor, b[pivot]));
    }
  }
  for (std::uint32_t row = size; row-- > 0;) {
    spend(a[row].size());
    for (const auto& [column, weight] : a[row]) b[row] = logPlus(b[row], logTimes(weight, b[column]));
  }
  return b;
}

}  // namespace zipwood
