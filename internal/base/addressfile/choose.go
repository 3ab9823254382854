package addressfile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// choice is where the addresses are.
type choice struct {
	*table
	column *column // nil means everywhere in the sheet
	asked  bool
}

// choose finds the addresses. It never merges sheets, because the second is as
// likely to be "Former members" as more members.
func choose(sheets []sheet, wanted string) (choice, error) {
	var tables []*table
	for _, s := range sheets {
		t, err := survey(s)
		if err != nil {
			return choice{}, err
		}
		if len(t.columns) > 0 {
			tables = append(tables, t)
		}
	}
	if len(tables) == 0 {
		none := &table{header: -1}
		for _, s := range sheets {
			none.rows = append(none.rows, s.rows...)
		}
		return choice{table: none}, nil
	}
	var found []choice
	if wanted == "" {
		for _, t := range tables {
			found = append(found, t.choices()...)
		}
	} else {
		found = lookUp(tables, wanted)
		if len(found) == 0 {
			return choice{}, &refusal{ErrNoSuchColumn, fmt.Sprintf("no column %q holds addresses; choose from %s",
				excerpt(wanted), describe(nameColumns(everyColumn(tables), len(tables) > 1)))}
		}
	}
	if len(found) > 1 {
		return choice{}, &AmbiguousError{nameColumns(found, len(tables) > 1)}
	}
	return found[0], nil
}

func (t *table) choices() []choice {
	if t.isList() {
		return []choice{{table: t}}
	}
	var choices []choice
	for _, c := range t.contenders() {
		choices = append(choices, choice{table: t, column: c})
	}
	return choices
}

func everyColumn(tables []*table) []choice {
	var choices []choice
	for _, t := range tables {
		for _, c := range t.columns {
			choices = append(choices, choice{t, c, true})
		}
	}
	return choices
}

func lookUp(tables []*table, wanted string) []choice {
	for _, t := range tables {
		if n := len(t.name); n > 0 && len(wanted) > n && wanted[n] == '!' && strings.EqualFold(wanted[:n], t.name) {
			tables, wanted = []*table{t}, wanted[n+1:]
			break
		}
	}
	tidied, squashed := tidy(wanted), squash(wanted)
	for _, matches := range []func(*column) bool{
		func(c *column) bool { return c.header != "" && strings.EqualFold(c.header, tidied) },
		func(c *column) bool { return squashed != "" && squash(c.header) == squashed },
		func(c *column) bool { return strings.EqualFold(letter(c.index), wanted) },
		func(c *column) bool { return strconv.Itoa(c.index+1) == wanted },
	} {
		if found := slices.DeleteFunc(everyColumn(tables), func(c choice) bool { return !matches(c.column) }); len(found) > 0 {
			return found
		}
	}
	for _, t := range tables {
		if t.name != "" && strings.EqualFold(strings.TrimSpace(t.name), wanted) {
			return t.choices()
		}
	}
	return nil
}

func nameColumns(choices []choice, withSheet bool) []Column {
	columns := make([]Column, len(choices))
	for i, c := range choices {
		if c.column == nil {
			columns[i] = Column{Name: excerpt(c.name), Example: c.columns[0].example}
			continue
		}
		columns[i] = Column{Name: letter(c.column.index), Header: excerpt(c.column.header), Example: c.column.example}
		if withSheet {
			columns[i].Name = excerpt(c.name) + "!" + columns[i].Name
		}
	}
	return columns
}

// letter names a column as spreadsheets do: 0 is A, and 26 is AA.
func letter(index int) string {
	last := string(rune('A' + index%26))
	if index < 26 {
		return last
	}
	return letter(index/26-1) + last
}
