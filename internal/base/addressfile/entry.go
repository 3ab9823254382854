package addressfile

import (
	"iter"
	"net/url"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/kith-server/kith/internal/base/address"
)

// entry is something in a cell that is, or should have been, an address.
type entry struct {
	text    string
	key     string // empty if there is a problem
	problem string
	// amongWords is set for both "Ana Pérez ana@oak.example" and "ana maria@oak.example".
	// Only the other rows can tell a layout from a slip.
	amongWords bool
}

const (
	itemEnds = ",;\n\t|"
	// unlinked takes the place of "mailto:", and keeps the address apart from the word before it.
	unlinked = " :"
	folded   = "it seems to run over the end of a line; put each address on one line, with nothing before it"
)

var (
	quotedName = regexp.MustCompile(`"[^"<>\n]*" *<`)
	link       = regexp.MustCompile(`(?i)mailto:(//)?[^\s<>()"\[\],;|]*|https?://`)
	encoded    = regexp.MustCompile(`(?i:mail=)|=(3D|20|[C-F][0-9A-F])`)
	nearMiss   = regexp.MustCompile(`(?i)@|^\S+\.[a-z]{2,}$|\S ?[ (\[]at[ )\]] ?\S+\.[a-z]{2,}$`)
)

// meantAsAddress tells a mistyped address from a name or a title.
func meantAsAddress(text string) bool { return nearMiss.MatchString(text) }

// entries yields what a cell lists, leaving out names and labels.
func entries(text string) iter.Seq[entry] {
	return func(yield func(entry) bool) {
		text := text
		if strings.Contains(text, `"`) && strings.Contains(text, "<") {
			text = quotedName.ReplaceAllString(text, "<")
		}
		if strings.Contains(text, ":") {
			text = link.ReplaceAllStringFunc(text, unlink)
		}
		// With one address there is no list, and whatever else is there stands beside the address.
		if strings.Count(text, "@") == 1 && !strings.Contains(text, "<") {
			readItem(spaceOut(text), yield)
			return
		}
		for text != "" {
			item, separator, rest := cutBetweenAddresses(text, itemEnds)
			item, text = strings.TrimSpace(item), rest
			switch {
			case strings.Contains(item, "@"):
				if !readItem(item, yield) {
					return
				}
			case strings.Trim(item, `"[]`) == "":
			case separator == ',' && startsWithName(rest) && !meantAsAddress(item):
				// The "Lee" of "Lee, Cy <cy@elm.example>".
			case !yield(parseAddress(item)):
				return
			}
		}
	}
}

// spaceOut makes a word of each separator, so that the items of a text are one.
func spaceOut(text string) string {
	item, separator, rest := cutBetweenAddresses(text, itemEnds)
	if separator == 0 {
		return item
	}
	var spaced strings.Builder
	spaced.WriteString(item)
	for rest != "" {
		item, _, rest = cutBetweenAddresses(rest, itemEnds)
		spaced.WriteString(" , ")
		spaced.WriteString(item)
	}
	return spaced.String()
}

// unlink returns the addresses of a mailto: link, and drops the scheme of any other.
func unlink(s string) string {
	scheme, target, _ := strings.Cut(s, ":")
	if !strings.EqualFold(scheme, "mailto") {
		return ""
	}
	target, _, _ = strings.Cut(strings.TrimPrefix(target, "//"), "?")
	if plain, err := url.PathUnescape(target); err == nil {
		target = plain
	}
	return unlinked + target
}

func startsWithName(text string) bool {
	name, stop, _ := cutAny(text, "<@,;\n\t|")
	return stop == '<' && strings.TrimSpace(name) != ""
}

// readItem yields the addresses of one item such as "To: Ana (home) <ana@oak.example>".
func readItem(item string, yield func(entry) bool) bool {
	var last string
	open := false
	for item != "" {
		run, stop, rest := cutBetweenAddresses(item, `<>()[]":`)
		item = rest
		earlier := last
		for e := range readRun(strings.TrimSpace(run)) {
			if stop == '<' && e.key != "" {
				if target, _, _ := cutAny(rest, "<>"); strings.Contains(target, "@") {
					if parseAddress(strings.Trim(target, ": ")).key == e.key {
						continue
					}
					e = entry{text: e.text, problem: "it is only the name shown for the address in < >"}
				}
			}
			if e.key != "" && open != (stop == '>') {
				e = entry{text: e.text, problem: "it has only one of < and >, so a part of it may be missing"}
			}
			// A link is pasted as both its text and its target.
			if e.key != "" && e.key == earlier {
				continue
			}
			if !yield(e) {
				return false
			}
			last = e.key
		}
		open = stop == '<' || open && stop != '>'
	}
	return true
}

