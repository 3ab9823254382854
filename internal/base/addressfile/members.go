package addressfile

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kith-server/kith/internal/base/datetext"
	"github.com/kith-server/kith/internal/base/phrase"
)

// MemberOptions settle what a table of members leaves open.
type MemberOptions struct {
	// DateOrder says how to read 03/04/2024. Without it, a row with such a date is skipped.
	DateOrder datetext.Order
	// Large takes a text of up to MaxLargeBytes, with any number of rows.
	Large bool
}

// MaxLargeBytes is the size of the largest file that is read with [MemberOptions.Large].
const MaxLargeBytes = 1 << 30

// A Member is one row of a table of members. Its texts may be parts of the whole file, and so keep that in memory.
type Member struct {
	Line                               int
	Community, ExternalID, Email, Name string
	// Roles is the cell as it stands, which may name several.
	Roles                     string
	Joined, Expires, Accepted time.Time
	// Unfinished says that it is the last line, and has no end. So its last cell may have been cut short.
	Unfinished bool
}

// ReadMembers reads a table of members, whose header may have its columns in any order. It
// calls add for each row that can be read, and accounts for the others in the List, which has
// no Addresses. A file with no header is read as [Read] does, for its addresses alone. The errors are those of Read.
func ReadMembers(r io.Reader, opts MemberOptions, add func(Member)) (List, error) {
	limit := MaxBytes
	if opts.Large {
		limit = MaxLargeBytes
	}
	data, err := readAll(r, limit)
	if err != nil {
		return List{}, err
	}
	t, err := findMemberTable(data)
	if err != nil {
		return List{}, err
	}
	if t == nil {
		return readBareMembers(data, add)
	}
	if t.header.twice != "" {
		return List{}, &refusal{ErrUnreadable, "the columns " + t.header.twice + " mean the same; remove or rename one"}
	}
	return t.read(opts, add)
}

// A memberTable is rows with a header.
type memberTable struct {
	tally
	header *memberHeader
	rows   iter.Seq[row]
	// isText says that a row's width is how many cells its line has. Unfinished is a last line that has no end.
	isText     bool
	unfinished string
}

func (t *memberTable) isUnfinished(r row) bool { return t.isText && r.source == t.unfinished }

// findMemberTable returns nil for a file that has no header.
func findMemberTable(data string) (best *memberTable, err error) {
	if isZipped(data) {
		return findMemberSheet(data)
	}
	text, err := plainText(data)
	if err != nil || isBook(startOf(text)) {
		return nil, err
	}
	hint, text := cutSeparatorHint(text)
	candidates := separators
	if hint != "" {
		candidates = []string{hint}
	}
	for _, separator := range candidates {
		header := findMemberHeader(rowsOf(text[:min(len(text), 1<<16)], separator))
		if header != nil && (best == nil || slices.Compare([]int{header.known, header.width}, []int{best.header.known, best.header.width}) > 0) {
			best = &memberTable{header: header, rows: rowsOf(text, separator), isText: true, unfinished: text[strings.LastIndexByte(text, '\n')+1:]}
		}
	}
	return best, nil
}

// findMemberSheet never merges sheets, because the second is as likely to be "Former members" as more members.
func findMemberSheet(data string) (found *memberTable, err error) {
	sheets, err := parseWorkbook(data)
	if err != nil {
		return nil, err
	}
	var names, warnings []string
	for _, s := range sheets {
		warnings = append(warnings, s.warnings...)
		if header := findMemberHeader(slices.Values(s.rows)); header != nil {
			found = &memberTable{header: header, rows: slices.Values(s.rows)}
			names = append(names, strconv.Quote(excerpt(s.name)))
		}
	}
	if len(names) > 1 {
		return nil, &refusal{ErrUnreadable, "the sheets " + phrase.List(names, "and") + " each hold members; save the one that you mean by itself"}
	}
	if found != nil {
		found.list.Warnings = warnings
	}
	return found, nil
}

