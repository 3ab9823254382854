package addressfile

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

type collector struct {
	choice
	list List
	seen map[string]struct{}
}

// collect accounts for every row but the title and the header.
func collect(from choice) (List, error) {
	c := collector{choice: from, seen: make(map[string]struct{}, len(from.rows))}
	for i, r := range c.rows {
		switch {
		case c.header >= 0 && slices.Equal(r.cells, c.rows[c.header].cells):
		case c.inTitle(i):
			if slices.ContainsFunc(r.cells, func(c cell) bool { return meantAsAddress(c.text) }) {
				c.skip(r.line, r.String(), "it is above the header")
			}
		case c.column == nil:
			c.addCell(r.line, r.join(cmp.Or(c.separator, "\t")))
		default:
			c.addRow(r)
		}
		if c.overflowed() {
			return List{}, errTooManyRows
		}
	}
	return c.list, nil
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

func (c *collector) addRow(r row) {
	text := r.at(c.column.index)
	if !strings.Contains(text, "@") {
		problem := "column " + letter(c.column.index) + " is empty"
		if text != "" {
			problem = "column " + letter(c.column.index) + " has no @"
		}
		c.skip(r.line, r.String(), problem)
		return
	}
	c.addCell(r.line, text)
	for _, other := range r.cells {
		if other.column != c.column.index && strings.Contains(other.text, "@") && !c.passedOver(other) {
			c.skip(r.line, other.text, "it is outside the address column, "+letter(c.column.index))
		}
	}
}

// passedOver reports whether a cell in another column was left out on purpose:
// it holds no address, or the caller or the headers said which column counts.
func (c *collector) passedOver(other cell) bool {
	if _, ok := firstAddress(other.text); !ok || c.asked {
		return true
	}
	i, _ := slices.BinarySearchFunc(c.columns, other.column, func(c *column, index int) int { return c.index - index })
	// A cell of several lines may be rows caught between two stray quotes.
	return c.columns[i].header != "" && isEmailHeader(c.column.header) && !strings.Contains(other.text, "\n")
}

func (c *collector) addCell(line int, text string) {
	empty := true
	for e := range entries(text) {
		empty = false
		_, repeated := c.seen[e.key]
		switch {
		case e.key == "":
			c.skip(line, e.text, e.problem)
		case e.amongWords && (c.column == nil || !c.column.wordy()):
			c.skip(line, text, "a space makes it unclear where "+e.text+" starts or ends; remove the space, or put the address in < >")
		case repeated:
			c.list.Repeated++
		default:
			// Copies, so that keeping the list does not keep the whole file.
			key, typed := e.key, e.key
			if e.text != key {
				typed = strings.Clone(e.text)
			}
			c.seen[key] = struct{}{}
			c.list.Addresses = append(c.list.Addresses, Address{key, typed, line})
		}
		if c.overflowed() {
			return
		}
	}
	if empty {
		c.skip(line, text, "it holds no address")
	}
}

func (c *collector) skip(line int, text, problem string) {
	c.list.Skipped = append(c.list.Skipped, Skipped{line, excerpt(text), problem})
}

func (c *collector) overflowed() bool {
	return len(c.list.Addresses)+c.list.Repeated+len(c.list.Skipped) > MaxRows
}

// excerpt makes text from the file fit to show.
func excerpt(text string) string {
	const most = 200
	var shown strings.Builder
	for i, r := range text {
		if i >= most {
			return shown.String() + "…"
		}
		if unicode.IsControl(r) {
			r = ' '
		}
		shown.WriteRune(r)
	}
	return shown.String()
}
