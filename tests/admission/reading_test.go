package admission

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// A listRoute is one of the ways to hand Kith a list of addresses.
type listRoute struct{ invites, pasted bool }

var listRoutes = map[string]listRoute{
	"upload":            {},
	"paste":             {pasted: true},
	"invite from file":  {invites: true},
	"invite from paste": {invites: true, pasted: true},
}

// send hands over a list, and has those who are new mailed. The report is at "it".
func (route listRoute) send(by *kithtest.Actor, community, list string, dryRun bool) kithtest.Result {
	by.World.T.Helper()
	source, kind, mutation := "file", "Upload!", "uploadEmailList"
	if route.pasted {
		source, kind, mutation = "text", "String!", "addEmailsToList"
	}
	field := fmt.Sprintf("%s(communityID: $id, %s: $list, notify: true, dryRun: $dry) { added addedEmails", mutation, source)
	if route.invites {
		field = fmt.Sprintf("inviteFromList(input: {communityID: $id, %s: $list}, dryRun: $dry) { results { invitee outcome }", source)
	}
	operation := fmt.Sprintf("mutation($id: ID!, $list: %s, $dry: Boolean) { it: %s duplicates skipped { line text problem } warnings } }", kind, field)
	if route.pasted {
		return by.Do(operation, kithtest.V{"id": community, "list": list, "dry": dryRun})
	}
	return by.Upload(operation, kithtest.V{"id": community, "dry": dryRun}, "variables.list", list)
}

// taken returns the addresses that a report gives as new.
func (route listRoute) taken(report kithtest.Result) []string {
	if route.invites {
		return report.Strs(`it.results.#(outcome=="INVITED")#.invitee`)
	}
	return report.Strs("it.addedEmails")
}

// held returns the addresses that the route has left in a community.
func (route listRoute) held(by *kithtest.Actor, community string) []string {
	by.World.T.Helper()
	if route.invites {
		return by.Community(community, "invitations { nodes { email } }").Strs("community.invitations.nodes.#.email")
	}
	return listedEmails(by, community, "")
}

// workbookOf returns a workbook with the rows in Sheet1, after any changes.
func workbookOf(t *testing.T, rows [][]string, changes ...func(*excelize.File) error) string {
	t.Helper()
	var file strings.Builder
	var err error
	book := excelize.NewFile()
	for i, row := range rows {
		err = errors.Join(err, book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row))
	}
	for _, change := range changes {
		err = errors.Join(err, change(book))
	}
	if err := errors.Join(err, book.Write(&file), book.Close()); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

// withMainPartRenamed returns the workbook as Excel for the web saves it.
func withMainPartRenamed(t *testing.T, workbook string) string {
	t.Helper()
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	old, err := zip.NewReader(strings.NewReader(workbook), int64(len(workbook)))
	check(err)
	var file strings.Builder
	renamed, rename := zip.NewWriter(&file), strings.NewReplacer("workbook.xml", "workbook2.xml")
	for _, part := range old.File {
		r, err := part.Open()
		check(err)
		content, err := io.ReadAll(r)
		check(err)
		w, err := renamed.Create(rename.Replace(part.Name))
		check(err)
		_, err = rename.WriteString(w, string(content))
		check(err)
	}
	check(renamed.Close())
	return file.String()
}

// A trickyList names Ana and Bo and nobody else, unless it is empty.
type trickyList struct {
	list    string
	skipped []int
	// says has words from each warning.
	says []string
}

