package addressfile_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/addressfile"
)

func checkInvariants(t *testing.T, data, column string) {
	list, err := read(data, column)
	if err != nil && !errors.Is(err, addressfile.ErrLimit) && !errors.Is(err, addressfile.ErrUnreadable) &&
		!errors.Is(err, addressfile.ErrNoSuchColumn) && !errors.As(err, new(*addressfile.AmbiguousError)) {
		t.Fatalf("an error of no known kind: %v", err)
	}
	seen := map[string]bool{}
	for _, a := range list.Addresses {
		if key, err := address.Normalize(a.Typed); err != nil || key != a.Key || seen[key] {
			t.Fatalf("bad or repeated: %+v, %v", a, err)
		}
		seen[a.Key] = true
	}
	for _, s := range list.Skipped {
		if s.Problem == "" || !utf8.ValidString(s.Text) || strings.ContainsFunc(s.Text, unicode.IsControl) {
			t.Fatalf("unfit to show: %+v", s)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, data := range samples(f) {
		f.Add(data, "")
	}
	f.Add("sep=;\n\"a\"\"\";mailto:a%40x.io", "B")
	f.Fuzz(checkInvariants)
}

// FuzzSheet changes the XML, since a change to a packed file only breaks its checksum.
func FuzzSheet(f *testing.F) {
	f.Add(cellKinds, "S!A")
	f.Fuzz(func(t *testing.T, sheet, column string) { checkInvariants(t, packed(t, sheet), column) })
}

func BenchmarkRead(b *testing.B) {
	for _, format := range []string{"csv", "xlsx"} {
		for _, n := range []int{10_000, 100_000} {
			b.Run(fmt.Sprint(format, "/", n), func(b *testing.B) {
				rows := [][]any{{"Name", "Email", "Fee"}}
				for i := range n {
					rows = append(rows, []any{fmt.Sprint("Zoë ", i), fmt.Sprintf("member%d@ash.example", i), 12.5})
				}
				var text strings.Builder
				for _, row := range rows {
					fmt.Fprintf(&text, "%v,%v,%v\r\n", row...)
				}
				file := text.String()
				if format == "xlsx" {
					file = saved(b, page{"Members", rows})
				}
				b.ReportAllocs()
				for b.Loop() {
					if list, err := read(file, ""); err != nil || len(list.Addresses) != n {
						b.Fatal(len(list.Addresses), err)
					}
				}
			})
		}
	}
}
