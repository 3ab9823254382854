package address_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/base/address"
)

func TestNormalizePattern(t *testing.T) {
	check(t, address.NormalizePattern, map[string]string{
		" ENG-*@Oak.example": "eng-*@oak.example",
		"*@*.Bücher.example": "*@*.xn--bcher-kva.example",
		"*.*@oak.*":          "*.*@oak.*",
		"Ana@oak.example":    "ana@oak.example",
	}, map[string]string{
		"*.oak.example":    "no @",
		"*@bü*.example":    "international",
		"*@oak":            "no ending",
		"*@*..example":     "dot",
		"a *@oak.example":  "space",
		"*@oak.example/*x": "'/'",
	})
}

func TestNormalizePathPattern(t *testing.T) {
	check(t, address.NormalizePathPattern,
		map[string]string{" ENG-* ": "eng-*", "*.Ext": "*.ext", "root": "root"},
		map[string]string{"": "empty", "*@oak.example": "before", "a,b": "','"})
}

func TestMatchAgreesWithRegexp(t *testing.T) {
	texts := words("ab", 6)
	for _, pattern := range words("ab*", 5) {
		want := regexp.MustCompile("^" + strings.ReplaceAll(pattern, "*", ".*") + "$")
		for _, text := range texts {
			if got := address.Match(pattern, text); got != want.MatchString(text) {
				t.Fatalf("Match(%q, %q) = %v", pattern, text, got)
			}
		}
	}
}

func TestMatchDoesNotAllocate(t *testing.T) {
	if n := testing.AllocsPerRun(10, func() { address.Match("eng-*@*.example", "eng-ana@oak.example") }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

// words lists every string over alphabet up to the given length.
func words(alphabet string, length int) []string {
	all := []string{""}
	for i := 0; len(all[i]) < length; i++ {
		for _, r := range alphabet {
			all = append(all, all[i]+string(r))
		}
	}
	return all
}
