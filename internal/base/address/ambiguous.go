package address

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/cases"
)

// Ambiguous reports whether an address, as typed, may be another mailbox than
// its key. Case folding makes weiß@ the same as weiss@, and ſam@ as sam@, but a
// mail server may give them to different people.
func Ambiguous(typed string) bool {
	local, _ := Split(strings.TrimSpace(typed))
	return strings.ContainsFunc(local, func(r rune) bool {
		return r >= utf8.RuneSelf && isASCII(cases.Fold().String(string(r)))
	})
}
