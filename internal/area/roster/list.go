package roster

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/addressfile"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/store"
)

// A Row is one member as a list gives them.
type Row struct {
	ExternalID, Email, DisplayName       string
	Roles                                []string
	JoinedAt, ExpiresAt, RulesAcceptedAt store.Instant
}

// A List is the rows of one run. It keeps each person once, however many rows they have.
type List struct {
	// parts are by the name that the rows give their community, which is empty if they give none.
	parts    map[string][]entry
	rows     int
	skipped  []addressfile.Skipped
	warnings []string
	// unfinished is whom a file's last line names, if that line has no end.
	unfinished *person

	byRef, byAddress map[store.Key]*person
	roleCells        map[string][]string
}

// A person is whom some rows are about.
type person struct {
	ref, address store.Key
	typed, name  string
	firstLine    int
	// userID is set once a batch has found or made their account. In a dry run it may name none.
	userID store.ID
	// isNew says that the run has counted their account as one that it made.
	isNew bool
}

// begins reports whether the person is what a user's row would name if it were cut off.
func (p *person) begins(user *store.User) bool {
	begins := func(whole, part store.Key) bool {
		return part != "" && part != whole && strings.HasPrefix(string(whole), string(part))
	}
	return begins(user.ExternalRef, p.ref) || begins(user.Address, p.address)
}

// An entry is a row that is well formed.
type entry struct {
	line                            int
	who                             *person
	roles                           []string
	joinedAt, expiresAt, acceptedAt store.Instant
}

func (e entry) skipped(problem string) addressfile.Skipped {
	return addressfile.Skipped{Line: e.line, Text: cmp.Or(e.who.typed, string(e.who.ref)), Problem: problem}
}

func newList() *List {
	return &List{parts: map[string][]entry{}, byRef: map[store.Key]*person{}, byAddress: map[store.Key]*person{}, roleCells: map[string][]string{}}
}

// Len counts the rows that are well formed.
func (l *List) Len() int { return l.rows }

// listOf takes rows that were sent as such. Their lines count from 1.
func listOf(rows []*Row) *List {
	l := newList()
	for i, row := range rows {
		l.add(i+1, "", *row)
	}
	return l
}

// Read reads a file. Its errors are those of package addressfile.
func Read(file io.Reader, opts addressfile.MemberOptions) (*List, error) {
	l := newList()
	unread, err := addressfile.ReadMembers(file, opts, func(m addressfile.Member) {
		who := l.add(m.Line, m.Community, Row{
			ExternalID: m.ExternalID, Email: m.Email, DisplayName: m.Name, Roles: l.rolesIn(m.Roles),
			JoinedAt: instant(m.Joined), ExpiresAt: instant(m.Expires), RulesAcceptedAt: instant(m.Accepted),
		})
		if m.Unfinished {
			l.unfinished = who
		}
	})
	l.skipped, l.warnings = append(l.skipped, unread.Skipped...), unread.Warnings
	return l, err
}

func instant(t time.Time) store.Instant {
	if t.IsZero() {
		return 0
	}
	return store.At(t)
}

// rolesIn returns the same list for each cell with the same text.
func (l *List) rolesIn(cell string) []string {
	if cell != "" && l.roleCells[cell] == nil {
		cell = strings.Clone(cell)
		l.roleCells[cell] = []string{cell}
	}
	return l.roleCells[cell]
}

// add keeps copies of a row's texts, so that the file itself can be let go. It returns whom the row is about, or nil if it is bad.
func (l *List) add(line int, community string, row Row) *person {
	who, problem := l.personOf(line, row)
	if problem != "" {
		text := strings.ToValidUTF8(fmt.Sprintf("%.200s", cmp.Or(row.Email, row.ExternalID, row.DisplayName)), "")
		l.skipped = append(l.skipped, addressfile.Skipped{Line: line, Text: text, Problem: problem})
		return nil
	}
	e := entry{line: line, who: who, roles: row.Roles, joinedAt: row.JoinedAt, expiresAt: row.ExpiresAt, acceptedAt: row.RulesAcceptedAt}
	community = strings.Clone(community)
	l.parts[community] = append(l.parts[community], e)
	l.rows++
	return who
}

// personOf returns whom a row is about, or says why that cannot be told.
func (l *List) personOf(line int, row Row) (*person, string) {
	given, problem := parsePerson(row)
	if problem != "" {
		return nil, problem
	}
	withRef, withAddress := l.byRef[given.ref], l.byAddress[given.address]
	who := cmp.Or(withRef, withAddress, &person{firstLine: line})
	switch {
	case given.ref != "" && withAddress != nil && withAddress.ref != given.ref && (withAddress.ref != "" || withRef != nil):
		return nil, fmt.Sprintf("line %d gives its address to someone with another external ID", withAddress.firstLine)
	case given.address != "" && who.address != "" && who.address != given.address:
		return nil, fmt.Sprintf("line %d gives its external ID to someone with another address", who.firstLine)
	}
	if who.ref == "" && given.ref != "" {
		who.ref = store.Key(strings.Clone(string(given.ref)))
		l.byRef[who.ref] = who
	}
	if who.address == "" && given.address != "" {
		who.address, who.typed = store.Key(strings.Clone(string(given.address))), strings.Clone(given.typed)
		l.byAddress[who.address] = who
	}
	if who.name == "" {
		who.name = strings.Clone(given.name)
	}
	return who, ""
}

func parsePerson(row Row) (given person, problem string) {
	var form validation.Form
	if strings.TrimSpace(row.ExternalID) != "" {
		given.ref = store.Key(form.Name("its external ID", row.ExternalID))
	}
	if !spelling.Blank(row.DisplayName) {
		given.name = form.Name("its name", strings.Join(strings.Fields(row.DisplayName), " "))
	}
	if form.Err != nil {
		return given, form.Err.Error()
	}
	given.typed = strings.TrimSpace(row.Email)
	if given.typed == "" {
		if given.ref == "" {
			return given, "it has neither an address nor an external ID"
		}
		return given, ""
	}
	key, err := address.Normalize(given.typed)
	if err != nil {
		return given, "its address cannot be used: " + err.Error()
	}
	given.address = store.Key(key)
	return given, ""
}
