package addressfile_test

import (
	"fmt"
	"strings"
	"testing"
)

// mistyped each hold a good address that is only a part of what was meant.
var mistyped = []string{
	"john,smith@q.example", "john;smith@q.example", "john|smith@q.example", "john:smith@q.example", "John:Smith@q.example", "john,,smith@q.example",
	"john smith@q.example", "john, smith@q.example", "john(smith@q.example", "john(x)smith@q.example", "john<smith@q.example",
	`o"smith@q.example`, "John <john,smith@q.example>", "mailto:john,smith@q.example", "https://john:smith@q.example",
	"smith@q.co,uk", "SMITH@Q.CO;UK", "smith@mail.q,example", "smith@mail.q,co.uk", "John <smith@q.exam", "smith@q.example>",
	"sm=C3=AFth@q.example", "email=smith@q.example", `="john."&"smith@q.example"`,
}

func TestNoAddressIsMadeFromPartOfAnother(t *testing.T) {
	for _, typo := range mistyped {
		quoted := `"` + strings.ReplaceAll(typo, `"`, `""`) + `"`
		files := map[string]string{
			"a cell":            saved(t, page{"S", [][]any{{"Name", "Email"}, {"Ana", "a@x.example"}, {"John", typo}}}),
			"a quoted field":    "Name,Email\nAna,a@x.example\nJohn," + quoted,
			"a line":            "a@x.example\n" + typo,
			"a first line":      typo + "\na@x.example",
			"a headed line":     "Email\n" + typo + "\na@x.example",
			"a vCard":           fmt.Sprintf("BEGIN:VCARD\nEMAIL:%s\nEND:VCARD\nBEGIN:VCARD\nEMAIL:a@x.example\nEND:VCARD", typo),
			"an LDIF entry":     fmt.Sprintf("dn: cn=John\nmail: %s\n\ndn: cn=Ana\nmail: a@x.example", typo),
			"a field by commas": "Name,Email,Fee\nAna,a@x.example,1\nJohn," + typo + ",2",
			"a field by ;":      "Name;Email\nAna;a@x.example\nJohn;" + typo,
			"a field by tabs":   "Name\tEmail\nAna\ta@x.example\nJohn\t" + typo,
		}
		// Among recipients, a comma with a space after it is a separator like the others.
		if !strings.Contains(typo, ", ") {
			files["a recipient line"] = "Ana <a@x.example>, " + typo
			files["a line with no spaces"] = "a@x.example," + typo
		}
		for name, file := range files {
			if list, err := read(file, ""); err != nil || !strings.HasPrefix(summary(list), "a !") {
				t.Errorf("%q in %s gave %q, %v", typo, name, summary(list), err)
			}
		}
	}
}

func TestOneMistypedAddressDoesNotChooseTheLayout(t *testing.T) {
	check(t, [][2]string{
		{"john,smith@@", "!1"},
		{"Email\njohn,smith@@\nana,lee@@", "!2 !3"},
		{"Name;Email\nJohn;john,smith@@", "!1 !2"},
		{"a@@,john,smith@@,b@@", "a b !1"},
		{"ana maria@@\njohn smith@@", "!1 !2"},
		{"Ana Pérez a@@\nBen b@@\nJohn Smith john smith@@", "a b !3"},
	})
}

func TestFoldedLinesGiveNoAddress(t *testing.T) {
	check(t, [][2]string{
		{"a@@\nbened\n ikt@@\nc@@\noops", "a c !2 !5"},
		{"a@@\nbened=\nikt@@\nc@@", "a c !2"},
		{"a@@\nben@oak.exam\n ple\nc@@", "a c !2"},
		{"a@@\nben@oak.co\n m,c@@\nd@@", "a d !2"},
		{"Email,Name\na@@,ana maria\n b@@,Ben\nc@@,Cy", "a c !2"},
		{"To: a@@, bened\n ikt@@, c@@", "a c !1"},
		{"To: Ana <a@@>, Ben <Bened\n  ikt@@>", "a !2"},
	})
}

func TestWhatOnlyLooksLikeAPartIsRead(t *testing.T) {
	check(t, [][2]string{
		{"a@@, oops, b@@", "a b !1"},
		{"Ana<a@@>,Ben<b@@>,c@@,cy <d@@>", "a b c d"},
		{"To:a@@\nEmail:b@@\nCy(c@@)\nd@@(Dee)", "a b c d"},
		{"name,email\nana,a@@", "a"},
		{"ana,a@@\nben,b@@", "a b"},
		{"Email,Name\na@@,jo\n b@@,ben", "a b"},
		{"Email,Name\na@@,Ana\nc@@,Lee, Cy", "a c"},
		{"email\n a@@\n b@@", "a b"},
		{"To: Ana <a@@>, Ben <\nb@@>, Cy <c@@>", "a b c"},
		{"Email,Link\na@@,https://x.example/?id=\nb@@,https://x.example/?id=YQ==\nc@@,", "a b c"},
		{"Email,Note\na@@,fee <\nb@@,paid", "a b"},
		{"Email,Note\na@@,\"Sent as\nMIME-Version: 1.0\"", "a"},
		{"Ana:a@@\nBen Müller:b@@\n张三：c@@\njohn:smith@@", "a b c !4"},
		{"1)a@@\n2)b@@", "a b"},
		{"Choir, autumn\nAna;a@@;12,50\nBen;b@@;12,50", "a b"},
	})
}

func TestOneBadLineCostsOnlyItself(t *testing.T) {
	for _, bad := range []string{
		"oops", "john,smith@q.example", "John,Smith@q.example", "John Smith, j@q.example", "John\tj@q.example", `"unclosed`, "x@@y",
		"j@q;k@q", "Name;Email", "<b>", " indented",
	} {
		for _, layout := range []string{"a@x.example\n%s\nb@x.example", "a@x.example\nb@x.example\n%s", "Email\n%s\na@x.example\nb@x.example"} {
			list, err := read(fmt.Sprintf(layout, bad), "")
			if err != nil || !strings.HasPrefix(summary(list), "a b !") {
				t.Errorf("%q gave %q, %v", fmt.Sprintf(layout, bad), summary(list), err)
			}
		}
	}
}
