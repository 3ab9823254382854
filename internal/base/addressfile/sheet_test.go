package addressfile_test

import (
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

// edited returns a workbook whose sheet S has the rows from B2, after a change.
func edited(t *testing.T, rows [][]any, changes ...func(*excelize.File) error) string {
	t.Helper()
	f, err := excelize.OpenReader(strings.NewReader(saved(t, page{"S", rows})))
	must(t, err)
	for _, change := range changes {
		must(t, change(f))
	}
	var file strings.Builder
	must(t, f.Write(&file))
	must(t, f.Close())
	return file.String()
}

func hideColumn(name string) func(*excelize.File) error {
	return func(f *excelize.File) error { return f.SetColVisible("S", name, false) }
}

func linkCell(cell, target string) func(*excelize.File) error {
	return func(f *excelize.File) error { return f.SetCellHyperLink("S", cell, target, "External") }
}

func TestWhatIsHiddenIsLeftOut(t *testing.T) {
	rows := [][]any{{"Name", "Email"}, {"Ana", "a@x.example"}, {"Eve", "e@x.example"}, {"Ben", "b@x.example"}}
	warns(t, edited(t, rows, func(f *excelize.File) error { return f.SetRowVisible("S", 4, false) }), "a b", `1 hidden row of sheet "S"`)
	warns(t, packed(t, `<row ht="0"><c><v>e@x.example</v></c></row><row hidden="0"><c><v>a@x.example</v></c></row><row hidden="1"/>`), "a", "1 hidden row")
	for _, veryHidden := range []bool{false, true} {
		warns(t, edited(t, rows, func(f *excelize.File) error { return f.SetCellValue("Sheet1", "A1", "z@x.example") },
			func(f *excelize.File) error { return f.SetSheetVisible("S", false, veryHidden) }), "z", `hidden sheet "S"`)
	}
	rows = [][]any{{"Work email", "Email", "Status"}, {"a@x.example", "old@x.example", "member"}, {"e@x.example", "", "banned"}}
	warns(t, edited(t, rows, hideColumn("C:D")), "a !4", "hidden column C")
}

func TestALinkUnderALabelIsRead(t *testing.T) {
	rows := [][]any{{"Name", "Email"}, {"Ana", "Write to Ana"}, {"Ben", "b@x.example"}, {"Cy", "Website"}, {"Dee", "n/a"}}
	warns(t, edited(t, rows, linkCell("C3", "mailto:a%40x.example?subject=Hello"), linkCell("B4", "mailto:boss@x.example"),
		linkCell("C4", "mailto:B@x.example"), linkCell("C5", "https://c@x.example"), linkCell("C6", "mailto:d@x.example")), "a b !5 !6", "")
	warns(t, edited(t, rows[:3], linkCell("C3", "mailto:john,smith@x.example")), "b !3", "")
	warns(t, edited(t, [][]any{{"new@x.example"}}, linkCell("B2", "mailto:old@x.example")), "new", "links to another")
	warns(t, edited(t, [][]any{{"Name", "Note", "Email"}, {"Ana", "", "a@x.example"}, {"Eve", "Write"}}, linkCell("C4", "mailto:e@x.example"), hideColumn("C")),
		"a !4", "hidden column C")
	warns(t, packed(t, `<row><c t="str"><f>HYPERLINK("mailto:a@x.example","Ana")</f><v>Ana</v></c></row>`+
		`<row><c t="str"><f>HYPERLINK("mailto:b@x.example"&amp;B2,"Ben")</f><v>Ben</v></c></row>`), "a !2", "")
}

func TestAFormulaWithNoStoredValueIsReported(t *testing.T) {
	const formula = `<f>"john."&amp;"smith@x.example"</f>`
	const good = `<row><c><v>a@x.example</v></c></row>`
	for _, cell := range []string{"<c>" + formula + "</c>", "<c>" + formula + "<v/></c>", `<c t="str">` + formula + "</c>"} {
		row := "<row>" + cell + "</row>"
		warns(t, packed(t, good+row), "a !2", "1 formula")
		warns(t, packed(t, row+good), "a !1", "1 formula")
		if list, err := read(packed(t, row), ""); err != nil || summary(list) != "!1" || !strings.Contains(list.Skipped[0].Problem, "formula") {
			t.Errorf("%s alone gave %+v, %v", cell, list, err)
		}
	}
	warns(t, packed(t, good+`<row><c t="str"><f>""</f><v></v></c></row>`), "a", "")
}

func TestTheMainPartMayHaveAnyName(t *testing.T) {
	warns(t, zipped(t, map[string]string{
		"_rels/.rels":                 `<Relationships><Relationship Id="1" Type="t/officeDocument" Target="/xl/workbook2.xml"/></Relationships>`,
		"xl/_rels/workbook2.xml.rels": `<Relationships><Relationship Id="1" Type="t/worksheet" Target="s.xml"/></Relationships>`,
		"xl/workbook2.xml":            `<x:workbook><x:sheet name="S" r:id="1"/></x:workbook>`,
		"xl/s.xml":                    `<sheetData><row><c><v>a@x.example</v></c></row></sheetData>`,
	}), "a", "")
}

func TestASkippedRowShowsADateAsADate(t *testing.T) {
	styled := func(format string) func(*excelize.File) error {
		return func(f *excelize.File) error {
			style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &format})
			must(t, err)
			return f.SetCellStyle("S", "B4", "B4", style)
		}
	}
	from1904 := func(f *excelize.File) error {
		return f.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: new(true)})
	}
	for _, c := range []struct {
		value   any
		changes []func(*excelize.File) error
		want    string
	}{
		{time.Date(2026, 12, 24, 19, 55, 0, 0, time.UTC), nil, "2026-12-24 19:55"},
		{46380, []func(*excelize.File) error{styled(`[$-407]dd\.mm\.yyyy`)}, "2026-12-24"},
		{44918, []func(*excelize.File) error{styled("d mmm yy"), from1904}, "2026-12-24"},
		{0.5, []func(*excelize.File) error{styled("hh:mm")}, "12:00"},
		{46380.83, []func(*excelize.File) error{styled(`[Red]0.00 "days"`)}, "46380.83"},
		{46380, nil, "46380"},
	} {
		list, err := read(edited(t, [][]any{{"Time", "Email"}, {"", "a@x.example"}, {c.value, "none"}}, c.changes...), "")
		must(t, err)
		if len(list.Skipped) != 1 || !strings.HasPrefix(list.Skipped[0].Text, c.want) {
			t.Errorf("%v is shown in %+v, and not as %s", c.value, list.Skipped, c.want)
		}
	}
}
