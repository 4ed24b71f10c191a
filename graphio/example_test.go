package graphio_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/weighted"
)

func ExampleRead() {
	const ferries = `from;to;km;fare
Dover;Calais;42;31,50
Dover;Dunkirk;70;28,00`

	n, err := graphio.Read(strings.NewReader(ferries), graphio.ReadOptions{Weight: "fare"})
	if err != nil {
		log.Fatal(err)
	}
	for ports := n.Graph().From(0); ports.Next(); {
		fmt.Println(n.Name(0), "to", n.Name(ports.Node().ID()))
	}
	// Output:
	// Dover to Calais
	// Dover to Dunkirk
}

func ExampleReadWith() {
	const file = "student,project,score\n1,1,5\n1,2,6\n2,2,4\n3,2,1\n"
	n, err := graphio.ReadWith(strings.NewReader(file), graphio.ReadOptions{}, graphio.WithBipartite(true))
	if err != nil {
		log.Fatal(err)
	}
	m, err := weighted.MaxWeightMatching(n.Graph())
	if err != nil {
		log.Fatal(err)
	}
	if err := graphio.WriteAssignment(os.Stdout, n, m, graphio.WriteOptions{}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// student  project  score
	// 1        1        5
	// 2        2        4
	//
	// left out (student): 3
	// 2 pairs, total weight 9 (optimal)
}
