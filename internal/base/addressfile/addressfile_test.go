package addressfile_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/addressfile"
)

// summary shortens a list to "ana ben +1 !4": the addresses without @x.example,
// the repeats, and the lines skipped.
func summary(list addressfile.List) string {
	var parts []string
	for _, a := range list.Addresses {
		parts = append(parts, strings.TrimSuffix(address.Display(a.Key), "@x.example"))
	}
	if list.Repeated > 0 {
		parts = append(parts, fmt.Sprint("+", list.Repeated))
	}
	for _, s := range list.Skipped {
		parts = append(parts, fmt.Sprint("!", s.Line))
	}
	return strings.Join(parts, " ")
}

func read(data, column string) (addressfile.List, error) {
	return addressfile.Read(strings.NewReader(data), addressfile.Options{Column: column})
}

func samples(t testing.TB) map[string]string {
	t.Helper()
	names, err := filepath.Glob("testdata/[a-z]*.*")
	if err != nil || len(names) == 0 {
		t.Fatalf("no samples: %v", err)
	}
	files := map[string]string{}
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		files[name] = string(data)
	}
	return files
}

// sampleSummary is what every file in testdata holds.
const sampleSummary = "zoe@ash.example jorg+choir@müller.example ngozi.okafor@fir.example d'arcy@ash.example"

func TestSamples(t *testing.T) {
	for name, data := range samples(t) {
		if list, err := read(data, ""); err != nil || summary(list) != sampleSummary {
			t.Errorf("%s gave %+v, %v", name, list, err)
		}
	}
}

func TestResultInFull(t *testing.T) {
	got, err := addressfile.ReadText("Name,Email\n\n\"Ana\nPérez\",Ana@Bücher.example\nBen,ben@x\nCy,\nAna,ana@bücher.example\nDee,dee@x.example")
	want := addressfile.List{
		Addresses: []addressfile.Address{
			{Key: "ana@xn--bcher-kva.example", Typed: "Ana@Bücher.example", Line: 3},
			{Key: "dee@x.example", Typed: "dee@x.example", Line: 8},
		},
		Repeated: 1,
		Skipped: []addressfile.Skipped{
			{Line: 5, Text: "ben@x", Problem: "the domain has no ending such as .org"},
			{Line: 6, Text: "Cy", Problem: "column B is empty"},
		},
	}
	if diff := cmp.Diff(want, got); err != nil || diff != "" {
		t.Errorf("%v\n%s", err, diff)
	}
}

func TestChoosingAColumn(t *testing.T) {
	const file = "Work email,Name,Home email\na@x.example,Ana,b@x.example\nc@x.example,Cy,\n"
	_, err := read(file, "")
	ambiguous, ok := errors.AsType[*addressfile.AmbiguousError](err)
	if !ok || !strings.Contains(err.Error(), `A ("Work email"), C ("Home email")`) || ambiguous.Columns[1].Example != "b@x.example" {
		t.Fatalf("got %v", err)
	}
	for column, want := range map[string]string{"work EMAIL": "a c", "a": "a c", "Home e-mail": "b !3", "C": "b !3", " 3": "b !3"} {
		if list, err := read(file, column); err != nil || summary(list) != want {
			t.Errorf("column %q gave %q, %v; want %q", column, summary(list), err, want)
		}
	}
	for _, column := range []string{"Name", "Z", "0"} {
		if _, err := read(file, column); !errors.Is(err, addressfile.ErrNoSuchColumn) || !strings.Contains(err.Error(), "Home email") {
			t.Errorf("column %q gave %v", column, err)
		}
	}
}

func TestAmbiguousFiles(t *testing.T) {
	for _, file := range []string{
		"a@x.example,b@x.example\nc@x.example,d@x.example",
		"Email,Email\na@x.example,b@x.example",
		"Pupil;Parent\na@x.example;b@x.example",
		"boss@x.example,Ana,a@x.example\nboss@x.example,Ben,b@x.example,new",
	} {
		if list, err := read(file, ""); !errors.As(err, new(*addressfile.AmbiguousError)) {
			t.Errorf("%q gave %q, %v", file, summary(list), err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for name, c := range map[string]struct {
		data string
		want error
	}{
		"bytes":               {strings.Repeat(" ", addressfile.MaxBytes+1), addressfile.ErrLimit},
		"rows":                {strings.Repeat("x\n", 2*addressfile.MaxRows), addressfile.ErrLimit},
		"addresses in a line": {strings.Repeat("a@x.io ", addressfile.MaxRows+1), addressfile.ErrLimit},
		"xls":                 {"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", addressfile.ErrUnreadable},
		"PDF":                 {"%PDF-1.7 a@x.example", addressfile.ErrUnreadable},
		"binary":              {"\x01\x00\x00\x00\x00\x02\x00\x00\x00\x07", addressfile.ErrUnreadable},
		"cut zip":             {"PK\x03\x04 a@x.example", addressfile.ErrUnreadable},
	} {
		if _, err := read(c.data, ""); !errors.Is(err, c.want) {
			t.Errorf("%s gave %v, want %v", name, err, c.want)
		}
	}
	if _, err := addressfile.Read(iotest.ErrReader(os.ErrClosed), addressfile.Options{}); !errors.Is(err, os.ErrClosed) {
		t.Errorf("a failing reader gave %v", err)
	}
}

func TestHeaderDoesNotCountAsARow(t *testing.T) {
	if list, err := read("Email\n"+strings.Repeat("a@x.io\n", addressfile.MaxRows), ""); err != nil || list.Repeated != addressfile.MaxRows-1 {
		t.Errorf("got %d repeats, %v", list.Repeated, err)
	}
}

func TestAHeaderAmongDoubtfulRowsStillNamesItsColumns(t *testing.T) {
	const ben = "\nBen,m@x.example,f@x.example,"
	for top, want := range map[string]string{
		"Child,Mother,Father,2026":                       "f !1",
		"Child,Mother,Father,\nAna,n/a,n/a,left":         "f !2",
		",Mother,Father,\nAna,n/a,n/a,":                  "f !2",
		"Exported,2026-01-05,,\nChild,Mother,Father,Fee": "f !1 !2",
	} {
		if list, err := read(top+ben, "Father"); err != nil || summary(list) != want {
			t.Errorf("%q gave %q, %v", top, summary(list), err)
		}
		if list, err := read(top+ben, ""); err == nil || !strings.Contains(err.Error(), "Mother") {
			t.Errorf("%q with no column gave %q, %v", top, summary(list), err)
		}
	}
}
