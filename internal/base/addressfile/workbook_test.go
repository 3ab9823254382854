package addressfile_test

import (
	"archive/zip"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kith-server/kith/internal/base/addressfile"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

type page struct {
	name string
	rows [][]any
}

// saved returns a workbook as another program writes it, with data from B2.
func saved(t testing.TB, pages ...page) string {
	t.Helper()
	f := excelize.NewFile()
	for _, p := range pages {
		_, err := f.NewSheet(p.name)
		must(t, err)
		for i, row := range p.rows {
			start, err := excelize.CoordinatesToCellName(2, i+2)
			must(t, err)
			must(t, f.SetSheetRow(p.name, start, &row))
		}
	}
	var file strings.Builder
	must(t, f.Write(&file))
	must(t, f.Close())
	return file.String()
}

// packed returns a workbook around the XML of one sheet, with extra parts.
func packed(t testing.TB, sheet string, extra ...*zip.FileHeader) string {
	t.Helper()
	return zipped(t, map[string]string{
		"_rels/.rels":                `<Relationships><Relationship Id="1" Type="t/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="1" Type="t/worksheet" Target="/xl/s.xml"/></Relationships>`,
		"xl/workbook.xml":            `<workbook><sheet name="S" r:id="1"/></workbook>`,
		"xl/s.xml":                   "<sheetData>" + sheet + "</sheetData>",
	}, extra...)
}

func zipped(t testing.TB, parts map[string]string, extra ...*zip.FileHeader) string {
	t.Helper()
	var file strings.Builder
	z := zip.NewWriter(&file)
	for name, content := range parts {
		w, err := z.Create(name)
		must(t, err)
		_, err = io.WriteString(w, content)
		must(t, err)
	}
	for _, header := range extra {
		_, err := z.CreateRaw(header)
		must(t, err)
	}
	must(t, z.Close())
	return file.String()
}

var members = page{"Members", [][]any{{"Choir"}, {}, {"Name", "Email"}, {"Ana", "a@x.example"}, {"Ben", 42}, {"Cy", "c@x.example; d@x.example"}}}

func TestWorkbook(t *testing.T) {
	list, err := read(saved(t, page{"Notes", [][]any{{"Read me"}}}, members), "")
	if err != nil || summary(list) != "a c d !6" || list.Addresses[0].Line != 5 {
		t.Errorf("got %+v, %v", list, err)
	}
}

func TestSheetsAreNotMerged(t *testing.T) {
	file := saved(t, members, page{"Left", [][]any{{"z@x.example"}}})
	if _, err := read(file, ""); !errors.As(err, new(*addressfile.AmbiguousError)) || !strings.Contains(err.Error(), `Members!C ("Email"), Left!B`) {
		t.Errorf("got %v", err)
	}
	for column, want := range map[string]string{"Members!C": "a c d !6", "members!email": "a c d !6", "Left": "z", "B": "z"} {
		if list, err := read(file, column); err != nil || summary(list) != want {
			t.Errorf("column %q gave %q, %v; want %q", column, summary(list), err, want)
		}
	}
}

const cellKinds = `<row><c t="inlineStr"><is><r><t>a@x.</t></r><r><t>example_x000D_</t></r><rPh><t>エー</t></rPh></is></c></row>` +
	`<row><c t="str"><f>B2&amp;"@y.example"</f><v>b@x.example</v></c></row><row r="9"><c r="A9" t="e"><v>#N/A</v></c></row>`

func TestKindsOfCell(t *testing.T) {
	if list, err := read(packed(t, cellKinds), ""); err != nil || summary(list) != "a b !9" {
		t.Errorf("got %+v, %v", list, err)
	}
}

func TestRefusedWorkbooks(t *testing.T) {
	for name, c := range map[string]struct {
		file string
		want error
	}{
		"unpacks hugely": {packed(t, cellKinds, &zip.FileHeader{Name: "big", UncompressedSize64: 1 << 31}), addressfile.ErrLimit},
		"damaged midway": {packed(t, cellKinds+"<row><c></row>"+cellKinds), addressfile.ErrUnreadable},
		"lost string":    {packed(t, `<row><c t="s"><v>7</v></c></row>`), addressfile.ErrUnreadable},
		"deep":           {packed(t, strings.Repeat("<a>", 99)+strings.Repeat("</a>", 99)), addressfile.ErrUnreadable},
		"endless tag":    {packed(t, "<row"+strings.Repeat(` a=""`, 1<<18)+"/>"), addressfile.ErrUnreadable},
	} {
		if _, err := read(c.file, ""); !errors.Is(err, c.want) {
			t.Errorf("%s gave %v, want %v", name, err, c.want)
		}
	}
}
