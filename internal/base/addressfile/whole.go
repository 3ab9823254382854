package addressfile

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/publicsuffix"
)

// This file holds one rule: no address is made from a part of another. The
// marks that divide a list also get into addresses by mistake, as in
// john,smith@oak.example, and what is left after the mark is a stranger's
// address. So the text is not cut at such a mark, and is refused whole.

const (
	listMarks = ",;|:"
	wordEnds  = listMarks + `<>()[]"` + " \t\n" + foldMark
	// foldMark stands for a line end inside an address. Decoding leaves none in a text.
	foldMark = "\v"
)

var (
	closerOf = map[byte]string{'<': ">", '(': ")", '[': "]", '"': `"`}
	// labels may stand before an address with a colon and no space.
	labels = []string{"to", "cc", "bcc", "from", "smtp"}
	// privateEndings are top-level domains that the public suffix list lacks.
	privateEndings = []string{"example", "test", "internal", "local"}
)

// cutBetweenAddresses is cutAny, but passes over a stop that is inside an address.
func cutBetweenAddresses(s, stops string) (before string, stop byte, after string) {
	for i := 0; ; i++ {
		n := strings.IndexAny(s[i:], stops)
		if n < 0 {
			return s, 0, ""
		}
		i += n
		if !insideAddress(s[:i], s[i], s[i+1:]) {
			return s[:i], s[i], s[i+1:]
		}
	}
}

// insideAddress reports whether a mark joins an address to a word that may belong to it.
func insideAddress(before string, mark byte, after string) bool {
	if unicode.IsSpace(rune(mark)) {
		return false
	}
	// A key may have been struck twice.
	before, after = strings.TrimSuffix(before, string(mark)), strings.TrimPrefix(after, string(mark))
	left, right := lastWord(before), firstWord(after)
	switch closer := closerOf[mark]; {
	case strings.Contains(left, "@"):
		return strings.IndexByte(listMarks, mark) >= 0 && endsDomain(right) && !startsWithName(after)
	case !strings.Contains(right, "@"):
		return false
	case strings.HasSuffix(left, "&"): // A formula is putting the address together.
		return true
	case closer != "" && strings.HasPrefix(after[len(right):], closer):
		return false
	case mark == ':' && (slices.Contains(labels, strings.ToLower(left)) || isEmailHeader(left)):
		return false
	}
	return squash(left) != ""
}

// startsAddress reports whether a word that stands apart from an address may be
// its beginning, as in "ana maria@oak.example". A name would have a capital.
func startsAddress(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsLower(first) && !isFiller(word) && !isEmailHeader(word)
}

// endsDomain reports whether a word may be the end of a domain, as "uk" and
// "co.uk" are. "Jo" is taken for a name, and not for Jordan.
func endsDomain(word string) bool {
	lower := strings.ToLower(word)
	if word == "" || strings.ContainsAny(word, "@ ") || word != lower && word != strings.ToUpper(word) {
		return false
	}
	ending, public := publicsuffix.PublicSuffix("a." + lower)
	return public || slices.Contains(privateEndings, ending)
}

func firstWord(s string) string {
	word, _, _ := cutAny(s, wordEnds)
	return word
}

func lastWord(s string) string { return s[strings.LastIndexAny(s, wordEnds)+1:] }

// markFolds puts foldMark in place of each line end that is inside an address.
func markFolds(text string) string {
	var marked strings.Builder
	marked.Grow(len(text))
	above := ""
	for line := range strings.SplitSeq(text, "\n") {
		if isFold(above, line) {
			marked.WriteString(foldMark)
		} else {
			marked.WriteByte('\n')
		}
		marked.WriteString(line)
		above = line
	}
	return marked.String()[1:]
}

// isFold recognizes the ways in which mail programs break a long line: after a
// "<", with "=" at its end, or with a space at the start of the next.
func isFold(above, below string) bool {
	if strings.HasSuffix(above, "<") {
		_, stop, _ := cutAny(below, "<>")
		return stop == '>'
	}
	above, soft := strings.CutSuffix(above, "=")
	below, indented := strings.CutPrefix(below, " ")
	if !soft && !indented {
		return false
	}
	switch tail, head := lastWord(above), firstWord(below); {
	case strings.Contains(head, "@") && !strings.Contains(tail, "@"):
		// A piece with a separator right before it is a cell of a table, and one with a / is a link.
		rest := strings.TrimSuffix(above, tail)
		return (startsAddress(tail) || soft && tail != "") && rest == strings.TrimRight(rest, ",;|\t") && !strings.Contains(tail, "/")
	case strings.Contains(tail, "@") && !strings.Contains(head, "@"):
		joined := strings.TrimSuffix(tail+head, ".")
		return len(joined) > len(tail) && endsDomain(joined[strings.LastIndexByte(joined, '.')+1:])
	}
	return false
}
