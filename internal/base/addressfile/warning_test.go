package addressfile_test

import (
	"strings"
	"testing"
)

// warns checks the summary of a file, and that it has just one warning, which
// holds the given words. With no words it must have none.
func warns(t *testing.T, file, want, words string) {
	t.Helper()
	list, err := read(strings.ReplaceAll(file, "@@", "@x.example"), "")
	if err != nil || summary(list) != want || len(list.Warnings) != min(len(words), 1) || !strings.Contains(strings.Join(list.Warnings, ""), words) {
		t.Errorf("%.80q gave %q, %q, %v; want %q, %q", file, summary(list), list.Warnings, err, want, words)
	}
}

func TestAGuessIsAWarning(t *testing.T) {
	for _, c := range [][3]string{
		{"", "", "empty"},
		{"\ufeff \r\n,,\r\n", "", "empty"},
		{"Name,Email", "!1", "No address"},
		{"Ana,moved\nBen,b@@", "b", `Line 1 ("Ana, moved") was taken for a header`},
		{"Ana,\nBen,b@@\nCy,c@@", "b c", `Line 1 ("Ana") was taken for a title`},
		{"oops\na@@\nb@@", "a b", `Line 1 ("oops")`},
		{"John,Smith@@", "smith", `"John,Smith@x.example"`},
		{"Ana Pérez a@@\nBen b@@", "a b", "taken for names"},
		{"Ana,a@@,member\nEve,e@@,banned", "a e", `Line 2 says "banned"`},
		{"Email,Result\na@@,Accepted\ne@@,Rejected", "a e", `Line 3 says "Rejected"`},
		{"Email,Status\na@@,active\nb@@,on leave", "a b", `"on leave"`},
		{"Choir\n\nName,Email\nAna,a@@", "a", ""},
		{"Name,Contact\nAna,a@@", "a", ""},
		{"Ana,a@@\nBen,b@@", "a b", ""},
		{"Ana <a@@>, b@@", "a b", ""},
	} {
		warns(t, c[0], c[1], c[2])
	}
}

func TestTheSamplesRaiseNoWarning(t *testing.T) {
	for name, data := range samples(t) {
		if list, err := read(data, ""); err != nil || len(list.Warnings) > 0 {
			t.Errorf("%s gave %q, %v", name, list.Warnings, err)
		}
	}
}

func TestRowsWithANegativeStatusAreSkipped(t *testing.T) {
	check(t, [][2]string{
		{"Members of choir\nEmail address,Group status,Email status,Posting\na@@,owner,,allowed\nb@@,member,bouncing,not allowed\ne@@,banned,,\nf@@,pending,,", "a b !5 !6"},
		{"Status;Email\nAccepted;a@@\nREJECTED;b@@\nPending approval;c@@\nnot approved;d@@\n;e@@\nnot banned;f@@", "a e f !3 !4 !5"},
		{"E-Mail;Mitgliedsstatus\na@@;aktiv\nb@@;ausgetreten", "a !3"},
		{"Courriel;État\na@@;actif\nb@@;Refusé", "a !3"},
		{"Email,Active,Banned\na@@,TRUE,no\nb@@,FALSE,no\nc@@,yes,yes", "a !3 !4"},
		{"Email,Surname,Hand,Admin,State\na@@,Former,left,no,Ohio", "a"},
		{"Email,Status\na@@,banned\na@@,member", "a !2"},
		{"Email,Status [READ ONLY]\na@@,Active\nb@@,Suspended", "a !3"},
		{"Email,Status of application\na@@,Accepted\nb@@,pending_review\nc@@,PendingApproval\nd@@,Wait-listed", "a !3 !4 !5"},
		{"Email,Status\na@@,Non-voting member\nb@@,Attending\nc@@,Not Attending\nd@@,no longer a member", "a b !4 !5"},
		{"Email,Membership\na@@,Member\nb@@,Member (suspended)\nc@@,Not a member\nd@@,ex-member\ne@@,non-member\nf@@,no", "a !3 !4 !5 !6 !7"},
		{"Email,accountEnabled,Is banned\na@@,True,no\nb@@,False,no\nc@@,True,yes", "a !3 !4"},
		{"Email,Estado\na@@,Baja California\nb@@,Baja", "a !3"},
		{"Email,Outstanding,Status updates,Board member\na@@,no,no,no", "a"},
	})
	list, err := read("Email,Group status\neve@x.example,banned", "")
	if err != nil || len(list.Skipped) != 1 || list.Skipped[0].Problem != `its "Group status" is "banned"` {
		t.Errorf("got %+v, %v", list, err)
	}
}
