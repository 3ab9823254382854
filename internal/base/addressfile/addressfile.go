// Package addressfile reads lists of email addresses as people save or paste
// them: CSV with any usual separator, plain text, xlsx, vCard, LDIF, or a mail
// client's recipient line.
//
// It does not guess in silence. What is not certainly an address is listed in
// [List.Skipped], a guess is in [List.Warnings], and a file that can be read in
// two ways is an [*AmbiguousError].
//
// A text or a workbook becomes sheets of cells, survey finds the layout of each,
// choose picks the address column, and collect reads its cells with entries. An
// address book has no layout to find, and its values go straight to entries.
//
// [ReadMembers] reads the same files as a table, with roles and dates beside each person.
package addressfile

import (
	"fmt"
	"io"
	"io/fs"
	"strings"
)

const (
	// MaxBytes is the size of the largest file.
	MaxBytes = 20 << 20
	// MaxRows is the most rows or addresses a file may have, apart from blank
	// rows, a title and a header.
	MaxRows = 200_000
	// MaxUnpackedBytes is the most that a workbook may unpack to.
	MaxUnpackedBytes = 128 << 20

	maxCells = 20 * MaxRows
)

// Options settles what a file leaves open.
type Options struct {
	// Column chooses the address column by header, letter or number from 1,
	// tried in that order. In a workbook it may also be a sheet's name, or both,
	// as in "Members!B". If empty, the column is found by its content.
	Column string
}

// List is what a file holds.
type List struct {
	// Addresses has each address once, in the order of the file.
	Addresses []Address
	// Repeated counts the later occurrences that were left out.
	Repeated int
	Skipped  []Skipped
	// Warnings are sentences on what was left out unread, or had to be guessed.
	Warnings []string
}

// Address is one address and where it first appeared.
type Address struct {
	// Key is the result of address.Normalize.
	Key string
	// Typed is the address as written, without a name, brackets or link prefix.
	Typed string
	// Line is the line of a text or the row of a sheet, from 1.
	Line int
}

// Skipped is a row, or a part of one, that gave no address.
type Skipped struct {
	Line int
	// Text is valid UTF-8 without control characters, cut short if long.
	Text    string
	Problem string
}

// Read reads a file of any supported kind, which it tells by content. A file
// with no address is not an error: its rows are all skipped.
//
// The error is an [*AmbiguousError], or wraps [ErrLimit], [ErrUnreadable],
// [ErrNoSuchColumn] or the error of r. All but the last say what to do.
func Read(r io.Reader, opts Options) (List, error) {
	data, err := readAll(r, MaxBytes)
	if err != nil {
		return List{}, err
	}
	return read(data, opts)
}

func readAll(r io.Reader, limit int) (string, error) {
	var data strings.Builder
	if file, ok := r.(fs.File); ok { // Growing in steps would take twice the memory.
		if info, err := file.Stat(); err == nil {
			data.Grow(int(min(info.Size(), int64(limit))))
		}
	}
	if _, err := io.Copy(&data, io.LimitReader(r, int64(limit)+1)); err != nil {
		return "", fmt.Errorf("reading the file: %w", err)
	}
	if data.Len() > limit {
		return "", tooLarge(limit)
	}
	return data.String(), nil
}

func tooLarge(limit int) error {
	return overLimit("the file is larger than %d MiB; split it", limit>>20)
}

// ReadText reads pasted text as [Read] does a file.
func ReadText(text string) (List, error) { return read(text, Options{}) }

func read(data string, opts Options) (List, error) {
	if len(data) > MaxBytes {
		return List{}, tooLarge(MaxBytes)
	}
	list, err := readFormat(data, opts)
	switch {
	case err != nil || len(list.Addresses) > 0:
	case len(list.Skipped) == 0 && len(list.Warnings) == 0:
		list.Warnings = []string{"The list is empty."}
	default:
		list.Warnings = append(list.Warnings, "No address was taken from the list.")
	}
	return list, err
}

func readSheets(sheets []sheet, opts Options) (List, error) {
	chosen, err := choose(sheets, strings.TrimSpace(opts.Column))
	if err != nil {
		return List{}, err
	}
	list, err := collect(chosen)
	for _, s := range sheets {
		list.Warnings = append(list.Warnings, s.warnings...)
	}
	return list, err
}

type sheet struct {
	name      string // empty for text
	separator string // empty for a workbook
	rows      []row  // blank ones are left out
	warnings  []string
}

type row struct {
	line   int
	width  int    // empty cells included
	cells  []cell // empty ones are left out
	source string // the line as it was written; empty for a workbook
}

type cell struct {
	column int // from 0
	text   string
}

func (r row) at(column int) string {
	for _, c := range r.cells {
		if c.column == column {
			return c.text
		}
	}
	return ""
}

func (r row) String() string { return r.join(", ") }

func (r row) join(separator string) string {
	texts := make([]string, len(r.cells))
	for i, c := range r.cells {
		texts[i] = c.text
	}
	return strings.Join(texts, separator)
}
