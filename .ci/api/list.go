package main

import (
	"fmt"
	"go/format"
	"go/token"
	"go/types"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// list returns what a user can see of the packages, as Go declarations. Every
// private or internal type is called hidden, so those are free to move.
func list(public []*types.Package) (string, error) {
	aliases := map[string]types.Object{}
	for _, p := range public {
		for _, o := range exports(p) {
			if t := hiddenBehind(o); t != nil {
				aliases[t.Pkg().Path()+"."+t.Name()] = o
			}
		}
	}
	var sections []string
	for _, p := range public {
		l := lister{p: p, aliases: aliases, imports: map[string]bool{}}
		section, err := format.Source([]byte(l.source()))
		if err != nil {
			return "", fmt.Errorf("listing %s: %w", p.Path(), err)
		}
		sections = append(sections, string(section))
	}
	return strings.Join(sections, "\n"), nil
}

func exports(p *types.Package) (objects []types.Object) {
	for _, name := range p.Scope().Names() {
		if token.IsExported(name) {
			objects = append(objects, p.Scope().Lookup(name))
		}
	}
	return objects
}

func isHidden(path, name string) bool { return isInternal(path) || !token.IsExported(name) }

// hiddenBehind returns the hidden type of which o is an alias, or nil.
func hiddenBehind(o types.Object) *types.TypeName {
	_, isType := o.(*types.TypeName)
	t, isNamed := types.Unalias(o.Type()).(*types.Named)
	if isType && isNamed && t.Obj().Pkg() != nil && isHidden(t.Obj().Pkg().Path(), t.Obj().Name()) {
		return t.Obj()
	}
	return nil
}

// A lister lists one package.
type lister struct {
	p       *types.Package
	aliases map[string]types.Object // the public names of hidden types
	imports map[string]bool
}

func (l lister) source() string {
	var body string
	for _, o := range exports(l.p) {
		body += l.declaration(o) + "\n"
	}
	body = qualifiedName.ReplaceAllStringFunc(inventedName.ReplaceAllString(body, ""), l.publicName)
	head := fmt.Sprintf("package %s // import %q\n\n", l.p.Name(), l.p.Path())
	for _, path := range slices.Sorted(maps.Keys(l.imports)) {
		head += fmt.Sprintf("import %q\n", path)
	}
	return head + "\ntype hidden struct{}\n\n" + body
}

// inventedName is what the compiler calls an unnamed result of a function that ranges over an iterator.
var inventedName = regexp.MustCompile(`#rv\d+ `)

// qualify marks a package's path and name in printed types, for qualifiedName to find.
func qualify(p *types.Package) string { return "«" + p.Path() + " " + p.Name() + "»" }

var qualifiedName = regexp.MustCompile(`«(\S+) (\w+)»\.(\w+)`)

func (l lister) publicName(qualified string) string {
	parts := qualifiedName.FindStringSubmatch(qualified)
	path, packageName, name := parts[1], parts[2], parts[3]
	if alias := l.aliases[path+"."+name]; alias != nil {
		path, packageName, name = alias.Pkg().Path(), alias.Pkg().Name(), alias.Name()
	}
	switch {
	case isHidden(path, name):
		return "hidden"
	case path == l.p.Path():
		return name
	}
	l.imports[path] = true
	return packageName + "." + name
}

func (l lister) declaration(o types.Object) string {
	switch o := o.(type) {
	case *types.Const:
		if t, ok := o.Type().(*types.Basic); ok && t.Info()&types.IsUntyped != 0 {
			return fmt.Sprintf("const %s = %s", o.Name(), o.Val().ExactString())
		}
		return types.ObjectString(o, qualify) + " = " + o.Val().ExactString()
	case *types.Func:
		if o.Signature().TypeParams() != nil {
			return types.ObjectString(o, qualify) + " {}" // the type checker insists on a body
		}
	case *types.TypeName:
		if !o.IsAlias() || hiddenBehind(o) != nil {
			return "\n" + definition(types.Unalias(o.Type()).(*types.Named))
		}
	}
	return types.ObjectString(o, qualify)
}

// definition declares a type and its exported methods, promoted ones included.
func definition(t *types.Named) string {
	name := qualify(t.Obj().Pkg()) + "." + t.Obj().Name()
	text, receiver := "type "+types.TypeString(t, qualify)+" "+underlying(t)+"\n", name
	if types.IsInterface(t) {
		return text
	}
	var parameters []string
	for p := range t.TypeParams().TypeParams() {
		parameters = append(parameters, p.Obj().Name())
	}
	if parameters != nil {
		receiver += "[" + strings.Join(parameters, ", ") + "]"
	}
	for m := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		if !m.Obj().Exported() {
			continue
		}
		star := ""
		if types.NewMethodSet(t).Lookup(nil, m.Obj().Name()) == nil {
			star = "*"
		}
		text += fmt.Sprintf("func (%s%s) %s%s\n", star, receiver, m.Obj().Name(), strings.TrimPrefix(types.TypeString(m.Type(), qualify), "func"))
	}
	return text
}

// underlying puts one blank field in place of a struct's private ones, and keeps whether it is comparable.
func underlying(t *types.Named) string {
	s, ok := t.Underlying().(*types.Struct)
	if !ok {
		return types.TypeString(t.Underlying(), qualify)
	}
	var fields, private string
	for f := range s.Fields() {
		switch {
		case f.Exported() && f.Embedded():
			fields += types.TypeString(f.Type(), qualify) + "\n"
		case f.Exported():
			fields += f.Name() + " " + types.TypeString(f.Type(), qualify) + "\n"
		case types.Comparable(t):
			private = "_ hidden"
		default:
			private = "_ []hidden"
		}
	}
	if fields == "" {
		return "struct{" + private + "}"
	}
	return "struct {\n" + fields + private + "}"
}
