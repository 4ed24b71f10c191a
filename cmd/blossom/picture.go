package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"

	"github.com/blossom/blossom/graphio"
	"github.com/blossom/blossom/internal/picture"
	"github.com/blossom/blossom/internal/report"
)

func (j *job) draws() bool { return j.format == graphio.DOT || j.format == graphio.SVG }

// written is the format that an answer writes. The job runs Graphviz itself, so that it can stop it.
func (j *job) written() graphio.Format {
	if j.draws() {
		return graphio.DOT
	}
	return j.format
}

// checkGraphviz saves a long solve whose picture could not be drawn.
func (j *job) checkGraphviz() error {
	if j.format != graphio.SVG {
		return nil
	}
	if _, err := picture.FindGraphviz(); err != nil {
		return withAdvice(err, "--format dot needs no Graphviz.")
	}
	return nil
}

// finishPicture draws the witness if the solve ended in a verdict that has one, and
// puts the output in the job's format. It returns an error if there is nothing to print.
func (j *job) finishPicture(ctx context.Context, n *graphio.Network, verdict error, progress *progress, output *bytes.Buffer) error {
	if verdict != nil {
		scene := picture.Scene{Graph: n.Graph(), Name: n.Name, Position: n.Position}
		scene.Rows, _, _ = n.Sides()
		if !showWitness(&scene, verdict) {
			return verdict
		}
		dot, err := scene.DOT()
		if err != nil {
			return withAdvice(verdict, "There is no picture: "+err.Error())
		}
		output.Write(dot)
	}
	if j.format != graphio.SVG {
		return nil
	}
	progress.begin("drawing")
	svg, _, err := picture.SVG(ctx, output.Bytes())
	if ctx.Err() != nil {
		err = whyStopped(ctx)
	}
	output.Reset()
	output.Write(svg)
	if err != nil && verdict != nil {
		return withAdvice(verdict, "There is no picture: "+err.Error())
	}
	return err
}

// showWitness adds the command's own witnesses to the library's.
func showWitness(scene *picture.Scene, verdict error) bool {
	var (
		short  *shortage
		beyond outOfReach
	)
	switch {
	case errors.As(verdict, &short):
		report.ShowShortage(scene, short.needy, short.offered)
	case errors.As(verdict, &beyond):
		scene.Marked = append(scene.Marked, beyond.to)
		scene.Caption = fmt.Sprintf("No path leads from %s to %s.", scene.Name(beyond.From().ID()), scene.Name(beyond.to.ID()))
		return scene.ChoosePaths(beyond) == nil
	default:
		return report.ShowWitness(scene, verdict)
	}
	return true
}
