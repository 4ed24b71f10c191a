// Solves one maximum-weight matching problem with LEMON.
//
// Argument: how many more times to solve it.
// Input:  "NODES EDGES PERFECT", with PERFECT 0 or 1, then "U V WEIGHT" for each edge.
// Output: "OPTIMUM NANOSECONDS", where the time covers the solves alone.

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <iostream>

using Graph = lemon::SmartGraph;
using Weights = Graph::EdgeMap<std::int64_t>;
using AnySize = lemon::MaxWeightedMatching<Graph, Weights>;
using Perfect = lemon::MaxWeightedPerfectMatching<Graph, Weights>;

static void require(bool ok, const char* complaint) {
  if (!ok) {
    std::cerr << complaint << '\n';
    std::exit(EXIT_FAILURE);
  }
}

static void run(AnySize& solver) { solver.run(); }
static void run(Perfect& solver) { require(solver.run(), "no perfect matching"); }

template <class Solver>
static void solve(const Graph& graph, const Weights& weights, int repeats) {
  const auto start = std::chrono::steady_clock::now();
  for (int i = 0; i < repeats; i++) {
    Solver again(graph, weights);
    run(again);
  }
  Solver solver(graph, weights);
  run(solver);
  const std::chrono::nanoseconds elapsed = std::chrono::steady_clock::now() - start;
  std::cout << solver.matchingWeight() << ' ' << elapsed.count() << '\n';
}

int main(int argc, char** argv) {
  const int repeats = argc > 1 ? std::atoi(argv[1]) : 0;
  std::ios::sync_with_stdio(false);
  int nodes, edges;
  bool perfect;
  require(bool(std::cin >> nodes >> edges >> perfect), "malformed header");

  Graph graph;
  Weights weights(graph);
  graph.reserveNode(nodes);
  graph.reserveEdge(edges);
  for (int i = 0; i < nodes; i++) graph.addNode();
  for (int i = 0; i < edges; i++) {
    int u, v;
    std::int64_t weight;
    require(bool(std::cin >> u >> v >> weight), "malformed edge");
    weights.set(graph.addEdge(graph.nodeFromId(u), graph.nodeFromId(v)), weight);
  }

  if (perfect) {
    solve<Perfect>(graph, weights, repeats);
  } else {
    solve<AnySize>(graph, weights, repeats);
  }
}
