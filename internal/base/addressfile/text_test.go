package addressfile_test

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/base/addressfile"
)

// check reads each text, in which @@ stands for @x.example, and compares its summary.
func check(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		list, err := addressfile.ReadText(strings.ReplaceAll(c[0], "@@", "@x.example"))
		if got := summary(list); err != nil || got != c[1] {
			t.Errorf("%q gave %q, %v, %v; want %q", c[0], got, list.Skipped, err, c[1])
		}
	}
}

func TestLayouts(t *testing.T) {
	check(t, [][2]string{
		{"", ""},
		{"a@@,b@@,c@@", "a b c"},
		{"Email\na@@; b@@", "a b"},
		{"a@@ b@@ and c@@.", "a b c"},
		{"Ana,a@@", "a"},
		{"a@@, b@@,\nc@@\nd@@;e@@", "a b c d e"},
		{"sep=|\nName|Mail\nAna|a@@\nBen|", "a !4"},
		{"| Name | Email |\n| Ana | a@@ |", "a"},
		{"```csv\nName,Email\nAna,a@@\n```", "a"},
		{"名簿\n\n氏名,連絡先\n山田,a@@", "a"},
		{"Chef;Adresse e-mail\nboss@@;a@@", "a"},
		{"Jefe,Correo electrónico\nboss@@,a@@", "a"},
		{"Шеф,Адрес электронной почты\nboss@@,a@@", "a"},
		{"Name,Email\nAna,a@@;b@@\nCy,\"c@@\nd@@\"", "a b c d"},
		{"Email\na@@\nEmail\nb@@", "a b"},
		{"a@@\nEmail\nf@@", "a f"},
		{"a@@\rb@@\u2028c@@\r\r\nd@@\x1a", "a b c d"},
		{"Ana Pérez a@@\nBen b@@", "a b"},
		{"- a@@\n• b@@\n3. c@@\n4) d@@", "a b c d"},
		{`["a@@", "b@@"]`, "a b"},
	})
}

func TestMailClientsAndLinks(t *testing.T) {
	check(t, [][2]string{
		{`"Lee, Cy" <c@@>, Lee, Dee <d@@>; e@@ (Eve)`, "c d e"},
		{"Ana <a@@>\nLee, Cy <c@@>\nBen <b@@>", "a c b"},
		{"To: Ana <a@@>, Ben <b@@>\nCc: Cy <c@@>, Ana <A@@>", "a b c +1"},
		{`"boss@@ via list" <a@@>; 'b@@' <b@@>; c@@<mailto:c@@>`, "a b c"},
		{"MAILTO:a%2Bb@@?subject=Hi\n[c@@](mailto:c@@)\nhttp://d@@/\nSMTP:e@@", "a+b c d e"},
		{"=HYPERLINK(\"mailto:a@@\")\n=\"b@@\"\n'c@@", "a b c"},
		{"\u200ba@@\u00a0\n\u202ab\u00ad@@\u202c\nc @ x.example\nｄ＠x.example\no’e@@", "a b c d o'e"},
	})
}

func TestNothingIsLostInSilence(t *testing.T) {
	check(t, [][2]string{
		{"oops", "!1"},
		{"a.x.example\nb@@", "b !1"},
		{"a@@, b@, c.x.example", "a !1 !1"},
		{"Ana <a@@>; oops; Ben <b@@>", "a b !1"},
		{"a@@\nana maria@@\nb@@\nc@x.exa mple\nd@@", "a b d !2 !4"},
		{"a@@\nana,lee@@\nb@@\nc@@\nd@@", "a b c d !2"},
		{"Name,Email\nAna,n/a\nBen,b@@", "b !2"},
		{"Name,Contact\nAna,n/a\nBen,b@@", "b !2"},
		{"Ana,n/a\nBen,b@@", "b !1"},
		{"Ana;keine E-Mail\nBen;-\nCy;c@@", "c !1 !2"},
		{"Ana,555 0100\nBen,b@@", "b !1"},
		{"Ana,moved,12.50\nBen,b@@,8", "b !1"},
		{"Ana,moved,Alto\nBen,b@@,Alto", "b !1"},
		{"Choir\nAna,N/A\nBen,b@@", "b !2"},
		{"n/a\nb@@", "b !1"},
		{"Name,Contact,2026\nAna,moved,yes\nBen,b@@,no", "b !1 !2"},
		{"Ana,n/a,x1\nCy,moved,y\nBen,b@@,no", "b !1 !2"},
		{"Ana,n/a\nCy,moved,y\nBen,b@@,no", "b !1 !2"},
		{"Name,Contact,Paid\nAna,moved,no\nCy,left,never\nBen,b@@,Paid", "b !1 !2 !3"},
		{"Ana,-,\nCy,moved,Alto\nBen,b@@,Bass", "b !1 !2"},
		{"Ana,n/a,Alto\nCy,email bounced,Tenor\nBen,b@@,Bass", "b !1 !2"},
		{"Exported,2026-01-05\nName,Work email\nBen,b@@", "b"},
		{"No,Contact\n1,a@@\nNo,Contact\n2,b@@", "a b"},
		{"Name,Work email,2024\nAna,a@@,5", "a"},
		{"Ana,\"\",7\nBen,b@@,8", "b !1"},
		{"Name,Email\nAna,a@@,b@@", "a !2"},
		{"Name,Email\nLee, Cy,c@@\nAna,a@@", "a !2"},
		{"Name,Email\n\"Ana,a@@\nBen,b@@\n\"Cy\",c@@", "a b c"},
		{"Name,Email\n\"Ana,a@@\nCy\",c@@", "c !2"},
		{"Exported by boss@@\nName,Email\nAna,a@@", "a !1"},
		{"Contact,boss@@,\nName,Email,Fee\nAna,a@@,1", "a !1"},
		{"boss@@ <a@@>", "a !1"},
		{"a@@\n# gone@@\nb@@", "a b !2"},
		{"a@@\nhttps://x.example/@b.c\neng-*@@\nd\x00e@@", "a !2 !3 !4"},
	})
}

func TestCodePages(t *testing.T) {
	check(t, [][2]string{
		{"jos\xe9@@", "josé"},
		{"\xe9mile@@", "émile"},
		{"pawe\xb3@@", "paweł"},
		{"Mu\xf1oz;a@@", "a"},
		{"\xc8\xe2\xe0\xed;a@@", "a"},
		{"a@@\nmu\xf1oz@@", "a !2"}, // ñ in Spain, ń in Poland
		{"a@@\nj\x9frg@@", "a !2"},  // ü on an old Mac, ź in Poland
		{"josé@@\nren\xe9@@", "josé rené"},
		{"a@@\njos?@@\njosÃ©@@\nb@bÃ¼cher.example", "a !2 !3 !4"},
	})
}
