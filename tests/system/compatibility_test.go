package system

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/dev/suite"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/internal/store/archive"
)

// Each folder of testdata/releases is what one release offered and stored.
// Nothing in one is ever edited.
func eachRelease(t *testing.T, test func(t *testing.T, file func(name string) string)) {
	t.Parallel()
	folders, _ := filepath.Glob("../testdata/releases/*")
	if len(folders) == 0 {
		t.Fatal("there is no release to keep faith with")
	}
	for _, folder := range folders {
		t.Run(filepath.Base(folder), func(t *testing.T) {
			test(t, func(name string) string { return kithtest.ReadFile(t, filepath.Join(folder, name)) })
		})
	}
}

func loadSchema(text string) *ast.Schema { return gqlparser.MustLoadSchema(&ast.Source{Input: text}) }

// fits reports whether every value of one type is a value of the other.
func fits(value, into *ast.Type) bool {
	if into.NonNull && !value.NonNull || (value.Elem == nil) != (into.Elem == nil) {
		return false
	}
	if value.Elem != nil {
		return fits(value.Elem, into.Elem)
	}
	return value.NamedType == into.NamedType
}

func asInputs(fields ast.FieldList) (inputs ast.ArgumentDefinitionList) {
	for _, field := range fields {
		inputs = append(inputs, &ast.ArgumentDefinition{Name: field.Name, Type: field.Type, DefaultValue: field.DefaultValue})
	}
	return inputs
}

func brokenInputs(of string, old, now ast.ArgumentDefinitionList) (broken []string) {
	for _, was := range old {
		if is := now.ForName(was.Name); is == nil || !fits(was.Type, is.Type) || was.DefaultValue.String() != is.DefaultValue.String() {
			broken = append(broken, of+"."+was.Name)
		}
	}
	for _, is := range now {
		if old.ForName(is.Name) == nil && is.Type.NonNull && is.DefaultValue == nil {
			broken = append(broken, of+"."+is.Name)
		}
	}
	return broken
}

// breakingChanges lists what could make an operation that worked stop working.
func breakingChanges(old, now *ast.Schema) (broken []string) {
	for name, was := range old.Types {
		is := now.Types[name]
		switch {
		case was.BuiltIn:
			continue
		case is == nil || is.Kind != was.Kind:
			broken = append(broken, name)
			continue
		case was.Kind == ast.InputObject:
			broken = append(broken, brokenInputs(name, asInputs(was.Fields), asInputs(is.Fields))...)
			continue
		}
		for _, related := range slices.Concat(was.Interfaces, was.Types) {
			if !slices.Contains(slices.Concat(is.Interfaces, is.Types), related) {
				broken = append(broken, name+"."+related)
			}
		}
		for _, value := range was.EnumValues {
			if is.EnumValues.ForName(value.Name) == nil {
				broken = append(broken, name+"."+value.Name)
			}
		}
		for _, field := range was.Fields {
			if kept := is.Fields.ForName(field.Name); kept == nil || !fits(kept.Type, field.Type) {
				broken = append(broken, name+"."+field.Name)
			} else {
				broken = append(broken, brokenInputs(name+"."+field.Name, field.Arguments, kept.Arguments)...)
			}
		}
	}
	return broken
}

func TestBreakingChangesAreToldFromAdditions(t *testing.T) {
	old := loadSchema(`interface I { a: Int } type T implements I { a: Int } type Gone { a: Int } enum E { A B } input In { a: Int b: Int! }
		type Query { gone: Int looser: [Int!] tighter: Int f(gone: Int, tighter: Int, looser: Int!): Int }`)
	now := loadSchema(`interface I { a: Int } type T { a: Int } enum E { A C } input In { a: String b: Int needed: Int! optional: Int }
		type Query { added: Int looser: [Int] tighter: Int! f(tighter: Int!, looser: Int, needed: Int!, optional: Int! = 1): Int }`)
	kithtest.Same(t, breakingChanges(old, now),
		"T.I", "Gone", "E.B", "In.a", "In.needed", "Query.gone", "Query.looser", "Query.f.gone", "Query.f.tighter", "Query.f.needed")
}

