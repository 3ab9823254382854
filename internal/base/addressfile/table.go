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
	// headings are the cells that name the columns, even if their row is in doubt.
	headings []cell
	// width is how many cells a line of text should have. It is 0 for a workbook.
	width int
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
	t.first = firstAlone
	if firstAlone == len(s.rows) || slices.ContainsFunc(t.columns, (*column).wordy) {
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
	if t.header >= 0 {
		t.headings = s.rows[t.header].cells
	}
	if s.separator != "" {
		t.width = t.usualWidth()
	}
	// It still names its columns, but is reported like any row with no address.
	if t.header >= 0 && mayBeData(s.rows, t.header, columns) {
		t.header = -1
	}
	return t, nil
}

// usualWidth is the width of the header, or else that of most rows. One row
// alone shows no layout, so it should be just an address.
func (t *table) usualWidth() int {
	if t.header >= 0 {
		return t.rows[t.header].width
	}
	// A header goes unfound if every address below it has slipped out of its column.
	for _, r := range t.rows[:min(t.first, headerRows)] {
		if slices.ContainsFunc(r.cells, func(c cell) bool { return isEmailHeader(c.text) }) {
			return r.width
		}
	}
	rowsOf, total, usual := map[int]int{}, 0, 1
	for _, r := range t.rows {
		if !strings.Contains(r.source, "@") {
			continue
		}
		width := r.width
		if r.cells[len(r.cells)-1].column == 0 { // A list may end each line with a comma.
			width = 1
		}
		total++
		rowsOf[width]++
		if rowsOf[width] > rowsOf[usual] || rowsOf[width] == rowsOf[usual] && width < usual {
			usual = width
		}
	}
	if total == 1 {
		return 1
	}
	return usual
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
	if len(t.headings) > 1 {
		return false
	}
	var rows, several, mixed, bracketed, width int
	ragged := false
	for _, r := range t.rows[t.first:] {
		addresses := 0
		for _, c := range r.cells {
			if strings.Contains(c.text, "@") || len(t.rows) == 1 && meantAsAddress(c.text) {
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
		return several == 1 || strings.Count(t.rows[t.first].source, "@") > 1
	}
	// Programs write as many separators on every line; people do not.
	return t.separator != "" && len(t.columns) > 1 && (2*bracketed > rows || ragged && several > 0 && 2*mixed <= rows)
}

// contenders returns the columns that may be the address column: the one
// headed plainly as email, or else all where addresses are more than strays.
func (t *table) contenders() []*column {
	// A column that only overlong lines reach is their fault, unless there is no other.
	columns := slices.DeleteFunc(slices.Clone(t.columns), func(c *column) bool { return c.index >= t.width })
	if len(columns) == 0 {
		columns = t.columns
	}
	most := 0
	for _, c := range columns {
		most = max(most, c.addresses)
	}
	var plain, substantial []*column
	for _, c := range columns {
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
