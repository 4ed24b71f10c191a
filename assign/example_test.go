package assign_test

import (
	"errors"
	"fmt"
	"log"
	"math"

	"github.com/blossom/blossom/assign"
	"gonum.org/v1/gonum/mat"
)

// Two riders wait, and three cars are free. The entries are minutes to reach them.
func ExampleMinCost() {
	minutes := mat.NewDense(2, 3, []float64{
		4, 1, 3,
		2, 0, 5,
	})
	a, err := assign.MinCost(minutes)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("each rider's car:", a.Columns())
	fmt.Println("each car's rider:", a.Rows())
	fmt.Println(a.Weight(), "minutes;", a.Verify(minutes))
	// Output:
	// each rider's car: [1 0]
	// each car's rider: [1 0 -1]
	// 3 minutes; <nil>
}

// Three people rate three jobs. The first cannot do the last.
func ExampleMaxWeight() {
	a, err := assign.MaxWeight(mat.NewDense(3, 3, []float64{
		0.9, 0.8, math.Inf(-1),
		0.7, 0.1, 0.2,
		0.6, 0.5, 0.3,
	}))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(a.Columns(), a.Weight())
	// Output:
	// [1 0 2] 1.8
}

// Payments are matched to invoices, but only if the sums differ by less than 5.
func ExampleMinCostBelow() {
	payments, invoices := []float64{99.5, 250, 41}, []float64{40, 100, 180}
	difference := mat.NewDense(3, 3, nil)
	difference.Apply(func(i, j int, _ float64) float64 { return math.Abs(payments[i] - invoices[j]) }, difference)
	a, err := assign.MinCostBelow(difference, 5)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(a.Columns(), a.Weight())
	// Output:
	// [1 -1 0] 1.5
}

// Two of three shifts can be worked only by the same person.
func ExampleInfeasibleError() {
	no := math.Inf(1)
	cost := mat.NewDense(3, 3, []float64{
		no, 1, no,
		2, 3, 4,
		no, 5, no,
	})
	_, err := assign.MinCost(cost)
	var witness *assign.InfeasibleError
	if errors.As(err, &witness) {
		fmt.Println(witness.Rows, witness.Columns, witness.Verify(cost))
	}
	// Output:
	// [0 2] [1] <nil>
}
