package addressfile

import (
	"encoding/xml"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

const maxSheets = 1000

var (
	errTooManySheets = overLimit("the workbook has more than %d sheets; save the addresses alone as CSV", maxSheets)
	errNoWorkbook    = unreadable("a zip archive, and not an xlsx workbook")
)

// workbook streams the text of an xlsx file. Excelize is not used for this
// because its row iterator takes damaged XML for the end of the sheet, which
// would drop rows in silence, and it unpacks every part before the first row.
type workbook struct {
	archive
	shared    []string
	dates     dates
	spent     budget
	textBytes int
}

func parseWorkbook(data string) ([]sheet, error) {
	a, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	for _, format := range zippedFormats {
		if a.has(format.part) {
			return nil, unreadable(format.what)
		}
	}
	root, err := a.relations("")
	main := targetOfKind(root, "officeDocument")
	if err != nil || main == "" {
		return nil, errNoWorkbook
	}
	relations, err := a.relations(main)
	if err != nil {
		return nil, err
	}
	w := workbook{archive: a}
	if part := targetOfKind(relations, "sharedStrings"); part != "" {
		if err := w.readSharedStrings(part); err != nil {
			return nil, err
		}
	}
	w.dates.styles = readDateStyles(a, targetOfKind(relations, "styles"))
	var sheets []sheet
	err = a.walk(main, func(token xml.Token) error {
		start, ok := token.(xml.StartElement)
		if ok && start.Name.Local == "workbookPr" {
			w.dates.from1904, _ = strconv.ParseBool(attribute(start, "date1904"))
		}
		if !ok || start.Name.Local != "sheet" {
			return nil
		}
		if len(sheets) == maxSheets {
			return errTooManySheets
		}
		name := attribute(start, "name")
		if state := attribute(start, "state"); state == "hidden" || state == "veryHidden" {
			sheets = append(sheets, sheet{name: name, warnings: []string{fmt.Sprintf("Left out: the hidden sheet %q.", excerpt(name))}})
			return nil
		}
		s, err := w.readSheet(name, relations[attribute(start, "id")].target)
		sheets = append(sheets, s)
		return err
	})
	if err != nil {
		return nil, err
	}
	if len(sheets) == 0 {
		return nil, errNoWorkbook
	}
	return sheets, nil
}

func (w *workbook) readSharedStrings(part string) error {
	var text cellText
	return w.walk(part, func(token xml.Token) error {
		text.read(token)
		if end, ok := token.(xml.EndElement); ok && end.Name.Local == "si" {
			if len(w.shared) == maxCells {
				return errTooManyCells
			}
			w.shared = append(w.shared, text.take())
		}
		return nil
	})
}

// spend counts the text of a cell, since one long shared string or link can fill any number of them.
func (w *workbook) spend(text string) error {
	w.textBytes += len(text)
	if w.textBytes > 2*MaxBytes {
		return errTooManyCells
	}
	return w.spent.addCell()
}

// cellText gathers a value across runs of formatting, apart from its formula
// and without its phonetic reading.
type cellText struct {
	text, formula                []byte
	inValue, inFormula, phonetic bool
	hasValue, hasFormula         bool
}

func (c *cellText) read(token xml.Token) {
	switch token := token.(type) {
	case xml.StartElement:
		c.inValue = token.Name.Local == "t" || token.Name.Local == "v"
		c.inFormula = token.Name.Local == "f"
		c.hasValue, c.hasFormula = c.hasValue || c.inValue, c.hasFormula || c.inFormula
		c.phonetic = c.phonetic || token.Name.Local == "rPh"
	case xml.EndElement:
		c.inValue, c.inFormula = false, false
		c.phonetic = c.phonetic && token.Name.Local != "rPh"
	case xml.CharData:
		if c.inValue && !c.phonetic {
			c.text = append(c.text, token...)
		} else if c.inFormula {
			c.formula = append(c.formula, token...)
		}
	}
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func (c *cellText) take() string {
	text := string(c.text)
	*c = cellText{text: c.text[:0], formula: c.formula[:0]}
	if strings.Contains(text, "_x") {
		text = escapedCharacter.ReplaceAllStringFunc(text, func(escape string) string {
			code, _ := strconv.ParseUint(escape[2:6], 16, 16) // the pattern ensures it
			return string(rune(code))
		})
	}
	return tidy(text)
}
