package workload

// Small lists matching problems of the size that tournaments and decoders solve by the thousand.
var Small = []Kind{
	{Name: "complete-20", Nodes: 20, Make: completeRandom},
	{Name: "delaunay-20", Nodes: 20, Make: shortestPairing(uniformPoints)},
	{Name: "delaunay-200", Nodes: 200, Make: shortestPairing(uniformPoints)},
	{Name: "random-200", Nodes: 200, Make: randomAnySize},
}
