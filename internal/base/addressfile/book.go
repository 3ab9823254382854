package addressfile

import (
	"cmp"
	"encoding/base64"
	"io"
	"iter"
	"mime/quotedprintable"
	"regexp"
	"slices"
	"strings"
)

// This file reads address books: vCard 2.1, 3 and 4, and LDIF. Both are lines
// of "name;parameters:value", and only the lines that name an email address count.

var (
	bookStart       = regexp.MustCompile(`(?im)^(BEGIN:VCARD\s*$|dn:(:|.*=))`)
	bookComment     = regexp.MustCompile(`(?m)^#.*`)
	emailProperties = []string{"email", "mail", "mozillasecondemail", "xmozillasecondemail"}
)

// isBook reports whether a text shows itself to be an address book before its first address.
func isBook(start string) bool {
	opening, _, _ := strings.Cut(bookComment.ReplaceAllString(start, ""), "@")
	return bookStart.MatchString(opening)
}

// A property is one line of an address book, with its folds undone.
type property struct {
	line  int
	text  string // the whole line
	name  string // in lower case, without a group or parameters
	value string
}

func (p property) is(name, value string) bool {
	return p.name == name && strings.EqualFold(p.value, value)
}

// A contact is one card or entry.
type contact struct {
	line    int // 0 for no contact
	name    string
	emails  []property
	problem string // why none of its addresses count
}

func readBook(text string) (List, error) {
	var (
		t       tally
		c       contact
		agents  int // cards inside the card, which are other people's
		earlier string
	)
	for p := range properties(text) {
		switch {
		case p.is("begin", "vcard") && earlier == "agent":
			agents++
		case agents > 0:
			if p.is("end", "vcard") {
				agents--
			}
		case p.is("begin", "vcard"):
			t.addContact(c)
			c = contact{line: p.line, problem: "the card has no END:VCARD, so it may have been cut short"}
		case p.is("end", "vcard"):
			c.problem = ""
			t.addContact(c)
			c = contact{}
		case p.name == "dn":
			t.addContact(c)
			c = contact{line: p.line, name: p.value}
		case c.line == 0, p.value == "":
			if strings.Contains(p.text, "@") {
				t.skip(p.line, p.text, "it is no part of a contact")
			}
		case p.name == "changetype" && !p.is("changetype", "add"):
			c.problem = "it is a change to a directory, and not a contact"
		case p.name == "fn", p.name == "n" && c.name == "":
			c.name = p.value
		case slices.Contains(emailProperties, p.name):
			c.emails = append(c.emails, p)
		}
		earlier = p.name
		if t.overflowed() || len(c.emails) > MaxRows {
			return List{}, errTooManyRows
		}
	}
	t.addContact(c)
	return t.result()
}

func (t *tally) addContact(c contact) {
	switch {
	case c.line == 0:
	case c.problem != "" || len(c.emails) == 0:
		t.skip(c.line, c.name, cmp.Or(c.problem, "the contact has no email address"))
	default:
		if len(c.emails) > 1 {
			t.warn("The contact on line %d has several addresses, and each is taken.", c.line)
		}
		for _, p := range c.emails {
			t.addCell(p.line, p.value, false)
		}
	}
}

// properties yields the lines of an address book that are neither blank nor comments.
func properties(text string) iter.Seq[property] {
	return func(yield func(property) bool) {
		for line := 1; text != ""; {
			whole, rest := unfold(text)
			p := property{line: line, text: whole}
			line += strings.Count(text[:len(text)-len(rest)], "\n")
			text = rest
			head, value := cutProperty(whole)
			name, _, _ := strings.Cut(head, ";")
			p.name, p.value = strings.ToLower(tidy(name[strings.LastIndexByte(name, '.')+1:])), tidy(decodeValue(head, value))
			if whole != "" && whole[0] != '#' && !yield(p) {
				return
			}
		}
	}
}

// unfold returns the first line of a text, joined with those that continue it.
// Spaces at the end of a line are dropped, since they would hide a fold.
func unfold(text string) (whole, rest string) {
	piece, rest, _ := strings.Cut(text, "\n")
	head, _ := cutProperty(piece)
	quoted := isQuotedPrintable(head)
	var joined strings.Builder
	for {
		piece = strings.TrimRight(piece, " \t")
		switch {
		case quoted && strings.HasSuffix(piece, "="):
			piece = strings.TrimSuffix(piece, "=")
		case strings.HasPrefix(rest, " "), strings.HasPrefix(rest, "\t"):
			rest = rest[1:]
		default:
			return joined.String() + piece, rest
		}
		joined.WriteString(piece)
		piece, rest, _ = strings.Cut(rest, "\n")
	}
}

// cutProperty cuts a line at its first colon outside quotes.
func cutProperty(line string) (head, value string) {
	inQuotes := false
	for i, r := range line {
		if r == '"' {
			inQuotes = !inQuotes
		} else if r == ':' && !inQuotes {
			return line[:i], line[i+1:]
		}
	}
	return line, ""
}

func isQuotedPrintable(head string) bool {
	return strings.Contains(strings.ToUpper(head), "QUOTED-PRINTABLE")
}

// decodeValue undoes LDIF's base64 and vCard's quoted-printable. What cannot be
// decoded stays as it is, and is reported as no address.
func decodeValue(head, value string) string {
	var decoder io.Reader
	if encoded, ok := strings.CutPrefix(value, ":"); ok {
		decoder = base64.NewDecoder(base64.StdEncoding, strings.NewReader(strings.TrimSpace(encoded)))
	} else if isQuotedPrintable(head) {
		decoder = quotedprintable.NewReader(strings.NewReader(value))
	} else {
		return value
	}
	plain, err := io.ReadAll(decoder)
	if err != nil {
		return value
	}
	return decodeCodePage(string(plain))
}
