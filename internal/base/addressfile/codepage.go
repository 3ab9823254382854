package addressfile

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

var (
	windowsPages = []*charmap.Charmap{
		charmap.Windows1252, charmap.Windows1250, charmap.Windows1251, charmap.Windows1253, charmap.Windows1254,
		charmap.Windows1255, charmap.Windows1256, charmap.Windows1257, charmap.Windows874,
	}
	// Excel still offers "CSV (Macintosh)" and "CSV (MS-DOS)".
	olderPages = []*charmap.Charmap{charmap.Macintosh, charmap.CodePage850}
)

// decodeCodePage decodes text that is in UTF-8 or in a code page that it does not
// name. A byte on which the likely pages disagree becomes U+FFFD, so a doubtful
// letter costs nothing in a name, and gets an address skipped instead of garbled.
func decodeCodePage(data string) string {
	if utf8.ValidString(data) {
		return data
	}
	var sample []byte
	for line := range rawLines(data) {
		if room := 1<<16 - len(sample); room > 0 && !utf8.ValidString(line) {
			sample = append(sample, line[:min(len(line), room)]...)
		}
	}
	var agreed [256]rune
	for i, page := range likelyPages(sample) {
		for b := range agreed {
			if r := page.DecodeByte(byte(b)); i == 0 {
				agreed[b] = r
			} else if r != agreed[b] {
				agreed[b] = utf8.RuneError
			}
		}
	}
	var text strings.Builder
	for line := range rawLines(data) {
		// Lists that were joined together can be in UTF-8 in part.
		if utf8.ValidString(line) {
			text.WriteString(line)
			continue
		}
		for i := range len(line) {
			text.WriteRune(agreed[line[i]])
		}
	}
	return text.String()
}

func rawLines(data string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for rest := data; rest != ""; {
			end := strings.IndexAny(rest, "\r\n") + 1
			if end == 0 {
				end = len(rest)
			}
			if !yield(rest[:end]) {
				return
			}
			rest = rest[end:]
		}
	}
}

// likelyPages returns the code pages in which the sample reads best.
func likelyPages(sample []byte) []*charmap.Charmap {
	pages := windowsPages
	// The older pages keep their commonest accented letters in this range.
	if slices.ContainsFunc(sample, func(b byte) bool { return 0x80 <= b && b <= 0x9f }) {
		pages = slices.Concat(pages, olderPages)
	}
	var best []*charmap.Charmap
	var fewest int
	for _, page := range pages {
		count, previous := 0, ' '
		for _, b := range sample {
			r := page.DecodeByte(b)
			if isUnlikelyPair(previous, r) {
				count++
			}
			previous = r
		}
		if best == nil || count < fewest {
			best, fewest = nil, count
		}
		if count == fewest {
			best = append(best, page)
		}
	}
	return best
}

// isUnlikelyPair reports whether people would hardly write b right after a.
func isUnlikelyPair(a, b rune) bool {
	switch {
	case a < utf8.RuneSelf && b < utf8.RuneSelf:
		return false
	case b == utf8.RuneError:
		return true
	case isLetter(a) && isLetter(b):
		return unicode.Is(unicode.Latin, a) != unicode.Is(unicode.Latin, b) || unicode.IsLower(a) && unicode.IsUpper(b) && a != 'ß'
	}
	return isLetter(a) && isRareSymbol(b) || isRareSymbol(a) && isLetter(b)
}

func isLetter(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) }

func isRareSymbol(r rune) bool {
	return r >= utf8.RuneSelf && !isLetter(r) && !strings.ContainsRune("\u00a0\u00ad‘’“”„«»–—…·°´®™€", r)
}

// misdecoded reports whether s is UTF-8 that was once read as Windows-1252,
// as in "JosÃ©".
func misdecoded(s string) bool {
	if utf8.RuneCountInString(s) == len(s) {
		return false
	}
	original, err := charmap.Windows1252.NewEncoder().String(s)
	return err == nil && utf8.ValidString(original)
}
