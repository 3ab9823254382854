package addressfile

import (
	"encoding/xml"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/kith-server/kith/internal/base/phrase"
)

const (
	maxColumns = 1 << 14
	// noValue is the text of a formula that was saved without its result. As it
	// begins with "no", it is a placeholder, and never passes for a header.
	noValue = "no stored value"
)

var linkFormula = regexp.MustCompile(`(?i)^=?HYPERLINK\(\s*"(mailto:[^"]*)"\s*[,)]`)

// A sheetReader reads one sheet as its owner sees it.
type sheetReader struct {
	*workbook
	sheet
	row       row
	rowHidden bool
	text      cellText
	cellType  string
	cellStyle string
	shown     []bool // by column

	// links holds the targets of formulas, and linkIDs the relations that have the other targets.
	links, linkIDs           map[position]string
	hiddenRows, uncalculated int
}

type position struct{ line, column int }

func (w *workbook) readSheet(name, part string) (sheet, error) {
	s := sheetReader{
		workbook: w, sheet: sheet{name: name}, shown: slices.Repeat([]bool{true}, maxColumns),
		links: map[position]string{}, linkIDs: map[position]string{},
	}
	if err := w.walk(part, s.read); err != nil {
		return sheet{}, err
	}
	if err := s.followLinks(part); err != nil {
		return sheet{}, err
	}
	s.dropHiddenAddresses()
	if s.hiddenRows > 0 {
		s.warn("Left out: %s of sheet %q.", phrase.Count(s.hiddenRows, "hidden row", "hidden rows"))
	}
	if s.uncalculated > 0 {
		s.warn("No value is stored for %s in sheet %q. Open the workbook in a spreadsheet program, and save it again.", phrase.Count(s.uncalculated, "formula", "formulas"))
	}
	return s.sheet, nil
}

// warn takes a format with places for a thing and for the sheet's name.
func (s *sheetReader) warn(format, thing string) {
	s.warnings = append(s.warnings, fmt.Sprintf(format, thing, excerpt(s.name)))
}

func (s *sheetReader) read(token xml.Token) error {
	s.text.read(token)
	switch token := token.(type) {
	case xml.StartElement:
		return s.start(token)
	case xml.EndElement:
		switch {
		case token.Name.Local == "c":
			return s.endCell()
		case token.Name.Local != "row" || len(s.row.cells) == 0:
		case s.rowHidden:
			s.hiddenRows++
		default:
			s.rows = append(s.rows, s.row)
			s.row.cells = nil
			return s.spent.addRow()
		}
	}
	return nil
}

func (s *sheetReader) start(element xml.StartElement) error {
	number := func(name string) int { n, _ := strconv.Atoi(attribute(element, name)); return n }
	switch element.Name.Local {
	case "col":
		if from, to := max(number("min"), 1), min(number("max"), maxColumns); from <= to && isHidden(element, "width") {
			clear(s.shown[from-1 : to])
		}
	case "row":
		s.row, s.rowHidden = row{line: s.row.line + 1}, isHidden(element, "ht")
		if line := number("r"); line > 0 {
			s.row.line = line
		}
	case "c":
		// A cell out of order would hide another, so it goes to the right.
		s.row.width = max(s.row.width+1, parseReference(attribute(element, "r")).column+1)
		s.cellType, s.cellStyle = attribute(element, "t"), attribute(element, "s")
	case "hyperlink":
		s.linkIDs[parseReference(attribute(element, "ref"))] = attribute(element, "id")
		return s.spent.addCell()
	}
	return nil
}

// isHidden reports whether a row or a column is hidden, or has been dragged to no size.
func isHidden(element xml.StartElement, size string) bool {
	hidden := attribute(element, "hidden")
	return hidden == "1" || hidden == "true" || attribute(element, size) == "0"
}

// parseReference reads B7, or the first cell of B7:C9. The column is -1 if there is none.
func parseReference(reference string) (p position) {
	reference, _, _ = strings.Cut(reference, ":")
	letters := 0
	for ; letters < min(len(reference), 3) && 'A' <= reference[letters] && reference[letters] <= 'Z'; letters++ {
		p.column = 26*p.column + int(reference[letters]-'A') + 1
	}
	p.column--
	p.line, _ = strconv.Atoi(reference[letters:])
	return p
}

func (s *sheetReader) endCell() error {
	formula, isFormula, hasValue := string(s.text.formula), s.text.hasFormula, s.text.hasValue
	text, column := s.text.take(), max(s.row.width-1, 0)
	switch {
	case s.cellType == "s" && text != "":
		i, err := strconv.Atoi(text)
		if err != nil || i < 0 || i >= len(s.shared) {
			return errDamaged
		}
		text = s.shared[i]
	case isFormula && text == "" && (s.cellType != "str" || !hasValue): // A result can be the empty string.
		text = noValue
		s.uncalculated++
	case s.cellType == "" || s.cellType == "n":
		text = s.dates.show(text, s.cellStyle)
	}
	if text == "" {
		return nil
	}
	if match := linkFormula.FindStringSubmatch(formula); match != nil {
		s.links[position{s.row.line, column}] = match[1]
	}
	s.row.cells = append(s.row.cells, cell{column, text})
	return s.spend(text)
}

// followLinks puts the target of a mailto: link in place of its label, in rows
// that show no address. An address that shows wins, because a spreadsheet keeps
// the old link when its text is corrected.
func (s *sheetReader) followLinks(part string) error {
	if len(s.linkIDs) > 0 && s.has(relationsPart(part)) {
		relations, err := s.relations(part)
		if err != nil {
			return err
		}
		for at, id := range s.linkIDs {
			if target := relations[id].target; strings.EqualFold(target[:min(len(target), len("mailto:"))], "mailto:") {
				s.links[at] = target
			}
		}
	}
	stale := 0
	for _, r := range s.rows {
		showsAddress := slices.ContainsFunc(r.cells, func(c cell) bool { return strings.Contains(c.text, "@") })
		for i, c := range r.cells {
			target := s.links[position{r.line, c.column}]
			if target == "" {
				continue
			}
			if err := s.spend(target); err != nil {
				return err
			}
			target = tidy(strings.TrimPrefix(unlink(target), unlinked))
			if shown, ok := firstAddress(c.text); ok && shown.key != parseAddress(target).key {
				stale++
			} else if !showsAddress && target != "" && !isPlaceholder(c.text) {
				r.cells[i].text = target
			}
		}
	}
	if stale > 0 {
		s.warn("In %s of sheet %q, the address that shows links to another. The one that shows counts.", phrase.Count(stale, "cell", "cells"))
	}
	return nil
}

// dropHiddenAddresses keeps the other cells of hidden columns, so that a hidden status still keeps people out.
func (s *sheetReader) dropHiddenAddresses() {
	var columns []string
	named := map[int]bool{}
	for i, r := range s.rows {
		s.rows[i].cells = slices.DeleteFunc(r.cells, func(c cell) bool {
			drop := c.column < maxColumns && !s.shown[c.column] && strings.Contains(c.text, "@")
			if drop && !named[c.column] {
				named[c.column], columns = true, append(columns, letter(c.column))
			}
			return drop
		})
	}
	s.rows = slices.DeleteFunc(s.rows, func(r row) bool { return len(r.cells) == 0 })
	if len(columns) > 0 {
		s.warn("Left out: the addresses in hidden column %s of sheet %q.", excerpt(strings.Join(columns, ", ")))
	}
}
