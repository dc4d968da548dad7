// The totals of the nodes on a cycle are the least solution of x = f(x), where f is a polynomial of degree two at most.
// Newton's method finds it: in one step if f is linear, and otherwise gaining at least a bit a step. What a step leaves
// over is the quadratic part of f applied to that step, so no difference is ever taken and logarithms serve throughout.
#include "forest/weights.hpp"

#include "core/budget.hpp"
#include "forest/cheapest.hpp"
#include "forest/linear_system.hpp"
#include "forest/log_weight.hpp"

namespace zipwood {
namespace {

constexpr double kLogConverged = -37;  // a relative step below a double's precision
constexpr double kLogNearly = -14;     // a relative step of about a millionth

// One edge as a term of f. Its variables count from the cluster's first node, and the first is filled first.
struct Term {
  std::uint32_t head = 0;
  double factor = 0;
  std::array<std::uint32_t, 2> variables{kNone, kNone};
};

Term termOf(const Forest& forest, EdgeId id, const Hypergraph::Cluster& cluster, const std::vector<double>& totals) {
  spend();
  const Edge& edge = forest.graph.edge(id);
  Term term{edge.head - cluster.first, forest.ruleOf(id).logWeight};
  for (const NodeId tail : edge.tails) {
    if (cluster.holds(tail)) {
      term.variables[term.variables[0] == kNone ? 0 : 1] = tail - cluster.first;
    } else if (tail != kNone) {
      term.factor = logTimes(term.factor, totals[tail]);
    }
  }
  return term;
}

SparseMatrix jacobian(const std::vector<Term>& terms, const std::vector<double>& x) {
  SparseMatrix matrix(x.size());
  for (const auto& [head, factor, variables] : terms) {
    spend(2);
    if (variables[1] != kNone) {
      addEntry(matrix, head, variables[0], logTimes(factor, x[variables[1]]));
      addEntry(matrix, head, variables[1], logTimes(factor, x[variables[0]]));
    } else if (variables[0] != kNone) {
      addEntry(matrix, head, variables[0], factor);
    }
  }
  return matrix;
}

std::vector<double> solveByNewton(const std::vector<Term>& terms, std::uint32_t size) {
  std::vector<double> x(size, kLogZero);
  std::vector<double> rest(size, kLogZero);
  for (const Term& term : terms) {
    if (term.variables[0] == kNone) rest[term.head] = logPlus(rest[term.head], term.factor);
  }
  const auto anyOf = [](const std::vector<double>& values, auto holds) {
    return std::any_of(values.begin(), values.end(), holds);
  };
  double relativeStep = 0;
  while (relativeStep > kLogConverged && anyOf(rest, [](double value) { return value != kLogZero; })) {
    const std::vector<double> step = leastSolution(jacobian(terms, x), rest);
    // At a double root, as of S -> S S [0.5] | ε [0.5], the derivative tends to 1 and rounding carries it over.
    if (relativeStep < kLogNearly && anyOf(step, [](double value) { return value == kInfinity; })) break;
    relativeStep = kLogZero;
    for (std::uint32_t i = 0; i < size; ++i) {
      if (step[i] == kLogZero || x[i] == kInfinity) continue;
      x[i] = logPlus(x[i], step[i]);
      relativeStep = std::max(relativeStep, x[i] == kInfinity ? 0 : step[i] - x[i]);
    }
    rest.assign(size, kLogZero);
    for (const auto& [head, factor, variables] : terms) {
      if (variables[1] == kNone || x[head] == kInfinity) continue;
      rest[head] = logPlus(rest[head], logTimes(factor, logTimes(step[variables[0]], step[variables[1]])));
    }
  }
  return x;
}

void solveCycle(const Forest& forest, const Hypergraph::Cluster& cluster, std::vector<double>& totals) {
  std::vector<Term> terms;
  for (const EdgeId id : forest.graph.edgesOf(cluster)) terms.push_back(termOf(forest, id, cluster, totals));
  const std::uint32_t size = cluster.end - cluster.first;
  const bool nothingShrinks =
      std::all_of(terms.begin(), terms.end(), [](const Term& term) { return term.factor >= 0; });
  const std::vector<double> x = nothingShrinks ? std::vector<double>(size, kInfinity) : solveByNewton(terms, size);
  for (const NodeId node : cluster.nodes()) totals[node] = x[node - cluster.first];
}

}  // namespace

std::vector<double> totalLogWeights(const Forest& forest) {
  std::vector<double> totals(forest.graph.nodeCount(), kLogZero);
  forest.graph.forEachCluster([&](const Hypergraph::Cluster& cluster) {
    if (cluster.cyclic) return solveCycle(forest, cluster, totals);
    for (const EdgeId id : forest.graph.edgesOf(cluster.first)) {
      totals[cluster.first] = logPlus(totals[cluster.first], termOf(forest, id, cluster, totals).factor);
    }
  });
  return totals;
}

double bestLogWeight(const Forest& forest) {
  if (forest.graph.empty()) return kLogZero;
  std::vector<double> costs(forest.graph.edges().size());
  for (EdgeId id = 0; id < costs.size(); ++id) costs[id] = -forest.ruleOf(id).logWeight;
  return 0 - cheapestDerivations(forest.graph, costs).cost[kRoot];
}

}  // namespace zipwood