// readRun yields the addresses among words that only spaces divide.
func readRun(run string) iter.Seq[entry] {
	return func(yield func(entry) bool) {
		ats := strings.Count(run, "@")
		if ats == 0 {
			return
		}
		if strings.Contains(run, foldMark) {
			yield(entry{text: run, problem: folded})
			return
		}
		before, after, _ := strings.Cut(run, "@")
		before, after = strings.TrimRight(before, " "), strings.TrimLeft(after, " ")
		if ats == 1 && !strings.Contains(after, " ") && !strings.Contains(before, " ") {
			e := parseWord(before + "@" + after)
			if e.key == "" {
				e.text = run
			}
			yield(e)
			return
		}
		amongWords := false
		for word := range strings.FieldsSeq(run) {
			amongWords = amongWords || !strings.Contains(word, "@") && !isFiller(word)
		}
		if amongWords && ats > 1 {
			yield(entry{text: run, problem: "it mixes several addresses with other words; put commas between them"})
			return
		}
		previous := ""
		for word := range strings.FieldsSeq(run) {
			if !strings.Contains(word, "@") {
				if !isFiller(word) {
					previous = word
				}
				continue
			}
			e := parseWord(word)
			e.amongWords = e.amongWords || amongWords
			if startsAddress(previous) {
				e = entry{text: strings.ReplaceAll(run, " , ", ","), problem: unclearEnds(excerpt(word))}
			}
			if !yield(e) {
				return
			}
		}
	}
}

// parseWord takes the label of "Ana:ana@oak.example" or "1)ana@oak.example" for a word beside the address.
func parseWord(word string) entry {
	if label, stop, rest := cutAny(word, ":)@"); stop != '@' && !startsAddress(label) {
		if e := parseAddress(rest); e.key != "" {
			e.amongWords = true
			return e
		}
	}
	return parseAddress(word)
}

func unclearEnds(address string) string {
	return "what stands beside " + address + " may be a part of it; correct the address, or put it in < >"
}

// isFiller recognizes bullets, "12." and the words that join a list. A # is none: it strikes a line out.
func isFiller(word string) bool {
	if number, ok := strings.CutSuffix(word, "."); ok && number != "" {
		return strings.Trim(number, "0123456789") == ""
	}
	r, size := utf8.DecodeRuneInString(word)
	return word == "and" || word == "or" || size == len(word) && !strings.ContainsRune("._+#\ufffd", r) && (unicode.IsPunct(r) || unicode.IsSymbol(r))
}

func parseAddress(text string) entry {
	// Spreadsheets mark text with a leading apostrophe, and sentences end in a dot.
	text = strings.TrimRight(strings.TrimLeft(text, "'`•"), "'`./")
	key, err := address.Normalize(text)
	switch {
	case strings.Contains(text, "@") && (strings.ContainsAny(text, "?\ufffd") || misdecoded(text)):
		return entry{text: text, problem: "a character in it was lost or is uncertain in the file's encoding; check it, and save the list as CSV UTF-8 or xlsx"}
	case !strings.Contains(text, "@"):
		return entry{text: text, problem: "it has no @"}
	case err != nil:
		return entry{text: text, problem: err.Error()}
	case strings.Contains(key, "/"):
		return entry{text: text, problem: "it contains /, like a web link"}
	case strings.Contains(key, "|"):
		return entry{text: text, problem: "it contains |, like a row of a table"}
	case strings.Contains(key, "=") && encoded.MatchString(text):
		return entry{text: text, problem: "it contains =, like a setting or the source of a mail"}
	}
	return entry{text: text, key: key}
}

// cutAny cuts s at the first of the ASCII stops. The stop is 0 if there is none.
func cutAny(s, stops string) (before string, stop byte, after string) {
	if i := strings.IndexAny(s, stops); i >= 0 {
		return s[:i], s[i], s[i+1:]
	}
	return s, 0, ""
}
