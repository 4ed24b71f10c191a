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

func ExampleWithNodes() {
	const file = "route,boards,alights,minutes\nR1,Quay,Mill,7\nR2,Mill,Fort,9\n"
	n, err := graphio.ReadWith(strings.NewReader(file), graphio.ReadOptions{}, graphio.WithNodes("boards", "alights"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(n.Summary())
	// Output: read 3 nodes and 2 edges: boards, alights, weight "minutes"
}

func ExampleWithCoordinates() {
	const file = "patient,age,score\nAnn,31,4\nBo,35,1\nCy,60,2\n"
	n, err := graphio.ReadWith(strings.NewReader(file), graphio.ReadOptions{}, graphio.WithCoordinates("age", "score"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(n.Summary())
	// Output: read 3 points and 3 edges: age, score, weight "distance"
}

func ExampleWithBothWays() {
	const file = "from,to,km\nQuay,Mill,7\nMill,Quay,7\nMill,Fort,9\n"
	n, err := graphio.ReadWith(strings.NewReader(file), graphio.ReadOptions{}, graphio.WithBothWays(true))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(n.Summary())
	// Output: read 3 nodes and 2 edges (1 listed both ways): from, to, weight "km"
}

func ExampleWithAttributes() {
	for _, file := range []string{
		"from,to,km,paved\nQuay,Mill,7,yes\nMill,Fort,9,\n",
		"graph { Quay -- Mill [paved=true]; Mill -- Fort }",
		`<graphml><key id="p" attr.name="paved"/><graph>
		<edge source="Quay" target="Mill"><data key="p">True</data></edge><edge source="Mill" target="Fort"/>
		</graph></graphml>`,
	} {
		n, err := graphio.ReadWith(strings.NewReader(file), graphio.ReadOptions{}, graphio.WithAttributes("paved"))
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(n.Attributes()[0])
	}
	// Output:
	// [1 NaN]
	// [1 NaN]
	// [1 NaN]
}
