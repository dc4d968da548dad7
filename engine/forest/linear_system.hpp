// The least solution of x = Ax + b over non-negative weights, all given as logarithms. This is the sum over all paths.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

namespace zipwood {

// Row i maps column j to A[i][j]; what is absent is zero.
using SparseMatrix = std::vector<std::map<std::uint32_t, double>>;

void addEntry(SparseMatrix& matrix, std::uint32_t row, std::uint32_t column, double logWeight);

std::vector<double> leastSolution(SparseMatrix a, std::vector<double> b);

}  // namespace zipwood
