package addressfile

import (
	"fmt"
	"strings"
	"unicode"
)

// A tally gathers a List, whatever the format. Its zero value is ready to use.
type tally struct {
	list   List
	seen   map[string]struct{}
	warned map[string]*warning // by format
}

// A warning is given for the first line that deserves it, and counts the rest.
type warning struct{ index, more int }

// addCell takes the addresses that a text lists. Words beside an address are
// taken for a name only if wordy is set.
func (t *tally) addCell(line int, text string, wordy bool) {
	empty := true
	for e := range entries(text) {
		empty = false
		switch {
		case e.key == "":
			t.skip(line, e.text, e.problem)
		case e.amongWords && !wordy:
			t.skip(line, text, unclearEnds(e.text))
		default:
			t.add(line, e)
		}
		if t.overflowed() {
			return
		}
	}
	if empty {
		t.skip(line, text, "it holds no address")
	}
}

func (t *tally) add(line int, e entry) {
	if _, repeated := t.seen[e.key]; repeated {
		t.list.Repeated++
		return
	}
	if e.amongWords {
		t.warn("On line %d, the words beside %s were taken for names, and not for part of the address.", line, e.text)
	}
	// Copies, so that keeping the list does not keep the whole file.
	typed := e.key
	if e.text != e.key {
		typed = strings.Clone(e.text)
	}
	if t.seen == nil {
		t.seen = map[string]struct{}{}
	}
	t.seen[e.key] = struct{}{}
	t.list.Addresses = append(t.list.Addresses, Address{e.key, typed, line})
}

func (t *tally) skip(line int, text, problem string) {
	t.list.Skipped = append(t.list.Skipped, Skipped{line, excerpt(text), problem})
}

func (t *tally) warn(format string, args ...any) {
	if w := t.warned[format]; w != nil {
		w.more++
		return
	}
	if t.warned == nil {
		t.warned = map[string]*warning{}
	}
	t.warned[format] = &warning{index: len(t.list.Warnings)}
	t.list.Warnings = append(t.list.Warnings, fmt.Sprintf(format, args...))
}

func (t *tally) overflowed() bool {
	return len(t.list.Addresses)+t.list.Repeated+len(t.list.Skipped) > MaxRows
}

func (t *tally) result() (List, error) {
	if t.overflowed() {
		return List{}, errTooManyRows
	}
	for _, w := range t.warned {
		if w.more > 0 {
			t.list.Warnings[w.index] += fmt.Sprintf(" The same goes for %d more.", w.more)
		}
	}
	return t.list, nil
}

// excerpt makes text from the file fit to show.
func excerpt(text string) string {
	const most = 200
	var shown strings.Builder
	for i, r := range text {
		if i >= most {
			return shown.String() + "…"
		}
		if unicode.IsControl(r) {
			r = ' '
		}
		shown.WriteRune(r)
	}
	return shown.String()
}
