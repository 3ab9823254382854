package addressfile

import (
	"maps"
	"slices"
	"strings"
)

// table is a sheet and what its content says about its layout.
type table struct {
	sheet
	columns []*column // those with an address, from the left
	first   int       // the first row with an address
	header  int       // a row, or -1
	named   bool      // a row of several cells names the columns
}

type column struct {
	index      int
	header     string
	example    string
	addresses  int // cells with an address
	amongWords int // those of them where it stands among other words
	filled     int // cells below the header
}

// wordy reports whether words beside the address are this column's layout.
func (c *column) wordy() bool { return c.amongWords > 1 && 2*c.amongWords > c.addresses }

func survey(s sheet) (*table, error) {
	t := &table{sheet: s, header: -1}
	columns := map[int]*column{}
	firstAlone, firstAny := len(s.rows), len(s.rows)
	for i, r := range s.rows {
		for _, c := range r.cells {
			e, ok := firstAddress(c.text)
			if !ok {
				continue
			}
			if columns[c.column] == nil {
				if len(columns) == MaxRows {
					return nil, errTooManyRows
				}
				columns[c.column] = &column{index: c.column, example: e.text}
			}
			columns[c.column].addresses++
			firstAny = min(firstAny, i)
			if e.amongWords {
				columns[c.column].amongWords++
			} else {
				firstAlone = min(firstAlone, i)
			}
		}
	}
	t.columns = slices.SortedFunc(maps.Values(columns), func(a, b *column) int { return a.index - b.index })
	// "Exported by ana@oak.example" does not start the data.
	if t.first = firstAlone; firstAlone == len(s.rows) || slices.ContainsFunc(t.columns, (*column).wordy) {
		t.first = firstAny
	}
	t.header = findHeader(s.rows, t.first, columns)
	for i, r := range s.rows {
		for _, c := range r.cells {
			if col := columns[c.column]; col != nil && i == t.header {
				col.header = c.text
			} else if col != nil && i > t.header {
				col.filled++
			}
		}
	}
	t.named = t.header >= 0 && len(s.rows[t.header].cells) > 1
	// It still names its columns, but is reported like any row with no address.
	if t.header >= 0 && inDoubt(s.rows, t.header, columns) {
		t.header = -1
	}
	return t, nil
}

func firstAddress(text string) (entry, bool) {
	if strings.Contains(text, "@") {
		for e := range entries(text) {
			if e.key != "" {
				return e, true
			}
		}
	}
	return entry{}, false
}

// isList reports whether addresses run along the rows, as in a recipient line,
// so that columns mean nothing.
func (t *table) isList() bool {
	if t.named {
		return false
	}
	var rows, several, mixed, bracketed, width int
	ragged := false
	for _, r := range t.rows[t.first:] {
		addresses := 0
		for _, c := range r.cells {
			if strings.Contains(c.text, "@") || meantAsAddress(c.text) && len(t.rows) == 1 {
				addresses++
			}
		}
		if addresses == 0 {
			continue
		}
		ragged = ragged || rows > 0 && r.width != width
		rows, width = rows+1, r.width
		if addresses > 1 {
			several++
		}
		if addresses < len(r.cells) {
			mixed++
		}
		if strings.HasSuffix(r.cells[len(r.cells)-1].text, ">") {
			bracketed++
		}
	}
	if rows == 1 {
		return several == 1
	}
	// Programs write as many separators on every line; people do not.
	return t.separator != "" && len(t.columns) > 1 && (2*bracketed > rows || ragged && several > 0 && 2*mixed <= rows)
}

// contenders returns the columns that may be the address column: the one
// headed plainly as email, or else all where addresses are more than strays.
func (t *table) contenders() []*column {
	most := 0
	for _, c := range t.columns {
		most = max(most, c.addresses)
	}
	var plain, substantial []*column
	for _, c := range t.columns {
		if isEmailHeader(c.header) {
			plain = append(plain, c)
		}
		stray := 2*c.addresses < c.filled || c.addresses == c.amongWords || c.header == "" && 4*c.addresses <= most
		if c.addresses == most || !stray || mentionsEmail(c.header) {
			substantial = append(substantial, c)
		}
	}
	if len(plain) == 1 {
		return plain
	}
	return substantial
}
