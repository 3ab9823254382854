// Package address turns email addresses, domains and address patterns into
// the keys by which they are compared. Its errors are plain phrases that name
// the cause, fit to show to the person who typed the text.
package address

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// MaxLength is the most bytes an address, a pattern or a key may have.
const MaxLength = 254

var errTooLong = fmt.Errorf("it is longer than %d bytes", MaxLength)

// Normalize returns the comparison key of one plain address: trimmed, case
// folded, in Unicode NFC, with the domain in punycode and any +tag kept. A key
// normalizes to itself.
//
// Display names, comments, quoted names and IP literals are refused. So is *,
// which marks a pattern: see [NormalizePattern].
func Normalize(s string) (string, error) {
	local, domain, err := cut(s)
	if err != nil {
		return "", err
	}
	if strings.Contains(s, "*") {
		return "", errors.New("it contains *, so it is a pattern and not an address")
	}
	local, err = normalizeLocal(local)
	if err != nil {
		return "", err
	}
	domain, err = toASCII(domain)
	if err != nil {
		return "", err
	}
	if !strings.Contains(domain, ".") {
		return "", errors.New("the domain has no ending such as .org")
	}
	return join(local, domain)
}

// Split returns the parts of a key before and after its @.
func Split(key string) (local, domain string) {
	local, domain, _ = strings.Cut(key, "@")
	return local, domain
}

// Display returns a key, a pattern or a bare domain as people write it, with
// the domain in Unicode.
func Display(key string) string {
	if !strings.Contains(key, punycodePrefix) {
		return key
	}
	start := strings.IndexByte(key, '@') + 1
	return key[:start] + toUnicode(key[start:])
}

// trim removes surrounding white space and refuses what no part of an address
// may contain.
func trim(s string) (string, error) {
	s = strings.TrimSpace(s)
	switch {
	case s == "":
		return "", errors.New("it is empty")
	case len(s) > MaxLength:
		return "", errTooLong
	case !utf8.ValidString(s):
		return "", errors.New("it is not valid UTF-8")
	}
	for _, r := range s {
		switch {
		case r > ' ' && r <= '~':
		case strings.ContainsRune("\n\r\u0085\u2028\u2029", r):
			return "", errors.New("it contains a line break")
		case unicode.IsControl(r):
			return "", errors.New("it contains a control character")
		case unicode.IsSpace(r):
			return "", errors.New("it contains a space")
		case r == utf8.RuneError:
			return "", errors.New("it contains a character that was lost in conversion")
		case !unicode.IsGraphic(r), unicode.In(r, unicode.Other_Default_Ignorable_Code_Point, unicode.Variation_Selector):
			return "", fmt.Errorf("it contains the invisible character %U", r)
		}
	}
	return s, nil
}

func cut(s string) (local, domain string, err error) {
	s, err = trim(s)
	if err != nil {
		return "", "", err
	}
	local, domain, found := strings.Cut(s, "@")
	switch {
	case !found:
		err = errors.New("it has no @")
	case strings.Contains(domain, "@"):
		err = errors.New("it has more than one @")
	case local == "":
		err = errors.New("nothing comes before the @")
	case domain == "":
		err = errors.New("nothing comes after the @")
	}
	return local, domain, err
}

func join(local, domain string) (string, error) {
	if len(local)+1+len(domain) > MaxLength {
		return "", errTooLong
	}
	return local + "@" + domain, nil
}

func normalizeLocal(local string) (string, error) {
	local = fold(local)
	for _, r := range local {
		if strings.ContainsRune(`"(),:;<>@[\]`, r) || r >= utf8.RuneSelf && !unicode.In(r, unicode.L, unicode.M, unicode.N) && !joinsLetters(r) {
			return "", fmt.Errorf("the part before the @ contains %q", r)
		}
	}
	if local[0] == '.' || local[len(local)-1] == '.' || strings.Contains(local, "..") {
		return "", errors.New("the part before the @ has a dot at one end, or two in a row")
	}
	return local, nil
}

// joinsLetters reports the marks that Catalan, Tibetan, Japanese and Hebrew
// write inside a word. Other punctuation and symbols beyond ASCII are nearly
// always a curly quote or a wrongly decoded letter.
func joinsLetters(r rune) bool { return strings.ContainsRune("·་・׳״", r) }

func fold(s string) string {
	if isASCII(s) {
		return strings.ToLower(s)
	}
	// Folding swaps the two cases of Cherokee, so lowering afterwards is what
	// makes a key stable.
	return norm.NFC.String(strings.ToLower(cases.Fold().String(norm.NFD.String(s))))
}

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
