package archive

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const maxLineBytes = 64 << 20

// A reader takes an export apart, one line ahead of its caller.
type reader struct {
	lines  *bufio.Scanner
	number int
	// held says that the scanner's line has been looked at, and not yet taken.
	held bool
}

// newReader also takes an export that has been gzipped, or saved by PowerShell,
// which writes UTF-16 or a byte-order mark, and CRLF.
func newReader(source io.Reader) (*reader, error) {
	buffered := bufio.NewReader(source)
	source = buffered
	if start, _ := buffered.Peek(2); bytes.Equal(start, []byte{0x1f, 0x8b}) {
		var err error
		source, err = gzip.NewReader(buffered)
		if err != nil {
			return nil, err
		}
	}
	lines := bufio.NewScanner(transform.NewReader(source, unicode.BOMOverride(encoding.Nop.NewDecoder())))
	lines.Buffer(nil, maxLineBytes)
	return &reader{lines: lines}, nil
}

func (r *reader) fail(format string, args ...any) error {
	return fmt.Errorf("line %d of the export: %s", r.number, fmt.Sprintf(format, args...))
}

// peek returns the next line that is not blank, or io.EOF.
func (r *reader) peek() ([]byte, error) {
	for !r.held {
		if !r.lines.Scan() {
			if err := r.lines.Err(); err != nil {
				return nil, r.fail("cannot read on: %v", err)
			}
			return nil, io.EOF
		}
		r.number++
		r.held = len(bytes.TrimSpace(r.lines.Bytes())) > 0
	}
	return bytes.TrimSpace(r.lines.Bytes()), nil
}

func (r *reader) take(into any) error {
	data, err := r.peek()
	if errors.Is(err, io.EOF) {
		return r.fail("it stops before its end, so it was cut short: export again")
	} else if err != nil {
		return err
	}
	r.held = false
	if !utf8.Valid(data) {
		return r.fail("it is not UTF-8, so it was changed since: export again")
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if err := decoder.Decode(into); err != nil || decoder.More() {
		return r.fail("it is damaged or cut short: export again")
	}
	return nil
}

// header reads the first line, and returns the format of the tables.
func (r *reader) header() (int64, error) {
	first, err := r.peek()
	if errors.Is(err, io.EOF) {
		return 0, errors.New("the input is empty: give it what kith export wrote, and check that the export succeeded")
	} else if err != nil {
		return 0, err
	}
	meant := bytes.Contains(first, []byte(magic))
	var header line
	switch err := r.take(&header); {
	case meant && (err != nil || header.Is != magic):
		return 0, r.fail("its header or line ends were changed since: export again, and edit nothing")
	case err != nil || header.Is != magic || header.Format < 2:
		return 0, errors.New("the input is not a Kith export: give it what kith export wrote")
	case header.Layout > layout:
		return 0, errNewer
	}
	return header.Format, nil
}

var errNewer = errors.New("this export was written by a newer version of Kith: upgrade Kith")

// row returns the next row of the table in hand, or nil after its last.
func (r *reader) row(columns int) ([]any, error) {
	if next, err := r.peek(); err == nil && next[0] != '[' {
		return nil, nil
	}
	var values []any
	if err := r.take(&values); err != nil {
		return nil, err
	}
	if len(values) != columns {
		return nil, r.fail("a row has %d values for %d columns", len(values), columns)
	}
	for i, value := range values {
		switch v := value.(type) {
		case json.Number:
			var err error
			values[i], err = v.Int64()
			if err != nil {
				return nil, r.fail("%s is not a whole number", v)
			}
		case []any, map[string]any:
			return nil, r.fail("a value is a list or an object")
		}
	}
	return values, nil
}
