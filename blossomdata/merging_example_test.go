package blossomdata_test

import (
	"fmt"

	"github.com/blossom/blossom/blossomdata"
)

func ExampleMerging() {
	//     0
	//     |
	//     1
	//    / \
	//   2   3
	tree := blossomdata.NewSupportingTree(4)
	tree.AddRoot(0)
	tree.AddLeaf(0, 1)
	tree.AddLeaf(1, 2)
	tree.AddLeaf(1, 3)

	names := []string{"2-3", "0-3"}
	merging := blossomdata.NewMerging(tree)
	merging.MakeEdge(2, 3, 10, 0)
	merging.MakeEdge(0, 3, 25, 1)
	id, cost, _ := merging.FindMin()
	fmt.Println("edge", names[id], "costs", cost, "and closes a cycle at", tree.CommonAncestor(2, 3))

	// Shrinking that cycle puts the edge inside a blossom.
	merging.Merge(2)
	merging.Merge(3)
	id, cost, _ = merging.FindMin()
	fmt.Println("edge", names[id], "costs", cost, "and leaves the blossom of", tree.Find(3))
	// Output:
	// edge 2-3 costs 10 and closes a cycle at 1
	// edge 0-3 costs 25 and leaves the blossom of 1
}
