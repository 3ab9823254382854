package boolexpr_test

import (
	"errors"
	"flag"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/kith-server/kith/internal/base/boolexpr"
)

var names = []string{"EMAIL_LIST", "DOMAIN", "INVITE"}

// columns holds each name's truth table: bit i is its value in row i.
var columns = []uint8{0b10101010, 0b11001100, 0b11110000}

func table(e boolexpr.Expr) (bits uint8) {
	for row := range 8 {
		if e.Eval(func(name string) bool { return columns[slices.Index(names, name)]>>row&1 == 1 }) {
			bits |= 1 << row
		}
	}
	return bits
}

// draw returns a random expression, its truth table and how tightly it binds.
func draw(t *rapid.T, depth int) (src string, bits uint8, binding int) {
	spell := func(word string) string {
		return rapid.SampledFrom([]string{word, strings.ToLower(word), word[:1] + strings.ToLower(word[1:])}).Draw(t, "word")
	}
	binding = 3
	if depth > 0 {
		binding = rapid.IntRange(0, 3).Draw(t, "operator")
	}
	operand := func() (string, uint8) {
		src, bits, inner := draw(t, depth-1)
		if inner < binding || rapid.Bool().Draw(t, "spare brackets") {
			src = "(" + src + ")"
		}
		return src, bits
	}
	if binding == 3 {
		i := rapid.IntRange(0, 2).Draw(t, "name")
		return spell(names[i]), columns[i], binding
	}
	left, a := operand()
	if binding == 2 {
		return spell("NOT") + " " + left, ^a, binding
	}
	right, b := operand()
	if binding == 1 {
		return left + " " + spell("AND") + " " + right, a & b, binding
	}
	return left + "\n" + spell("OR") + " " + right, a | b, binding
}

func TestAgreesWithTruthTable(t *testing.T) {
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		src, want, _ := draw(t, 5)
		for range 2 {
			expr, err := boolexpr.Parse(src, names)
			if err != nil || table(expr) != want {
				t.Fatalf("%q gave %08b, %v; want %08b", src, table(expr), err, want)
			}
			src = expr.String()
		}
	})
}

func TestString(t *testing.T) {
	expr, err := boolexpr.Parse("((domain))and not(invite or(email_list and Domain))", names)
	if want := "DOMAIN AND NOT (INVITE OR EMAIL_LIST AND DOMAIN)"; err != nil || expr.String() != want {
		t.Errorf("got %q, %v; want %q", expr, err, want)
	}
}

func TestZeroExprNeverHolds(t *testing.T) {
	if table(boolexpr.Expr{}) != 0 {
		t.Error("it held")
	}
}

func TestMistakes(t *testing.T) {
	for src, want := range map[string]string{
		"":                          "position 1: expected EMAIL_LIST, DOMAIN, INVITE, NOT or (, but the expression ends",
		"DOMAIN AND":                "position 11: expected EMAIL_LIST",
		"DOMAIN\u00a0OR INVITES":    `position 11: expected EMAIL_LIST, DOMAIN, INVITE, NOT or (, but found "INVITES"`,
		"DOMAIN && INVITE":          `position 8: expected AND or OR, but found "&"`,
		"DOMAIN)":                   "position 7",
		"NOT (DOMAIN":               "position 12: expected AND, OR or a ) to close the ( at position 5",
		strings.Repeat("(", 99):     "position 34: brackets and NOT nest",
		strings.Repeat("NOT ", 99):  "nest more than 32",
		strings.Repeat("NOT ", 999): "longer than 1000",
	} {
		if _, err := boolexpr.Parse(src, names); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q gave %v, want %q", src, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("domain AND (invite or not EMAIL_LIST)")
	f.Add("not(not(\xff")
	f.Fuzz(func(t *testing.T, src string) {
		expr, err := boolexpr.Parse(src, names)
		if err != nil {
			if mistake, ok := errors.AsType[*boolexpr.Error](err); !ok || mistake.Position < 1 || mistake.Position > len(src)+1 {
				t.Fatalf("%q gave %v", src, err)
			}
			return
		}
		if text := expr.String(); len(text) <= boolexpr.MaxLength {
			if again, err := boolexpr.Parse(text, names); err != nil || table(again) != table(expr) || again.String() != text {
				t.Fatalf("%q became %q, then %q, %v", src, text, again, err)
			}
		}
	})
}
