package addressfile_test

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"io/fs"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var encodings = map[string]encoding.Encoding{
	"UTF-8":              unicode.UTF8,
	"UTF-8 with mark":    unicode.UTF8BOM,
	"UTF-16LE with mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
	"UTF-16BE with mark": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	"UTF-16LE":           unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	"UTF-32LE with mark": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	"Windows-1252":       charmap.Windows1252,
}

// readsTheSame checks that a text gives one result in every encoding, with every
// line end, and with spaces before those.
func readsTheSame(t *testing.T, text, want string) {
	t.Helper()
	for name, e := range encodings {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			for _, variant := range []string{text, strings.TrimSuffix(text, "\n"), strings.ReplaceAll(text, "\n", "  \n")} {
				file, err := e.NewEncoder().String(strings.ReplaceAll(variant, "\n", end))
				must(t, err)
				if list, err := read(file, ""); err != nil || summary(list) != want || len(list.Warnings) > 0 {
					t.Fatalf("%q in %s with %q gave %q, %q, %v; want %q", variant, name, end, summary(list), list.Warnings, err, want)
				}
			}
		}
	}
}

// repacked returns a workbook with its parts in one of the encodings.
func repacked(t *testing.T, workbook, name string) string {
	t.Helper()
	z, err := zip.NewReader(strings.NewReader(workbook), int64(len(workbook)))
	must(t, err)
	parts := map[string]string{}
	for _, f := range z.File {
		content, err := fs.ReadFile(z, f.Name)
		must(t, err)
		if strings.HasPrefix(name, "UTF-16") {
			content = bytes.Replace(content, []byte(`"UTF-8"`), []byte(`"UTF-16"`), 1)
		}
		parts[f.Name], err = encodings[name].NewEncoder().String(string(content))
		must(t, err)
	}
	return zipped(t, parts)
}

// tableReadsTheSame checks a table as a workbook, and as a text with every separator.
func tableReadsTheSame(t *testing.T, rows [][]string, want string) {
	t.Helper()
	book := page{name: "Members"}
	for _, row := range rows {
		var cells []any
		for _, text := range row {
			cells = append(cells, text)
		}
		book.rows = append(book.rows, cells)
	}
	// These are the encodings that the format allows.
	for _, name := range []string{"UTF-8", "UTF-8 with mark", "UTF-16LE with mark", "UTF-16BE with mark"} {
		if list, err := read(repacked(t, saved(t, book), name), ""); err != nil || summary(list) != want || len(list.Warnings) > 0 {
			t.Errorf("the workbook in %s gave %q, %q, %v; want %q", name, summary(list), list.Warnings, err, want)
		}
	}
	for _, separator := range ",;\t|" {
		var text strings.Builder
		text.WriteString("\n") // The workbook starts in its second row.
		w := csv.NewWriter(&text)
		w.Comma = separator
		must(t, w.WriteAll(rows))
		readsTheSame(t, text.String(), want)
	}
}

func TestSamplesReadTheSameHoweverTheyAreSaved(t *testing.T) {
	files := samples(t)
	for _, c := range []struct {
		name      string
		encoding  encoding.Encoding
		separator rune // 0 for what is no table
	}{
		{"commas.csv", unicode.UTF8, ','},
		{"two-columns.csv", unicode.UTF8BOM, ','},
		{"title-cp1252.csv", charmap.Windows1252, ';'},
		{"tabs-utf16.txt", encodings["UTF-16LE with mark"], '\t'},
		{"recipients.txt", unicode.UTF8, 0},
		{"contacts.vcf", unicode.UTF8, 0},
		{"contacts.ldif", unicode.UTF8, 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			text, err := c.encoding.NewDecoder().String(files["testdata/"+c.name])
			must(t, err)
			if c.separator == 0 {
				readsTheSame(t, strings.ReplaceAll(text, "\r\n", "\n"), sampleSummary)
				return
			}
			r := csv.NewReader(strings.NewReader(text))
			r.Comma = c.separator
			rows, err := r.ReadAll()
			must(t, err)
			tableReadsTheSame(t, rows, sampleSummary)
		})
	}
}

func TestSkippedRowsAreTheSameHoweverTheyAreSaved(t *testing.T) {
	tableReadsTheSame(t, [][]string{
		{"Chorliste"},
		{"Name", "Email", "Status", "Fee"},
		{"Weiß, Jörg", "jörg@x.example", "member", "7,50"},
		{"John Smith", "john,smith@x.example", "member", "7,50"},
		{"Eve", "eve@x.example", "banned", ""},
		{"Ana; Ben", "a@x.example; b@x.example", "member", "15"},
		{"Cy", "", "member", "7,50"},
	}, "jörg a b !5 !6 !8")
}
