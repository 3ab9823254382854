package mail_test

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/dev/mailtest"
)

func TestCompose(t *testing.T) {
	m := mail.Compose(mail.Content{Sentence: "Ben posted in R&D.", Quote: "One\r\nTwo", LinkText: "Read it", LinkURL: "https://kith.example/?a=1&b=2"})
	if want := "Ben posted in R&D.\n\n> One\n> Two\n\nRead it: https://kith.example/?a=1&b=2\n"; m.Text != want {
		t.Errorf("the text is %q", m.Text)
	}
	for _, want := range []string{"<p>Ben posted in R&amp;D.</p>", "One<br>\nTwo", `<a href="https://kith.example/?a=1&amp;b=2">Read it</a>`} {
		if !strings.Contains(m.HTML, want) {
			t.Errorf("no %q in %s", want, m.HTML)
		}
	}
	if m := mail.Compose(mail.Content{LinkURL: "javascript:go()"}); strings.Contains(m.HTML+m.Text, "javascript") {
		t.Errorf("the link was kept: %s", m.HTML)
	}
}

func TestNamesChangeNoHeaderOrMarkup(t *testing.T) {
	server := mailtest.New(t, mailtest.Options{})
	shape := func(name string) []string {
		m := mail.Compose(mail.Content{Sentence: name + " invited you.", Quote: name, LinkText: name, LinkURL: "https://kith.example/"})
		m.To, m.Subject = ana, name
		got := deliver(t, server, m)
		if strings.ContainsAny(got.Subject, "\r\n") {
			t.Errorf("the subject is %q", got.Subject)
		}
		tags := regexp.MustCompile(`<[^>]*>`).FindAllString(strings.ReplaceAll(got.HTML, "<br>", ""), -1)
		return slices.Concat(got.To, slices.Sorted(maps.Keys(got.Header)), tags)
	}
	want := shape("Ben")
	for _, name := range []string{
		"Ben\r\nBcc: eve@elm.example", "Ben\n\n--x\nContent-Type: text/html", `</p><img src="x">`,
		"=?utf-8?q?Ben=0D=0ABcc:?=", "Ben\x00\xff", strings.Repeat("é", 3000), strings.Repeat("e", 3000),
	} {
		if diff := cmp.Diff(want, shape(name)); diff != "" {
			t.Errorf("%.40q changed the mail:\n%s", name, diff)
		}
	}
}

func TestMalformedMessagesFailForGood(t *testing.T) {
	server := mailtest.New(t, mailtest.Options{})
	for _, s := range []mail.Sender{sender(t, server, server.URL()), mail.NewInbox(1)} {
		for why, m := range map[string]mail.Message{
			"two recipients":   {To: ana + ", eve@elm.example"},
			"a broken To":      {To: ana + "\r\nBcc: eve"},
			"a broken link":    {To: ana, UnsubscribeURL: "https://kith.example/>, <https://elm.example"},
			"a broken mail ID": {To: ana, MessageID: "1\r\nBcc: eve"},
		} {
			wantFailure(t, why, s.Send(t.Context(), m), true)
		}
	}
}

func TestInboxKeepsTheLatestOnce(t *testing.T) {
	inbox := mail.NewInbox(2)
	for _, id := range []string{"1", "2", "3", "3"} {
		if err := inbox.Send(t.Context(), mail.Message{To: ana, MessageID: id}); err != nil {
			t.Fatal(err)
		}
	}
	if got := inbox.Messages(); len(got) != 2 || got[0].MessageID != "3" || got[1].MessageID != "2" {
		t.Errorf("got %+v", got)
	}
}