func trickyLists(t *testing.T) map[string]trickyList {
	t.Helper()
	header, ana, bo := []string{"Name", "Email"}, []string{"Ana", "ana@oak.example"}, []string{"Bo", "bo@oak.example"}
	return map[string]trickyList{
		"a comma in a cell":   {list: workbookOf(t, [][]string{header, ana, {"Eve", "mary,eve@oak.example"}, bo}), skipped: []int{3}},
		"a comma in a field":  {list: "Name;Email\nAna;ana@oak.example\nEve;mary,eve@oak.example\nBo;bo@oak.example", skipped: []int{3}},
		"a comma in a line":   {list: "ana@oak.example\nmary,eve@oak.example\nbo@oak.example", skipped: []int{2}},
		"a comma in a domain": {list: "ana@oak.example\neve@oak.co,uk\nbo@oak.example", skipped: []int{2}},
		"a line of junk":      {list: "ana@oak.example\n\"eve\x07@@oak;\nbo@oak.example", skipped: []int{2}},
		"a hidden row and sheet": {
			list: workbookOf(t, [][]string{header, ana, {"Eve", "eve@oak.example"}, bo}, func(f *excelize.File) error {
				_, err := f.NewSheet("Former")
				return errors.Join(err, f.SetCellValue("Former", "A1", "fay@oak.example"), f.SetSheetVisible("Former", false), f.SetRowVisible("Sheet1", 3, false))
			}),
			says: []string{"1 hidden row", `hidden sheet "Former"`},
		},
		"a formula with no value": {
			list:    workbookOf(t, [][]string{header, ana, bo}, func(f *excelize.File) error { return f.SetCellFormula("Sheet1", "B4", `"eve@"&"oak.example"`) }),
			skipped: []int{4}, says: []string{"1 formula"},
		},
		"a link under a label": {
			list: workbookOf(t, [][]string{header, ana, {"Bo", "Write to Bo"}}, func(f *excelize.File) error {
				return f.SetCellHyperLink("Sheet1", "B3", "mailto:bo@oak.example?subject=Hello", "External")
			}),
		},
		"another main part": {list: withMainPartRenamed(t, workbookOf(t, [][]string{header, ana, bo}))},
		"a folded vCard": {
			list: "BEGIN:VCARD\r\nFN:Ana\r\nEMAIL;TYPE=WORK:an\r\n a@oak.example\r\nX-JABBER:eve@oak.example\r\nEND:VCARD\r\n" +
				"BEGIN:VCARD\r\nFN:Bo\r\nEMAIL:bo@oak.exam\r\n ple\r\nEND:VCARD\r\n",
		},
		"a folded LDIF": {list: "dn: cn=Ana\nmail: an\n a@oak.example\nmanager: mail=eve@oak.example\n\ndn: cn=Bo\nmail:: Ym9Ab2FrLmV4YW1wbGU=\n"},
		"negative statuses": {
			list: "Members for group choir\nEmail address,Group status,Email status\n" +
				"ana@oak.example,owner,\neve@oak.example,banned,\nbo@oak.example,member,bouncing\nfay@oak.example,pending,\n",
			skipped: []int{4, 6},
		},
		"nothing": {says: []string{"empty"}},
	}
}

func TestAListLetsInOnlyThoseItNames(t *testing.T) {
	lists := trickyLists(t)
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, hubs := w.User("hana"), 0
		for name, c := range lists {
			for routeName, route := range listRoutes {
				if route.pasted && strings.HasPrefix(c.list, "PK") {
					continue // A workbook cannot be pasted.
				}
				t.Log(name, "by", routeName)
				hubs++
				hub := hana.Hub(fmt.Sprint("hub-", hubs))
				var want []string
				if c.list != "" {
					want = []string{"ana@oak.example", "bo@oak.example"}
				}
				tried := route.send(hana, hub, c.list, true).OK()
				report := route.send(hana, hub, c.list, false).OK().Is("it.skipped.#.line", append([]int{}, c.skipped...)).Is("it.warnings.#", len(c.says))
				if tried.Body != report.Body {
					t.Errorf("the dry run said %s, and the real one %s", tried.Body, report.Body)
				}
				for _, words := range c.says {
					if warnings := strings.Join(report.Strs("it.warnings"), " "); !strings.Contains(warnings, words) {
						t.Errorf("the warnings %q lack %q", warnings, words)
					}
				}
				kithtest.Same(t, route.taken(report), want...)
				kithtest.Same(t, route.held(hana, hub), want...)
			}
		}
	})
}

func TestAnAddressBookThatIsNotReadIsRefusedByName(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hub := hana.Hub("harbour")
		for name, route := range listRoutes {
			for format, list := range map[string]string{
				"jCard":           `["vcard", [["impp", {}, "uri", "eve@oak.example"]]]`,
				"Windows contact": `<?xml version="1.0"?><c:contact><c:Notes>eve@oak.example</c:Notes></c:contact>`,
			} {
				if refusal := route.send(hana, hub, list, false).Fails("BAD_USER_INPUT").Message(); !strings.Contains(refusal, format) {
					t.Errorf("%s refused a %s with %q", name, format, refusal)
				}
			}
			kithtest.Same(t, route.held(hana, hub))
		}
	})
}
