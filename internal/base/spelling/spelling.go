// Package spelling gives the forms in which text is compared, searched and
// shortened, so that case, accents and invisible characters make no difference.
//
// Rows store these forms, and so a change to one needs a migration.
package spelling

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// plainLetters spells the letters that Unicode does not take apart into a letter
// and an accent. The client has the same table, in web/src/ui/plain.ts.
var plainLetters = strings.NewReplacer(
	"æ", "ae", "œ", "oe", "þ", "th", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "ħ", "h", "ı", "i", "ŧ", "t", "ŋ", "n", "ĸ", "k",
	"ə", "e", "ǝ", "e", "ɛ", "e", "ɔ", "o", "ɓ", "b", "ɗ", "d", "ɖ", "d", "ƒ", "f", "ƙ", "k", "ɲ", "n", "ƴ", "y", "ɨ", "i", "ʉ", "u",
	"’", "'", "‘", "'", "ʼ", "'", "ʻ", "'",
)

// Fold returns the form in which names are compared. It keeps accents, and [Plain] does not.
func Fold(value string) string {
	return norm.NFKC.String(cases.Fold().String(norm.NFKC.String(value)))
}

// Plain returns the form in which text is searched: folded, and without accents or
// invisible characters.
func Plain(value string) string {
	// Folding swaps the two cases of Cherokee, so lowering afterwards gives both one form.
	bare := strings.Map(func(r rune) rune {
		if isAccent(r) || isIgnorable(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(Fold(value)))
	return norm.NFC.String(plainLetters.Replace(bare))
}

// isAccent reports the marks that people often leave out. The vowel signs of Indic
// scripts and of Thai, and the voicing marks of kana, make other words, and stay.
func isAccent(r rune) bool {
	const kanaVoicing = "\u3099\u309a"
	return unicode.Is(unicode.Mn, r) && unicode.In(r, unicode.Inherited, unicode.Hebrew, unicode.Arabic) && !strings.ContainsRune(kanaVoicing, r)
}

// isIgnorable reports the characters that are drawn as nothing, such as a zero-width space.
func isIgnorable(r rune) bool {
	return r > unicode.MaxASCII && unicode.In(r, unicode.Cf, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

// Blank reports whether a text shows nothing.
func Blank(value string) bool {
	const emptySymbols = "\u2800\U0001d159" // The blank of Braille, and the null notehead.
	return !strings.ContainsFunc(value, func(r rune) bool {
		return !unicode.IsSpace(r) && !unicode.IsControl(r) && !isIgnorable(r) && !strings.ContainsRune(emptySymbols, r)
	})
}

// Words returns the different words of a search, in plain form. A comma after a
// word is not part of it, as in "Pérez, Inés".
func Words(search string) []string {
	words := strings.Fields(Plain(search))
	for i, word := range words {
		if bare := strings.TrimRight(word, ","); bare != "" {
			words[i] = bare
		}
	}
	slices.Sort(words)
	return slices.Compact(words)
}

// Slug returns the letters and digits of a name that a nameID can have, with
// hyphens for the rest, in at most so many characters. It may be empty.
func Slug(name string, limit int) string {
	words := strings.FieldsFunc(Plain(name), func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') })
	slug := strings.Join(words, "-")
	return strings.TrimSuffix(slug[:min(len(slug), limit)], "-")
}
