// Package accept reads the weights in a request's Accept and Accept-Encoding headers.
//
// [For] says how much a request wants one offer, and [Wish.Over] compares two offers.
package accept

import (
	"mime"
	"strconv"
	"strings"
)

// A Wish is how much a request wants one media type, or one encoding.
type Wish struct {
	// Weight is its q-value. It is 0 if the header refuses it, or does not cover it.
	Weight float64
	// Named says that the header has it by name, and not through a wildcard.
	Named bool
}

// For returns the wish for an offer in lower case, given the lines of a header. The
// entry that fits the offer most closely decides, as in section 12.5 of RFC 9110.
func For(offer string, header []string) Wish {
	var wish Wish
	closest := 0
	for _, line := range header {
		for entry := range strings.SplitSeq(line, ",") {
			name, parameters := entry, map[string]string(nil)
			if !isBare(entry) {
				// An entry whose parameters are malformed still has its name.
				name, parameters, _ = mime.ParseMediaType(entry)
			}
			if fit := closeness(name, offer); fit > closest {
				closest, wish = fit, Wish{Weight: weight(parameters["q"]), Named: name == offer}
			}
		}
	}
	return wish
}

// isBare reports whether an entry is just a name in lower case, and so needs no parsing.
func isBare(entry string) bool {
	return strings.Trim(entry, "abcdefghijklmnopqrstuvwxyz/*+-") == ""
}

// closeness says how closely the name of an entry fits an offer. It is 0 if it does not.
func closeness(name, offer string) int {
	family, _, _ := strings.Cut(offer, "/")
	switch nameFamily, wildcard := strings.CutSuffix(name, "/*"); {
	case name == offer:
		return 3
	case wildcard && nameFamily == family:
		return 2
	case name == "*", name == "*/*":
		return 1
	}
	return 0
}

// weight takes a missing or malformed q-value as 1.
func weight(q string) float64 {
	if q == "" {
		return 1
	}
	if value, err := strconv.ParseFloat(q, 64); err == nil && value >= 0 && value <= 1 {
		return value
	}
	return 1
}

// Asked reports whether the header has the offer by name, and does not refuse it.
func (w Wish) Asked() bool { return w.Named && w.Weight > 0 }

// Over reports whether this offer should be served in place of the usual one: it
// weighs more, or weighs the same and was asked for by name.
func (w Wish) Over(usual Wish) bool {
	return w.Weight > usual.Weight || w.Weight == usual.Weight && w.Asked()
}
