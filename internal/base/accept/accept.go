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
	family, _, _ := strings.Cut(offer, "/")
	closeness := map[string]int{"*": 1, "*/*": 1, family + "/*": 2, offer: 3}
	var wish Wish
	closest := 0
	for _, line := range header {
		for entry := range strings.SplitSeq(line, ",") {
			// An entry whose parameters are malformed still has its name.
			name, parameters, _ := mime.ParseMediaType(entry)
			if closeness[name] > closest {
				closest, wish = closeness[name], Wish{Weight: weight(parameters["q"]), Named: name == offer}
			}
		}
	}
	return wish
}

// weight takes a missing or malformed q-value as 1.
func weight(q string) float64 {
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
