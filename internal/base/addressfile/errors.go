package addressfile

import (
	"errors"
	"fmt"
	"strings"
)

var (
	// ErrLimit marks a file that is too large, in bytes, rows or when unpacked.
	ErrLimit = errors.New("over a limit")
	// ErrUnreadable marks a file that is damaged or of an unsupported kind.
	ErrUnreadable = errors.New("unreadable file")
	// ErrNoSuchColumn marks an [Options.Column] that names no column of addresses.
	ErrNoSuchColumn = errors.New("no such column")

	errTooManyRows  = overLimit("the file has more than 200,000 rows or addresses; split it")
	errTooManyCells = overLimit("the file has too many cells; remove the columns that hold no addresses")
)

// AmbiguousError lists the columns that might be the one meant.
type AmbiguousError struct {
	Columns []Column
}

// Error names the columns and asks for a choice.
func (e *AmbiguousError) Error() string {
	return "several columns hold addresses: " + describe(e.Columns) + `; choose one with "column"`
}

// Column is a column that holds addresses.
type Column struct {
	// Name chooses it as [Options.Column]: "B", or "Members!B" when several
	// sheets hold addresses.
	Name string
	// Header is empty if there is none.
	Header string
	// Example is its first address.
	Example string
}

func describe(columns []Column) string {
	const most = 20
	var parts []string
	for _, c := range columns[:min(len(columns), most)] {
		if c.Header != "" {
			parts = append(parts, fmt.Sprintf("%s (%q)", c.Name, c.Header))
		} else {
			parts = append(parts, fmt.Sprintf("%s (%s)", c.Name, c.Example))
		}
	}
	if len(columns) > most {
		parts = append(parts, fmt.Sprintf("and %d more", len(columns)-most))
	}
	return strings.Join(parts, ", ")
}

// refusal matches its kind in errors.Is, and keeps the kind out of its sentence.
type refusal struct {
	kind     error
	sentence string
}

func (e *refusal) Error() string { return e.sentence }
func (e *refusal) Unwrap() error { return e.kind }

func overLimit(format string, args ...any) error {
	return &refusal{ErrLimit, fmt.Sprintf(format, args...)}
}

func unreadable(what string) error {
	return &refusal{ErrUnreadable, "the file is " + what + "; save the list as CSV or xlsx"}
}

// budget counts the rows and cells kept from a file, so that parsing stops as
// soon as there are too many.
type budget struct{ rows, cells int }

func (b *budget) addRow() error {
	b.rows++
	if b.rows > MaxRows+headerRows {
		return errTooManyRows
	}
	return nil
}

func (b *budget) addCell() error {
	b.cells++
	if b.cells > maxCells {
		return errTooManyCells
	}
	return nil
}
