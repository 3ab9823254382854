package addressfile

import (
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"
)

// A field is what a column of a table of members holds.
type field int

const (
	communityField field = iota
	externalIDField
	emailField
	nameField
	firstNameField
	lastNameField
	rolesField
	joinedField
	expiresField
	acceptedField
	fieldCount
)

// fieldWords head each field, but for the address, which header.go knows in many more languages.
// A plain "ID" is left out: it is as often a row's number, and would then name somebody else.
var fieldWords = [fieldCount][]string{
	communityField:  squashAll("community, community id, community external id, hub"),
	externalIDField: squashAll("external id, ext id, external user id, user id, host id, uid"),
	nameField:       squashAll("display name, name, full name, member name, naam, nombre, nome, namn, navn, имя, 氏名, 名前, 姓名, 이름"),
	firstNameField:  squashAll("first name, given name, forename, vorname, prénom, voornaam"),
	lastNameField:   squashAll("last name, family name, surname, nachname, nom, achternaam, apellido, apellidos, cognome"),
	rolesField:      squashAll("roles, role, role name, role names, rolle, rollen, rol, ruolo"),
	joinedField:     squashAll("joined at, joined, joined on, join date, date joined, joining date, member since, since, start date, beitritt, mitglied seit"),
	expiresField:    squashAll("expires at, expires, expires on, expiry, expiry date, expiration, expiration date, until, valid until, ends at, end date"),
	acceptedField:   squashAll("rules accepted at, rules accepted, rules accepted on, accepted rules, accepted at, terms accepted, terms accepted at"),
}

// A memberHeader is the row that names the columns of a table of members.
type memberHeader struct {
	row
	// of has the heading of each field, whose text is empty if no column holds it.
	of    [fieldCount]cell
	known int
	// twice names two headings that mean the same, if there are any.
	twice    string
	statuses []statusColumn
}

// findMemberHeader returns, among the first rows, the one that names the most fields. It is nil
// if none names an address or an external ID.
func findMemberHeader(rows iter.Seq[row]) (best *memberHeader) {
	seen := 0
	for r := range rows {
		if h := asMemberHeader(r); h != nil && (best == nil || h.known > best.known) {
			best = h
		}
		if seen++; seen == headerRows {
			break
		}
	}
	return best
}

func asMemberHeader(r row) *memberHeader {
	h := &memberHeader{row: r}
	var mentions []cell
	for _, c := range r.cells {
		f := field(slices.IndexFunc(fieldWords[:], func(words []string) bool { return isOneOf(c.text, words) }))
		switch {
		case meantAsAddress(c.text):
			return nil
		case isEmailHeader(c.text):
			h.take(emailField, c)
		case f >= 0:
			h.take(f, c)
		case namesEmail(c.text):
			mentions = append(mentions, c)
		}
	}
	if !h.has(emailField) { // "Work email" will do, unless there is a "Home email" too.
		for _, c := range mentions {
			h.take(emailField, c)
		}
	}
	if !h.has(emailField) && !h.has(externalIDField) {
		return nil
	}
	h.statuses = (&table{headings: h.others()}).statusColumns()
	return h
}

func (h *memberHeader) has(f field) bool { return h.of[f].text != "" }

func (h *memberHeader) take(f field, c cell) {
	if h.has(f) {
		h.twice = fmt.Sprintf("%q and %q", excerpt(h.of[f].text), excerpt(c.text))
		return
	}
	h.of[f] = c
	h.known++
}

// others returns the headings that name no field.
func (h *memberHeader) others() []cell {
	return slices.DeleteFunc(slices.Clone(h.cells), func(c cell) bool { return slices.Contains(h.of[:], c) })
}

// unread returns a warning that names the columns which play no part, or "".
func (h *memberHeader) unread() string {
	const most = 20
	var names []string
	for _, c := range h.others() {
		if len(names) < most && !slices.ContainsFunc(h.statuses, func(s statusColumn) bool { return s.index == c.column }) {
			names = append(names, strconv.Quote(excerpt(c.text)))
		}
	}
	if len(names) == 0 {
		return ""
	}
	return "These columns are not read: " + strings.Join(names, ", ") +
		". Those that are read are headed External ID, Email, Name, Roles, Joined, Expires and Rules accepted."
}

// in returns what a row has for a field.
func (h *memberHeader) in(r row, f field) string {
	if !h.has(f) {
		return ""
	}
	return r.at(h.of[f].column)
}