func readBareMembers(data string, add func(Member)) (List, error) {
	list, err := read(data, Options{})
	if _, ambiguous := errors.AsType[*AmbiguousError](err); ambiguous {
		return List{}, &refusal{ErrUnreadable, `several columns hold addresses; head the one that you mean "Email"`}
	}
	if len(list.Addresses) > 0 {
		list.Warnings = append(list.Warnings, "The file has no header that names an Email or External ID column, so only its addresses were read.")
	}
	for _, a := range list.Addresses {
		add(Member{Line: a.Line, Email: a.Typed})
	}
	list.Addresses = nil
	return list, err
}

func (t *memberTable) read(opts MemberOptions, add func(Member)) (List, error) {
	if unread := t.header.unread(); unread != "" {
		t.list.Warnings = append(t.list.Warnings, unread)
	}
	count := 0
	for r := range t.rows {
		switch {
		case slices.Equal(r.cells, t.header.cells):
			continue
		case r.line < t.header.line && !slices.ContainsFunc(r.cells, func(c cell) bool { return meantAsAddress(c.text) }):
			continue // It is a title.
		}
		if count++; count > MaxRows && !opts.Large || t.overflowed() {
			return List{}, errTooManyRows
		}
		if member, problem := t.member(r, opts.DateOrder); problem != "" {
			t.skip(r.line, r.String(), problem)
		} else {
			add(member)
		}
	}
	return t.result()
}

// rounded matches what a spreadsheet makes of a long number.
var rounded = regexp.MustCompile(`^\d[.,]\d+E\+\d+$`)

// member reads one row, or says why it cannot be read.
func (t *memberTable) member(r row, order datetext.Order) (m Member, problem string) {
	if problem := t.shapeProblem(r); problem != "" {
		return m, problem
	}
	h := t.header
	m = Member{
		Unfinished: t.isUnfinished(r),
		Line:       r.line, Community: h.in(r, communityField), ExternalID: h.in(r, externalIDField), Roles: h.in(r, rolesField),
		Name: cmp.Or(h.in(r, nameField), strings.TrimSpace(h.in(r, firstNameField)+" "+h.in(r, lastNameField))),
	}
	if strings.Contains(m.ExternalID, "E+") && rounded.MatchString(m.ExternalID) {
		return m, "a spreadsheet has rounded its external ID; format that column as text"
	}
	if m.Email, problem = oneAddress(h.in(r, emailField)); problem != "" {
		return m, problem
	}
	for i, date := range [...]*time.Time{&m.Joined, &m.Expires, &m.Accepted} {
		f := joinedField + field(i)
		var err error
		if *date, err = datetext.Parse(h.in(r, f), order); err != nil {
			return m, fmt.Sprintf("its %q is %q, %v", excerpt(h.of[f].text), excerpt(h.in(r, f)), err)
		}
	}
	return m, ""
}

// shapeProblem says why a row is not one of the table's members, whatever its fields hold.
func (t *memberTable) shapeProblem(r row) string {
	switch {
	case r.line < t.header.line:
		return "it is above the header"
	case t.isText && r.cells[len(r.cells)-1].column >= t.header.width:
		return "it has more cells than the header; put quotes around a cell that holds the separator"
	case t.isUnfinished(r) && r.width < t.header.width:
		return "it is the last line and lacks some cells, so the file may have been cut short"
	case slices.ContainsFunc(t.header.of[:], func(c cell) bool { return c.text != "" && r.at(c.column) == noValue }):
		return "it has a formula with no stored value"
	}
	for _, s := range t.header.statuses {
		if value := r.at(s.index); s.refuses(value) {
			return fmt.Sprintf("its %q is %q", s.header, excerpt(value))
		}
	}
	return ""
}

// oneAddress returns the address in a cell, less any name or link around it. A cell that says there is none gives none.
func oneAddress(text string) (typed, problem string) {
	switch {
	case text == "" || !strings.Contains(text, "@") && isPlaceholder(text):
		return "", ""
	case !strings.ContainsAny(text, wordEnds):
		return text, ""
	}
	found := slices.Collect(entries(text))
	switch {
	case len(found) != 1:
		return "", "it must have one address, and no more"
	case found[0].key == "":
		return "", found[0].problem
	case found[0].amongWords:
		return "", unclearEnds(found[0].text)
	}
	return found[0].text, ""
}

// Tidy does to a text what reading it from a file would, so that the two can be compared.
func Tidy(text string) string { return tidy(text) }
