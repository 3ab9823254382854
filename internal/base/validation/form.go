// Package validation checks the text that users type, and states its lengths.
//
// A [Form] checks the fields of one input and keeps the first mistake, as a
// refusal that names the field.
package validation

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/spelling"
)

// The longest texts, in characters.
const (
	MaxName     = 200    // names, types and external IDs
	MaxSearch   = 500    // what a list is searched for
	MaxMessage  = 2000   // messages, reasons, notes and questions
	MaxLong     = 10000  // descriptions, answers and posts
	MaxDocument = 100000 // community rules
)

// A Form checks fields one after another and keeps the first mistake, so that
// a caller looks at Err once. Each check returns the text to store.
type Form struct{ Err error }

// Fail records a mistake, unless there is one already.
func (f *Form) Fail(err error) {
	if f.Err == nil {
		f.Err = err
	}
}

// Item runs the checks of one item of a list. A mistake that they find says which item, in index.
func (f *Form) Item(index int, check func()) {
	clean := f.Err == nil
	check()
	if refusal := fault.As(f.Err); clean && refusal != nil {
		f.Err = refusal.With("index", index)
	}
}

// Optional checks text that may be empty and may run over several lines. Text that
// shows nothing becomes empty.
func (f *Form) Optional(field, value string, limit int) string {
	value = strings.TrimSpace(value)
	if err := Storable(field, value); err != nil {
		f.Fail(err)
	}
	if length := utf8.RuneCountInString(value); length > limit {
		f.Fail(fault.Limit(field, "%s has %d characters. Shorten it to %d.", field, length, limit))
	}
	if spelling.Blank(value) {
		return ""
	}
	return value
}

// Required is Optional for text that must say something.
func (f *Form) Required(field, value string, limit int) string {
	value = f.Optional(field, value, limit)
	if value == "" {
		f.Fail(fault.Input(field, "%s must not be empty.", field))
	}
	return value
}

// Name checks a required text of one line.
func (f *Form) Name(field, value string) string {
	value = f.Required(field, value, MaxName)
	if strings.ContainsFunc(value, func(r rune) bool { return unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp) }) {
		f.Fail(fault.Input(field, "%s must be one line, with no control characters.", field))
	}
	return value
}

// TidyName makes what it can of a name that another system has given. A form would
// refuse an untidy one, but the person cannot mend it here. It may be empty.
func TidyName(given string) string {
	words := strings.FieldsFunc(given, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	letters := []rune(strings.Join(words, " "))
	if name := string(letters[:min(len(letters), MaxName)]); !spelling.Blank(name) {
		return name
	}
	return ""
}

// Rename is Name for a row that has a former one. That stays good, so that a row
// which an earlier release took with a blank name can still be changed.
func (f *Form) Rename(field, value, former string) string {
	if value != "" && value == former {
		return value
	}
	return f.Name(field, value)
}

var (
	nameID = regexp.MustCompile(`^[a-z0-9-]{2,63}$`)
	id     = regexp.MustCompile(`^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$`)
)

// NameID checks the short name that stands in addresses and look-ups.
func (f *Form) NameID(field, value string) string {
	switch {
	case !nameID.MatchString(value):
		f.Fail(fault.Input(field, "%s must be 2 to 63 lower-case letters, digits and hyphens.", field))
	case IsID(value):
		f.Fail(fault.Input(field, "%s must not look like an ID. Choose a readable name.", field))
	}
	return value
}

// IsID reports whether the text is shaped like one of Kith's IDs.
func IsID(value string) bool { return len(value) == 36 && id.MatchString(value) }

// Storable refuses what the databases cannot keep: NUL and broken UTF-8.
func Storable(field, value string) error {
	if !utf8.ValidString(value) || strings.ContainsRune(value, 0) {
		return fault.Input(field, "%s has a NUL or a byte that is not UTF-8. Send it as plain UTF-8 text.", field)
	}
	return nil
}
