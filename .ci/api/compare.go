package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/exp/apidiff"
)

// compare returns the changes from one listing to the next that could break a program.
func compare(oldListing, newListing string, imports types.Importer) (breaks []string, err error) {
	before, oldErr := parse(oldListing, imports)
	after, newErr := parse(newListing, imports)
	for _, old := range before {
		i := slices.IndexFunc(after, func(p *types.Package) bool { return p.Path() == old.Path() })
		if i < 0 {
			breaks = append(breaks, old.Path()+": removed")
			continue
		}
		for _, change := range apidiff.Changes(old, after[i]).Changes {
			if !change.Compatible {
				breaks = append(breaks, old.Name()+": "+change.Message)
			}
		}
		breaks = append(breaks, changedFields(old, after[i])...)
	}
	return breaks, errors.Join(oldErr, newErr)
}

// changedFields finds what apidiff allows, though it breaks a struct literal without keys.
func changedFields(old, current *types.Package) (breaks []string) {
	for _, o := range exports(old) {
		was, is := fieldNames(o), fieldNames(current.Scope().Lookup(o.Name()))
		if was != nil && is != nil && !slices.Contains(was, "_") && !slices.Equal(was, is) {
			breaks = append(breaks, fmt.Sprintf("%s: %s: fields changed from %v to %v, which breaks literals without keys", old.Name(), o.Name(), was, is))
		}
	}
	return breaks
}

// fieldNames returns nil unless o is a struct type.
func fieldNames(o types.Object) []string {
	if _, isType := o.(*types.TypeName); !isType {
		return nil
	}
	s, ok := o.Type().Underlying().(*types.Struct)
	if !ok {
		return nil
	}
	names := []string{}
	for f := range s.Fields() {
		names = append(names, f.Name())
	}
	return names
}

var packageClause = regexp.MustCompile(`(?m)^package \w+ // import "(.+)"$`)

// parse type-checks each package of a listing. It goes on after an error, so that a removed type is reported as such.
func parse(listing string, imports types.Importer) (packages []*types.Package, err error) {
	clauses, bodies := packageClause.FindAllStringSubmatch(listing, -1), packageClause.Split(listing, -1)
	if len(clauses) == 0 || strings.TrimSpace(bodies[0]) != "" {
		return nil, errors.New("a listing must start with a package clause")
	}
	config := types.Config{Importer: imports, IgnoreFuncBodies: true, Error: func(e error) { err = errors.Join(err, e) }}
	for i, clause := range clauses {
		files, path := token.NewFileSet(), clause[1]
		file, syntaxErr := parser.ParseFile(files, path, clause[0]+bodies[i+1], 0)
		if syntaxErr != nil {
			return nil, syntaxErr
		}
		p, _ := config.Check(path, files, []*ast.File{file}, nil) // config.Error has the errors
		packages = append(packages, p)
	}
	return packages, err
}
