package address_test

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/base/address"
)

// check runs normalize over inputs that give a key and inputs whose error must name a cause.
func check(t *testing.T, normalize func(string) (string, error), keys, causes map[string]string) {
	t.Helper()
	for in, want := range keys {
		if got, err := normalize(in); got != want || err != nil {
			t.Errorf("%q gave %q, %v; want %q", in, got, err, want)
		}
	}
	for in, want := range causes {
		if got, err := normalize(in); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %q, %v; want an error with %q", in, got, err, want)
		}
	}
}

func TestNormalize(t *testing.T) {
	check(t, address.Normalize, map[string]string{
		" Ana@OAK.example\u00a0":    "ana@oak.example",
		"Ben+Club@oak.example":      "ben+club@oak.example",
		"o'neil@ab--cd.example":     "o'neil@ab--cd.example",
		"dee@BÜCHER.example":        "dee@xn--bcher-kva.example",
		"dee@bu\u0308cher.example":  "dee@xn--bcher-kva.example",
		"dee@XN--BCHER-KVA.example": "dee@xn--bcher-kva.example",
		"JOSE\u0301@oak.example":    "josé@oak.example",
		"ΟΔΟΣ@oak.example":          "οδοσ@oak.example",
		"οδος@oak.example":          "οδοσ@oak.example",
		"dee@straße.example":        "dee@xn--strae-oqa.example",
	}, map[string]string{
		" ":                           "empty",
		"ana":                         "no @",
		"a@oak.example,b@oak.example": "more than one @",
		"@oak.example":                "before the @",
		"ana@":                        "after the @",
		"ana@oak":                     "no ending",
		"ana@oak.example\r\nBcc: x":   "line break",
		"a\x00@oak.example":           "control character",
		"a\xff@oak.example":           "UTF-8",
		"a\u200b@oak.example":         "U+200B",
		"Ana <ana@oak.example>":       "space",
		"<ana@oak.example>":           "'<'",
		"o’neil@oak.example":          "'’'",
		"a..b@oak.example":            "dot",
		"ana@oak..example":            "dot",
		"ana@oak.example.":            "dot",
		"ana@-oak.example":            "hyphen",
		"ana@[192.0.2.1]":             "'['",
		"ana@192.0.2.1":               "number",
		"ana@xn--a.example":           "international",
		"eng-*@oak.example":           "pattern",
		strings.Repeat("a", 250) + "@oak.example": "254 bytes",
	})
}

func TestNormalizeDomain(t *testing.T) {
	check(t, address.NormalizeDomain,
		map[string]string{" @Oak.Example. ": "oak.example", "Bücher.example": "xn--bcher-kva.example", "COM": "com"},
		map[string]string{"https://oak.example": "':'", "*.oak.example": "'*'", "a@oak.example": "'@'", "@": "dot", strings.Repeat("a", 64) + ".example": "63"})
}

func TestDisplayAndSplit(t *testing.T) {
	for key, want := range map[string]string{
		"xn--bcher-kva@xn--bcher-kva.example": "xn--bcher-kva@bücher.example",
		"*@*.xn--bcher-kva.example":           "*@*.bücher.example",
		"xn--bcher-kva.example":               "bücher.example",
		"ana@oak.example":                     "ana@oak.example",
	} {
		if got := address.Display(key); got != want {
			t.Errorf("Display(%q) = %q, want %q", key, got, want)
		}
	}
	if local, domain := address.Split("ana@oak.example"); local != "ana" || domain != "oak.example" {
		t.Errorf("Split gave %q and %q", local, domain)
	}
}

func TestIsPublicSuffix(t *testing.T) {
	for domain, want := range map[string]bool{
		"com": true, "co.uk": true, "github.io": true, "example": true,
		"oak.example": false, "oak.co.uk": false, "oak.github.io": false,
	} {
		if address.IsPublicSuffix(domain) != want {
			t.Errorf("IsPublicSuffix(%q) is not %v", domain, want)
		}
	}
}

func TestWithinDomain(t *testing.T) {
	for domain, want := range map[string][2]bool{
		"oak.example":             {true, true},
		"eng.oak.example":         {false, true},
		"notoak.example":          {},
		"oak.example.elm.example": {},
	} {
		got := [2]bool{address.WithinDomain(domain, "oak.example", false), address.WithinDomain(domain, "oak.example", true)}
		if got != want {
			t.Errorf("%s without and with subdomains: %v, want %v", domain, got, want)
		}
	}
}

func FuzzNormalize(f *testing.F) {
	for _, s := range []string{"Ana@oak.example", "Ꭰꭰİẞ@BÜCHER。example", "a@xn--bcher-kva.example"} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) {
		key, err := address.Normalize(s)
		if err != nil {
			return
		}
		if again, err := address.Normalize(key); again != key {
			t.Fatalf("%q gave %q, which gave %q, %v", s, key, again, err)
		}
		if shown := address.Display(key); len(shown) <= address.MaxLength {
			if again, err := address.Normalize(shown); again != key {
				t.Fatalf("%q is shown as %q, which gave %q, %v", key, shown, again, err)
			}
		}
	})
}
