// Package csvcell keeps users' text as text in the CSV files that Kith writes.
// A spreadsheet would otherwise run a cell that begins like a formula.
package csvcell

import (
	"strings"
	"unicode"
)

// formulaStarts has the full-width forms too, which some spreadsheets accept.
const formulaStarts = "=+-@＝＋－＠"

// Escape returns text for a CSV file, with an apostrophe wherever a spreadsheet
// could take what follows for a formula. That is not only at the start: where
// the separator is a semicolon or a tab, a comma's cell is cut there too.
func Escape(value string) string {
	var cell strings.Builder
	atStart := true
	for _, r := range value {
		switch {
		case atStart && strings.ContainsRune(formulaStarts, r):
			cell.WriteByte('\'')
			atStart = false
		case strings.ContainsRune(";\t\r\n", r):
			atStart = true
		case r != '"' && !unicode.IsSpace(r) && unicode.IsGraphic(r):
			atStart = false
		}
		cell.WriteRune(r)
	}
	return cell.String()
}