// publicNames lists the event types, and each command with each of its flags and variables.
func publicNames(t *testing.T) (names []string) {
	t.Helper()
	for _, event := range store.EventTypes() {
		names = append(names, "event "+string(event))
	}
	_, commands, _ := strings.Cut(suite.RunKith(t, "--help"), "Commands:")
	for _, command := range regexp.MustCompile(`(?m)^  (\w+)`).FindAllStringSubmatch(commands, -1) {
		for _, name := range regexp.MustCompile(`(?m)(?:^ +(?:-\w, )?)(--[\w-]+)|\$(KITH_\w+)`).FindAllStringSubmatch(suite.RunKith(t, command[1], "--help"), -1) {
			names = append(names, "kith "+command[1]+" "+name[1]+name[2])
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func TestAProgramWrittenAgainstAReleaseKeepsWorking(t *testing.T) {
	eachRelease(t, func(t *testing.T, file func(string) string) {
		kithtest.Same(t, breakingChanges(loadSchema(file("schema.graphqls")), graph.Schema()))
		names := publicNames(t)
		for name := range strings.Lines(file("names.txt")) {
			if !slices.Contains(names, strings.TrimSpace(name)) {
				t.Errorf("this is gone: %s", name)
			}
		}
	})
}

// cells returns each value of an export under its table, column and row number.
func cells(t *testing.T, export string) map[string]string {
	t.Helper()
	all := map[string]string{}
	var table struct {
		Table   string
		Columns []string
	}
	row := 0
	for line := range strings.Lines(export) {
		var values []json.RawMessage
		row++
		if json.Unmarshal([]byte(line), &values) != nil {
			row = 0
			kithtest.Succeed(t, json.Unmarshal([]byte(line), &table))
		}
		for i, value := range values {
			all[fmt.Sprintf("%s.%s of row %d", table.Table, table.Columns[i], row)] = string(value)
		}
	}
	return all
}

func TestWhatAReleaseStoredOpensWhole(t *testing.T) {
	eachRelease(t, func(t *testing.T, file func(string) string) {
		check := func(t *testing.T, w *kithtest.World) {
			now := cells(t, fixture.ExportOf(t, w.App.Store))
			for where, was := range cells(t, file("export.jsonl")) {
				if now[where] != was {
					t.Fatalf("%s was %s, and is %s", where, was, now[where])
				}
			}
			w.User("hana@harbour.example").Do(`{ hub(id: "harbour") { community { myMembershipStatus } } }`).OK().Is("hub.community.myMembershipStatus", "MEMBER")
		}
		t.Run("export", func(t *testing.T) {
			kithtest.EachWithBlankPostgres(t, func(t *testing.T, database string) {
				w := kithtest.New(t, database)
				_, err := archive.Import(t.Context(), w.App.Store, strings.NewReader(file("export.jsonl")), nil)
				kithtest.Succeed(t, err)
				check(t, w)
			})
		})
		t.Run("sqlite dump", func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "kith.db")
			db, err := sql.Open("sqlite", path)
			kithtest.Succeed(t, err)
			_, err = db.ExecContext(t.Context(), file("sqlite.sql"))
			kithtest.Succeed(t, err, db.Close())
			check(t, kithtest.New(t, path))
		})
		t.Run("postgres dump", func(t *testing.T) {
			url := pgtest.URL(t)
			conn, err := pgx.Connect(t.Context(), url)
			kithtest.Succeed(t, err)
			_, err = conn.Exec(t.Context(), file("postgres.sql"))
			kithtest.Succeed(t, err, conn.Close(t.Context()))
			check(t, kithtest.New(t, url))
		})
	})
}
