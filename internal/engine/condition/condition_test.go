package condition_test

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/kith-server/kith/internal/engine/condition"
)

func sample() *condition.Input {
	return &condition.Input{
		User: condition.User{ID: "1", NameID: "ana", Email: "ana@oak.example", ExternalID: "x1", Roles: []string{"Member"}, External: true},
		Variables: map[string]any{
			"float": 3.0, "number": json.Number("3"), "int": int64(3), "on": true,
			"nested": map[string]any{"list": []any{json.Number("2.5"), 3.0}}, "many": make([]any, 500),
		},
		Resource: map[string]any{"properties": map[string]any{"owner": "ana@oak.example"}},
		Action:   map[string]any{"name": "edit"},
		Now:      time.Date(2026, 7, 1, 12, 0, 0, 0, time.FixedZone("", 3600)),
	}
}

func eval(t *testing.T, src string, in *condition.Input) (bool, error) {
	t.Helper()
	p, err := condition.Compile(src)
	if err != nil {
		t.Fatalf("%s: %v", src, err)
	}
	return p.Eval(in)
}

func TestEval(t *testing.T) {
	in := sample()
	for src, want := range map[string]bool{
		`[user.id, user.nameID, user.externalID] == ["1", "ana", "x1"] && user.external`: true,
		`"Admin" in user.roles`:                   false,
		`user.roles.exists(r, r.matches("^Mem"))`: true,
		`resource.properties.owner == user.email`: true,
		`["float", "number", "int"].all(k, variables[k] == 3 && variables[k] > 2 && variables[k] < 3.5 && variables[k] in [3])`: true,
		`variables.nested.list[0] > 2 && 3 in variables.nested.list`:                                                            true,
		`variables.on`:                    true,
		`variables.?level.orValue(0) > 1`: false,
		`has(environment.network) || has(subject.properties.team)`: false,
		`action.name == "edit" && action.properties == {}`:         true,
		`now.getHours() == 11 && now.getHours("Asia/Tokyo") == 20`: true,
	} {
		if got, err := eval(t, src, in); got != want || err != nil {
			t.Errorf("%s gave %v, %v; want %v", src, got, err, want)
		}
	}
	if len(in.Action) != 1 {
		t.Errorf("the input was changed: %v", in.Action)
	}
}

func TestEmptyInput(t *testing.T) {
	src := `size(user.roles) + size(variables) + size(environment) + size(resource.properties) == 0 && user.email == ""`
	if got, err := eval(t, src, &condition.Input{}); !got || err != nil {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestEvalErrors(t *testing.T) {
	for src, want := range map[string]string{
		`environment.network == "office"`:                      "no such key: network",
		`subject.properties.team != "x"`:                       "no such key: team",
		`variables.int`:                                        "true or false",
		`now.getHours(user.email) > 1`:                         "time zone",
		`variables.many.all(a, variables.many.all(b, a == b))`: "cost limit",
	} {
		if got, err := eval(t, src, sample()); got || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, %v; want an error with %q", src, got, err, want)
		}
	}
}

func TestCompileErrors(t *testing.T) {
	for src, want := range map[string]string{
		" ":                         "empty",
		"true &&\n  usr.external":   "line 2, column 3: undeclared reference to 'usr'",
		`user.mail == ""`:           "line 1, column 5: undefined field 'mail'",
		`user.external ==`:          "line 1, column 17",
		`now.getHours("Paris") > 9`: "line 1, column 14: unknown time zone",
		`user.email`:                "true or false",
		`user.email.matches("(")`:   "line 1, column 20",
		strings.Repeat("user.roles.all(r, ", 6) + "true))))))":       "too costly",
		strings.Repeat("(", 200) + "true" + strings.Repeat(")", 200): "recursion",
		strings.Repeat("true && ", 600) + "true":                     "longer than",
	} {
		if _, err := condition.Compile(src); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s gave %v; want an error with %q", src, err, want)
		}
	}
}

func TestValuesCannotGrowWithoutBound(t *testing.T) {
	huge := "[1]" + strings.Repeat(".map(a, [a, a, a, a, a, a, a, a])", 9)
	p, err := condition.Compile(huge + " == " + huge)
	if err == nil {
		_, err = p.Eval(sample())
	}
	if err == nil {
		t.Error("two values of a hundred million elements were compared")
	}
}

func TestCompileRemembers(t *testing.T) {
	first, _ := condition.Compile("!user.external")
	second, err := condition.Compile("!user.external")
	if err != nil || first != second || first.Source() != "!user.external" {
		t.Errorf("got %p, then %p, %v", first, second, err)
	}
}

func BenchmarkEval(b *testing.B) {
	p, err := condition.Compile(`resource.properties.owner == user.email && "Member" in user.roles`)
	if err != nil {
		b.Fatal(err)
	}
	in := sample()
	for b.Loop() {
		if holds, err := p.Eval(in); !holds {
			b.Fatal(err)
		}
	}
}
