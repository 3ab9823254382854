package store

import (
	"cmp"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/spelling"
	"github.com/kith-server/kith/internal/base/validation"
)

// A search compares plain forms (see spelling.Plain), which Go works out, so that it
// finds the same on both databases. Beside each column that is searched stands
// one for its plain form. That is NULL where the two are the same, as most are.

// plainName returns what to store beside a column of folded names.
func plainName(folded string) Key { return unlessSame(spelling.Plain(folded), folded) }

// PlainAddress returns what to store beside an address. A domain in punycode is
// there in both spellings, since part of one looks nothing like part of the other.
func PlainAddress(stored string) Key {
	both := stored
	if readable := address.Display(stored); readable != stored {
		both += " " + readable
	}
	return unlessSame(spelling.Plain(both), stored)
}

// unlessSame returns the plain form, or the empty key if it is the same as the stored text.
func unlessSame(plain, stored string) Key {
	if plain == stored {
		return ""
	}
	return Key(plain)
}

// BeforeSave is GORM's hook, by which no write forgets the plain forms.
func (u *User) BeforeSave(*gorm.DB) error {
	u.SearchPlain = plainName(u.SearchText)
	u.AddressPlain, u.UnprovenPlain = PlainAddress(string(u.Address)), PlainAddress(u.UnprovenAddress)
	return nil
}

// BeforeSave is GORM's hook, by which no write forgets the plain form, or leaves a community out of every list.
func (c *Community) BeforeSave(*gorm.DB) error {
	c.Discoverability = cmp.Or(c.Discoverability, Listed)
	c.SearchPlain = plainName(c.SearchText)
	return nil
}

// BeforeSave is GORM's hook, by which no write forgets the plain form.
func (r *Resource) BeforeSave(*gorm.DB) error {
	r.SearchPlain = plainName(r.SearchText)
	return nil
}

// A Searched is somewhere to look. It returns the condition that a word is there.
type Searched func(word string) clause.Expression

// Search is the condition that each word which someone searched for is in one of
// the places, taken literally, whatever its accents and case. Give only places
// that they may see. Too long a search fails its query with LIMIT_EXCEEDED.
func Search(search string, places ...Searched) clause.Expression {
	var form validation.Form
	search = form.Optional("search", search, validation.MaxSearch)
	if form.Err != nil {
		return refusal{form.Err}
	}
	condition, found := "1 = 1", []any{}
	for _, word := range spelling.Words(search) {
		condition += " AND (?" + strings.Repeat(" OR ?", len(places)-1) + ")"
		for _, place := range places {
			found = append(found, place(word))
		}
	}
	return gorm.Expr("("+condition+")", found...)
}

// Names looks at the name of a user, a community or a resource, in the table of
// that name or alias. A nameID is on a second line, and "@ana" also finds those
// that begin so, as the pages show them.
func Names(table string) Searched {
	return func(word string) clause.Expression {
		anywhere := columnContains(table, "search_text", "search_plain", word)
		if nameID, marked := strings.CutPrefix(word, "@"); marked {
			return gorm.Expr("(? OR ?)", anywhere, columnContains(table, "search_text", "search_plain", "\n"+nameID))
		}
		return anywhere
	}
}

// Addresses looks at a user's verified address, or at one on an email list.
func Addresses(table string) Searched {
	return func(word string) clause.Expression { return columnContains(table, "address", "address_plain", word) }
}

// Text looks at a column that is stored in lower case, and has no plain form.
func Text(table, column string) Searched {
	return func(word string) clause.Expression { return columnContains(table, column, column, word) }
}

// UnprovenAddresses looks at the address that a user has yet to prove.
func UnprovenAddresses(table string) Searched {
	return func(word string) clause.Expression {
		return columnContains(table, "unproven_address", "unproven_plain", word)
	}
}

var likeEscaper = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)

func columnContains(table, column, plainColumn, word string) clause.Expression {
	return gorm.Expr("COALESCE("+table+"."+plainColumn+", "+table+"."+column+`) LIKE ? ESCAPE '\'`, "%"+likeEscaper.Replace(word)+"%")
}

type refusal struct{ err error }

func (r refusal) Build(builder clause.Builder) { _ = builder.AddError(r.err) }
