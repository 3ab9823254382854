package spelling_test

import (
	"slices"
	"testing"

	"github.com/kith-server/kith/internal/base/spelling"
)

func TestPlainDropsAccentsAndKeepsWhatMakesAnotherWord(t *testing.T) {
	for typed, want := range map[string]string{
		"Inés PÉREZ": "ines perez", "Ine\u0301s": "ines", "Søren Łukasz": "soren lukasz", "Ǿ": "o", "Straße": "strasse", "İstanbul ılık": "istanbul ilik",
		"Nguyễn Đức": "nguyen duc", "O’Neil": "o'neil", "Ａ\u200bna": "ana", "Ὀδυσσεύς": "οδυσσευσ", "Пётр": "петр", "مُحَمَّد": "محمد",
		"がっこう": "がっこう", "कुमार": "कुमार", "한국": "한국", "Ꮳꮳ": "ꮳꮳ",
	} {
		// Rows derive their plain form from their folded one.
		if got := spelling.Plain(typed); got != want || spelling.Plain(spelling.Fold(typed)) != want {
			t.Errorf("Plain(%q) is %q, want %q", typed, got, want)
		}
	}
}

func TestWordsComeOnceEachWithoutTheirCommas(t *testing.T) {
	if got := spelling.Words(" Pérez,\u00a0Inés perez , "); !slices.Equal(got, []string{",", "ines", "perez"}) {
		t.Errorf("got %q", got)
	}
}

func TestBlankIsWhatShowsNothing(t *testing.T) {
	for value, want := range map[string]bool{
		"": true, " \t\n": true, "\u200b\u200d\ufeff": true, "\u3164": true, "\u2800": true, "\u00ad \u2060": true, "\ufe0f\u034f": true, "\u202e": true,
		".": false, "\u200ba": false, "👩\u200d🔬": false, "李": false,
	} {
		if spelling.Blank(value) != want {
			t.Errorf("Blank(%+q) is not %v", value, want)
		}
	}
}

func TestASlugSpellsLettersPlainlyAndNeverEndsInAHyphen(t *testing.T) {
	for name, want := range map[string]string{
		"Søren Łukasz": "soren-lukasz", "Þóra Æsa": "thora-aesa", " -Ana- ": "ana", "李雷": "", "Twelve chars long": "twelve-chars",
	} {
		if got := spelling.Slug(name, 13); got != want {
			t.Errorf("Slug(%q) is %q, want %q", name, got, want)
		}
	}
}
