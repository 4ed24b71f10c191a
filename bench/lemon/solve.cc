// Solves one maximum-weight matching or two-sided problem with LEMON.
//
// Argument: how many more times to solve it.
// Input:  "NODES EDGES KIND", then "U V WEIGHT" for each edge. KIND is 0 for any size, 1 for
//         perfect, and 2 for edges from rows to columns, with "IS_ROW LEAST MOST" to follow for each node.
// Output: "OPTIMUM NANOSECONDS", where the time covers the solves alone.

#include <lemon/cost_scaling.h>
#include <lemon/matching.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <utility>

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

using Network = lemon::SmartDigraph;
using Amounts = Network::ArcMap<std::int64_t>;

// Returns the nanoseconds and the optimum.
template <class Solver>
static std::pair<std::int64_t, std::int64_t> circulate(const Network& network, const Amounts& least, const Amounts& most, const Amounts& cost) {
  const auto start = std::chrono::steady_clock::now();
  Solver solver(network);
  require(solver.lowerMap(least).upperMap(most).costMap(cost).run() == Solver::OPTIMAL, "no flow");
  const std::chrono::nanoseconds elapsed = std::chrono::steady_clock::now() - start;
  return {elapsed.count(), -solver.totalCost()};
}

// Reads a two-sided problem as a circulation through one more node, and reports the faster of two methods.
static void solveTwoSided(int nodes, int edges) {
  Network network;
  Amounts least(network), most(network), cost(network);
  for (int i = 0; i <= nodes; i++) network.addNode();
  const auto add = [&](int from, int to, std::int64_t lo, std::int64_t hi, std::int64_t weight) {
    const auto arc = network.addArc(network.nodeFromId(from), network.nodeFromId(to));
    least[arc] = lo, most[arc] = hi, cost[arc] = -weight;
  };
  for (int i = 0; i < edges; i++) {
    int u, v;
    std::int64_t weight;
    require(bool(std::cin >> u >> v >> weight), "malformed edge");
    add(u, v, 0, 1, weight);
  }
  for (int v = 0; v < nodes; v++) {
    bool isRow;
    std::int64_t lo, hi;
    require(bool(std::cin >> std::boolalpha >> isRow >> lo >> hi), "malformed bounds");
    add(isRow ? nodes : v, isRow ? v : nodes, lo, hi, 0);
  }
  const auto faster = std::min(circulate<lemon::NetworkSimplex<Network, std::int64_t>>(network, least, most, cost),
                               circulate<lemon::CostScaling<Network, std::int64_t>>(network, least, most, cost));
  std::cout << faster.second << ' ' << faster.first << '\n';
}

int main(int argc, char** argv) {
  const int repeats = argc > 1 ? std::atoi(argv[1]) : 0;
  std::ios::sync_with_stdio(false);
  int nodes, edges, kind;
  require(bool(std::cin >> nodes >> edges >> kind), "malformed header");
  if (kind == 2) {
    solveTwoSided(nodes, edges);
    return 0;
  }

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

  if (kind == 1) {
    solve<Perfect>(graph, weights, repeats);
  } else {
    solve<AnySize>(graph, weights, repeats);
  }
}
