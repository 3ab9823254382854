package addressfile

import (
	"encoding/xml"
	"math"
	"regexp"
	"strconv"
	"time"
)

const (
	// maxStyles is Excel's own limit, rounded up.
	maxStyles = 1 << 16
	// maxSerial is the day after 31 December 9999.
	maxSerial = 2_958_466
)

// dates tells which numbers of a workbook its owner sees as dates. A date is stored
// as a count of days, and only the cell's style says that it is one.
type dates struct {
	styles   map[string]bool // by a cell's s attribute
	from1904 bool
}

var (
	// notAField is what a number format shows as it is, and its colours and locales.
	notAField = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].`)
	dateField = regexp.MustCompile(`(?i)[ydh]`)
)

func isBuiltInDate(format string) bool {
	id, _ := strconv.Atoi(format)
	return 14 <= id && id <= 22 || 27 <= id && id <= 36 || 50 <= id && id <= 58
}

// readDateStyles finds the styles of dates. No address depends on them, so a damaged part gives none.
func readDateStyles(a archive, part string) map[string]bool {
	styles, formats := map[string]bool{}, map[string]bool{}
	inCellStyles, next := false, 0
	err := a.walk(part, func(token xml.Token) error {
		if end, ok := token.(xml.EndElement); ok && end.Name.Local == "cellXfs" {
			inCellStyles = false
		}
		start, ok := token.(xml.StartElement)
		if !ok {
			return nil
		}
		switch name, format := start.Name.Local, attribute(start, "numFmtId"); {
		case len(formats) > maxStyles || next > maxStyles:
			return errDamaged
		case name == "numFmt":
			formats[format] = dateField.MatchString(notAField.ReplaceAllString(attribute(start, "formatCode"), ""))
		case name == "cellXfs":
			inCellStyles = true
		case name == "xf" && inCellStyles:
			styles[strconv.Itoa(next)] = formats[format] || isBuiltInDate(format)
			next++
		}
		return nil
	})
	if err != nil {
		return nil
	}
	return styles
}

// show returns a number as a date and a time if its style makes it one, and otherwise as it is.
func (d dates) show(number, style string) string {
	if !d.styles[style] {
		return number
	}
	days, err := strconv.ParseFloat(number, 64)
	if err != nil || math.IsNaN(days) || days < 0 || days >= maxSerial {
		return number
	}
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if d.from1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	whole, fraction := math.Modf(days)
	at := epoch.AddDate(0, 0, int(whole)).Add(time.Duration(fraction * 24 * float64(time.Hour))).Round(time.Second)
	switch {
	case fraction == 0:
		return at.Format(time.DateOnly)
	case whole == 0:
		return at.Format("15:04")
	default:
		return at.Format("2006-01-02 15:04")
	}
}
