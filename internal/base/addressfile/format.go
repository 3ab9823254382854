package addressfile

import (
	"regexp"
	"strings"
)

// The formats below are refused by name. Read as plain text, they would give
// pieces of addresses, or the addresses of people whom they only mention.

var binaryFormats = []struct{ prefix, what string }{
	{"\xd0\xcf\x11\xe0", "an old .xls workbook, or protected by a password"},
	{"%PDF-", "a PDF"},
	{"\x1f\x8b", "compressed"},
	{"\x89PNG", "a picture"},
	{"\xff\xd8\xff", "a picture"},
	{"!BDN", "an Outlook data file"},
	{"\x9c\xcb\xcb\x8d", "a Windows Address Book"},
	{"SQLite format 3", "an SQLite database"},
	{"bplist", "an Apple property list"},
}

var textFormats = []struct {
	start *regexp.Regexp
	what  string
}{
	{regexp.MustCompile(`^\{\\rtf`), "rich text"},
	{regexp.MustCompile(`(?i)^BEGIN:VCALENDAR`), "an iCalendar file"},
	{regexp.MustCompile(`(?s)^<.*<c:contact`), "a Windows contact"},
	{regexp.MustCompile(`(?s)^(<.*)?<vcards`), "an xCard address book"},
	{regexp.MustCompile(`(?i)^<(!doctype|html|table)[ >]`), "a web page"},
	{regexp.MustCompile(`^<\?xml`), "XML"},
	{regexp.MustCompile(`^[\[\s]+"vcard"`), "a jCard address book"},
	{regexp.MustCompile(`^[\[\s]*\{\s*"[^"]*"\s*:`), "JSON"},
	{regexp.MustCompile(`^# abook `), "an abook address book"},
	{regexp.MustCompile(`^// <!-- <mdb:mork`), "an old Thunderbird address book"},
	{regexp.MustCompile(`(?is)^((From |[a-z-]+:).*\n)?MIME-Version:`), "a mail message"},
}

var zippedFormats = []struct{ part, what string }{
	{"content.xml", "an OpenDocument file"},
	{"word/document.xml", "a Word document"},
	{"xl/workbook.bin", "an xlsb workbook"},
	{"index/document.iwa", "a Numbers or Pages file"},
}

func isZipped(data string) bool { return strings.HasPrefix(data, "PK\x03\x04") }

// readFormat tells the format of a file by its content, and reads it.
func readFormat(data string, opts Options) (List, error) {
	if isZipped(data) {
		sheets, err := parseWorkbook(data)
		if err != nil {
			return List{}, err
		}
		return readSheets(sheets, opts)
	}
	text, err := plainText(data)
	if err != nil {
		return List{}, err
	}
	if isBook(startOf(text)) {
		return readBook(text)
	}
	s, err := parseText(text)
	if err != nil {
		return List{}, err
	}
	return readSheets([]sheet{s}, opts)
}

// plainText decodes a file that is not zipped, unless it is in a format that is refused.
func plainText(data string) (string, error) {
	for _, format := range binaryFormats {
		if strings.HasPrefix(data, format.prefix) {
			return "", unreadable(format.what)
		}
	}
	text, err := decode(data)
	if err != nil {
		return "", err
	}
	for _, format := range textFormats {
		if format.start.MatchString(startOf(text)) {
			return "", unreadable(format.what)
		}
	}
	return text, nil
}

func startOf(text string) string { return strings.TrimSpace(text[:min(len(text), 1<<14)]) }
