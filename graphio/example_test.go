package graphio_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/blossom/blossom/graphio"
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
