package addressfile

import (
	"cmp"
	"slices"
	"strings"
)

// A collector takes the addresses from the chosen part of a table.
type collector struct {
	choice
	tally
	statuses []statusColumn
}

// collect accounts for every row but a sure header and the title above it.
func collect(from choice) (List, error) {
	c := collector{choice: from, statuses: from.statusColumns()}
	sure := c.header >= 0 && isSureHeader(c.rows[c.header])
	for i, r := range c.rows {
		switch {
		case c.header >= 0 && slices.Equal(r.cells, c.rows[c.header].cells):
			if !sure && i == c.header {
				c.warn("Line %d (%q) was taken for a header. If it is a person, their address is missing.", r.line, excerpt(r.String()))
			}
		case c.inTitle(i):
			if slices.ContainsFunc(r.cells, func(c cell) bool { return meantAsAddress(c.text) }) {
				c.skip(r.line, r.String(), "it is above the header")
			} else if !sure {
				c.warn("Line %d (%q) was taken for a title. If it is a person, their address is missing.", r.line, excerpt(r.String()))
			}
		case c.column == nil:
			c.addLine(r)
		default:
			c.addRow(r)
		}
		if c.overflowed() {
			break
		}
	}
	return c.result()
}

func (c *collector) inTitle(i int) bool {
	r := c.rows[i]
	if i > c.header {
		return c.header < 0 && i < c.first && len(r.cells) == 1 && !meantAsAddress(r.cells[0].text) && !isPlaceholder(r.cells[0].text)
	}
	// Sorting a sheet can move its header in among the addresses.
	for _, cell := range r.cells {
		if c.column == nil || cell.column == c.column.index {
			if e, ok := firstAddress(cell.text); ok && e.text == cell.text && len(r.cells) >= len(c.rows[c.header].cells) {
				return false
			}
		}
	}
	return true
}

// addLine takes every address of a row whose columns mean nothing.
func (c *collector) addLine(r row) {
	text := cmp.Or(tidy(r.source), r.join("\t"))
	switch {
	case strings.Contains(text, "@"):
		c.addCell(r.line, text, false)
	case slices.ContainsFunc(r.cells, func(c cell) bool { return c.text == noValue }):
		c.skip(r.line, r.String(), "it has a formula with no stored value")
	default:
		c.skip(r.line, r.String(), "it has no @")
	}
}

// addRow takes the addresses in the chosen column of a row.
func (c *collector) addRow(r row) {
	if problem := c.problemOf(r); problem != "" {
		c.skip(r.line, r.String(), problem)
		return
	}
	c.addCell(r.line, r.at(c.column.index), c.column.wordy())
	for _, other := range r.cells {
		switch {
		case other.column == c.column.index || !strings.Contains(other.text, "@"):
		case strings.Contains(other.text, foldMark): // It may have swallowed the next row.
			c.skip(r.line, other.text, folded)
		case !c.passedOver(other):
			c.skip(r.line, other.text, "it is outside the address column, "+letter(c.column.index))
		}
	}
}

// problemOf returns why a whole row is skipped, or "".
func (c *collector) problemOf(r row) string {
	switch text := r.at(c.column.index); {
	case text == "":
		return "column " + letter(c.column.index) + " is empty"
	case text == noValue:
		return "column " + letter(c.column.index) + " has a formula with no stored value"
	case !strings.Contains(text, "@"):
		return "column " + letter(c.column.index) + " has no @"
	case c.cutInTwo(r):
		return "it is unclear whether a " + c.separator + " divides the row or is a slip in the address; correct it, or put the address in < >"
	}
	return c.refusedByStatus(r)
}

// cutInTwo reports whether the separator has probably cut a row's address. That
// shows as a row with too many cells, one of which may be the missing piece.
func (c *collector) cutInTwo(r row) bool {
	text := r.at(c.column.index)
	if c.width == 0 || c.separator == "\t" || r.cells[len(r.cells)-1].column < c.width || strings.HasSuffix(text, ">") && strings.Contains(text, "<") {
		return false
	}
	before := lastWord(r.at(c.column.index - 1))
	if endsDomain(r.at(c.column.index+1)) || startsAddress(before) && !strings.Contains(before, "@") && !mentionsEmail(c.column.header) {
		return true
	}
	if c.column.index >= c.width && before != "" {
		c.warn("On line %d, %q was read as a name and an address. Check that it is not one mistyped address.", r.line, excerpt(r.source))
	}
	return false
}

// passedOver reports whether a cell in another column was left out on purpose:
// it holds no address, or the caller or the headers said which column counts.
func (c *collector) passedOver(other cell) bool {
	// A cell of several lines may be rows caught between two stray quotes.
	if c.asked || strings.Contains(other.text, "\n") {
		return c.asked
	}
	if _, ok := firstAddress(other.text); !ok {
		return true
	}
	i, _ := slices.BinarySearchFunc(c.columns, other.column, func(c *column, index int) int { return c.index - index })
	return c.columns[i].header != "" && isEmailHeader(c.column.header)
}
