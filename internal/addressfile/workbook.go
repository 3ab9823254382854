package addressfile

import (
	"encoding/xml"
	"regexp"
	"strconv"
	"strings"
)

const maxSheets = 1000

var errTooManySheets = overLimit("the workbook has more than %d sheets; save the addresses alone as CSV", maxSheets)

// workbook streams the text of an xlsx file. Excelize is not used for this
// because its row iterator takes damaged XML for the end of the sheet, which
// would drop rows in silence, and it unpacks every part before the first row.
type workbook struct {
	archive
	shared    []string
	spent     budget
	textBytes int
}

func parseWorkbook(data string) ([]sheet, error) {
	a, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	root, err := a.relations("")
	main := targetOfKind(root, "officeDocument")
	if err != nil || !strings.HasSuffix(partKey(main), "workbook.xml") {
		return nil, unreadable("not an xlsx workbook")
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
	var sheets []sheet
	err = a.walk(main, func(token xml.Token) error {
		start, ok := token.(xml.StartElement)
		if !ok || start.Name.Local != "sheet" {
			return nil
		}
		if len(sheets) == maxSheets {
			return errTooManySheets
		}
		rows, err := w.readSheet(relations[attribute(start, "id")].target)
		sheets = append(sheets, sheet{name: attribute(start, "name"), rows: rows})
		return err
	})
	return sheets, err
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

func (w *workbook) readSheet(part string) (rows []row, err error) {
	var (
		r      row
		text   cellText
		shared bool
	)
	err = w.walk(part, func(token xml.Token) error {
		text.read(token)
		switch token := token.(type) {
		case xml.StartElement:
			switch token.Name.Local {
			case "row":
				r = row{line: r.line + 1}
				if line, err := strconv.Atoi(attribute(token, "r")); err == nil && line > 0 {
					r.line = line
				}
			case "c":
				// A cell out of order would hide another, so it goes to the right.
				r.width = max(r.width+1, columnNumber(attribute(token, "r")))
				shared = attribute(token, "t") == "s"
			}
		case xml.EndElement:
			switch {
			case token.Name.Local == "c":
				return w.addCell(&r, text.take(), shared)
			case token.Name.Local == "row" && len(r.cells) > 0:
				rows = append(rows, r)
				r.cells = nil
				return w.spent.addRow()
			}
		}
		return nil
	})
	return rows, err
}

func (w *workbook) addCell(r *row, text string, shared bool) error {
	if shared && text != "" {
		i, err := strconv.Atoi(text)
		if err != nil || i < 0 || i >= len(w.shared) {
			return errDamaged
		}
		text = w.shared[i]
	}
	if text == "" {
		return nil
	}
	// One long shared string can fill any number of cells.
	if w.textBytes += len(text); w.textBytes > 2*MaxBytes {
		return errTooManyCells
	}
	r.cells = append(r.cells, cell{max(r.width-1, 0), text})
	return w.spent.addCell()
}

// columnNumber returns 2 for the cell B7.
func columnNumber(reference string) (n int) {
	for i := 0; i < min(len(reference), 3) && 'A' <= reference[i] && reference[i] <= 'Z'; i++ {
		n = 26*n + int(reference[i]-'A') + 1
	}
	return n
}

// cellText gathers a value across runs of formatting, without its formula or
// its phonetic reading.
type cellText struct {
	text              []byte
	inValue, phonetic bool
}

func (c *cellText) read(token xml.Token) {
	switch token := token.(type) {
	case xml.StartElement:
		c.inValue = token.Name.Local == "t" || token.Name.Local == "v"
		c.phonetic = c.phonetic || token.Name.Local == "rPh"
	case xml.EndElement:
		c.inValue = false
		c.phonetic = c.phonetic && token.Name.Local != "rPh"
	case xml.CharData:
		if c.inValue && !c.phonetic {
			c.text = append(c.text, token...)
		}
	}
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func (c *cellText) take() string {
	text := string(c.text)
	c.text = c.text[:0]
	if strings.Contains(text, "_x") {
		text = escapedCharacter.ReplaceAllStringFunc(text, func(escape string) string {
			code, _ := strconv.ParseUint(escape[2:6], 16, 16) // the pattern ensures it
			return string(rune(code))
		})
	}
	return tidy(text)
}
