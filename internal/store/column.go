package store

import (
	"database/sql"
	"database/sql/driver"
	"time"

	"github.com/google/uuid"
)

// An ID identifies a row. IDs sort by the time they were made. The empty ID is
// stored as NULL.
type ID string

// NewID returns a fresh ID.
func NewID() ID { return ID(uuid.Must(uuid.NewV7()).String()) }

// Value implements driver.Valuer.
func (id ID) Value() (driver.Value, error) { return Key(id).Value() }

// Scan implements sql.Scanner.
func (id *ID) Scan(src any) error { return (*Key)(id).Scan(src) }

// A Key is unique text that a row may lack. The empty key is stored as NULL,
// which a unique index ignores.
type Key string

// Value implements driver.Valuer.
func (k Key) Value() (driver.Value, error) {
	return sql.NullString{String: string(k), Valid: k != ""}.Value()
}

// Scan implements sql.Scanner.
func (k *Key) Scan(src any) error {
	if text, ok := src.(string); ok || src == nil { // The usual cases need no allocation.
		*k = Key(text)
		return nil
	}
	var value sql.NullString
	err := value.Scan(src)
	*k = Key(value.String)
	return err
}

// An Instant is a time in microseconds since 1970. Zero means none, or never,
// and is stored as NULL.
type Instant int64

// SentenceLayout is how a sentence gives the Time of an instant.
const SentenceLayout = "2 January 2006 at 15:04 UTC"

// At returns the instant of t.
func At(t time.Time) Instant { return Instant(t.UnixMicro()) }

// Time returns the instant in UTC, or the zero time for none.
func (i Instant) Time() time.Time {
	if i == 0 {
		return time.Time{}
	}
	return time.UnixMicro(int64(i)).UTC()
}

// Add returns the instant d later.
func (i Instant) Add(d time.Duration) Instant { return i + Instant(d.Microseconds()) }

// Passed reports whether the instant is set and has come by now.
func (i Instant) Passed(now Instant) bool { return i != 0 && i <= now }

// Outlasts reports whether this end comes after the other, where none is never.
func (i Instant) Outlasts(other Instant) bool { return other != 0 && (i == 0 || i > other) }

// CutTo returns this end or the other, whichever comes first, where none is never.
func (i Instant) CutTo(other Instant) Instant {
	if i.Outlasts(other) {
		return other
	}
	return i
}

// ExtendTo returns this end or the other, whichever comes last, where none is never.
func (i Instant) ExtendTo(other Instant) Instant {
	if other.Outlasts(i) {
		return other
	}
	return i
}

// Value implements driver.Valuer.
func (i Instant) Value() (driver.Value, error) {
	return sql.NullInt64{Int64: int64(i), Valid: i != 0}.Value()
}

// Scan implements sql.Scanner.
func (i *Instant) Scan(src any) error {
	if number, ok := src.(int64); ok || src == nil { // The usual cases need no allocation.
		*i = Instant(number)
		return nil
	}
	var value sql.NullInt64
	err := value.Scan(src)
	*i = Instant(value.Int64)
	return err
}

// MarshalJSON writes RFC 3339, or null for none.
func (i Instant) MarshalJSON() ([]byte, error) {
	if i == 0 {
		return []byte("null"), nil
	}
	return i.Time().MarshalJSON()
}

// UnmarshalJSON reads what MarshalJSON writes.
func (i *Instant) UnmarshalJSON(data []byte) error {
	var t time.Time
	if err := t.UnmarshalJSON(data); err != nil {
		return err
	}
	*i = 0
	if !t.IsZero() {
		*i = At(t)
	}
	return nil
}
