package main

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"html"
	"strings"
	"testing"

	"github.com/blossom/blossom/internal/picture"
	"github.com/blossom/blossom/internal/testkit"
)

func TestEveryProblemInEveryFormat(t *testing.T) {
	const file = "from,to,weight\nhome,<b>mill</b>,2\n<b>mill</b>,pier,3\npier,home,9\n"
	for _, problem := range []string{
		"match --min --largest", "assign", "assign --below 5", "degree --exactly 2", "tjoin --terminals home,pier", "postman",
		"paths --from home", "paths --from home --to pier", "paths --from home --directed", "paths --from home --to pier --directed",
	} {
		for _, format := range []string{"text", "csv", "json", "dot", "svg"} {
			t.Run(problem+" as "+format, func(t *testing.T) {
				if _, err := picture.FindGraphviz(); err != nil && format == "svg" {
					t.Skip(err)
				}
				var out, complaints strings.Builder
				args := append(strings.Fields(problem), "--verify", "--format", format, "-")
				if status := run(t.Context(), args, streams{strings.NewReader(file), &out, &complaints}); status != 0 || complaints.Len() > 0 {
					t.Fatalf("exit status %d: %s", status, &complaints)
				}
				if seen := readAs(t, format, out.String()); !strings.Contains(seen, "<b>mill</b>") {
					t.Errorf("the name is missing from\n%s", seen)
				}
			})
		}
	}
}

// readAs checks that output is well formed, and returns what its reader would see.
func readAs(t *testing.T, format, output string) string {
	var err error
	switch format {
	case "dot":
		return testkit.Render(t, output)
	case "svg":
		err, output = xml.Unmarshal([]byte(output), new(struct{})), html.UnescapeString(output)
	case "csv":
		_, err = csv.NewReader(strings.NewReader(output)).ReadAll()
	case "json":
		err = json.Unmarshal([]byte(output), new(map[string]any))
	}
	if err != nil {
		t.Fatal(err)
	}
	return output
}

func TestFormats(t *testing.T) {
	const roads = "a,b,2\nb,c,-1\nx,y,1\n"
	checkCommands(t, []commandCase{
		{args: "match --format csv -", stdin: roads, out: "from,to,weight,count\na,b,2,1\nx,y,1,1\n"},
		{args: "match --size 0 --format CSV -", stdin: roads, out: "from,to,weight,count\n"},
		{args: "paths --from c --to a --format csv -", stdin: roads, out: "c,b,-1,1\nb,a,2,1\n"},
		{args: "paths --from b --format csv -", stdin: roads, out: "node,distance\na,2\nb,0\nc,-1\nx,\ny,\n"},
		{args: "paths --from depot --format dot samples/haulage.csv", out: "subgraph cluster_"},
		{args: "paths --from a --directed --format dot -", stdin: roads, out: `label="c\nd = 1"`},
		{args: "paths --from 1 --format dot samples/holes.tsp", out: "pos="},
		{args: "tjoin --terminals x,y --format dot -", stdin: roads, out: `fillcolor="#ffe9a8"`},
	})
}

func TestHelpExamplesRun(t *testing.T) {
	t.Chdir("../..")
	for _, c := range commands {
		for example := range strings.Lines(c.examples) {
			if !strings.HasPrefix(example, "  blossom") || strings.Contains(example, "<") {
				continue // it needs a shell to feed it
			}
			example = strings.Replace(example, "--format svg", "--format dot", 1) // which needs no Graphviz
			example, _, _ = strings.Cut(strings.ReplaceAll(example, ">", "|"), "|")
			var out, complaints strings.Builder
			if status := run(t.Context(), strings.Fields(example)[1:], streams{nil, &out, &complaints}); status != 0 || out.Len() == 0 {
				t.Errorf("%s: exit status %d: %s", example, status, &complaints)
			}
		}
	}
}
