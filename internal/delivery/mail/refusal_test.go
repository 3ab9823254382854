package mail_test

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/dev/mailtest"
)

func TestOnlyAFaultOfTheRecipientOrTheMessageIsPermanent(t *testing.T) {
	server := mailtest.New(t, mailtest.Options{})
	s := sender(t, server, server.URL())
	for permanent, replies := range map[bool][]string{
		true: {
			"RCPT 550 5.1.1 <ana@oak.example>: Recipient address rejected: User unknown in virtual mailbox table",
			"RCPT 553 5.1.2 We weren't able to find the recipient domain",
			"RCPT 501 5.1.3 Invalid address",
			"RCPT 556 5.1.10 Recipient address has null MX",
			"RCPT 550 5.2.1 The email account that you tried to reach is disabled",
			"RCPT 550 No such user here",
			"RCPT 550 5.0.0 Unknown user",
			"RCPT 501 Invalid RCPT TO address provided",
			"DATA 550 5.1.1 User unknown",
			"DATA 552 5.3.4 Message size exceeds fixed limit",
			"DATA 552 Message is too long.",
			"DATA 554 5.6.0 Invalid message content",
		},
		false: {
			"EHLO 550 5.7.1 Access denied",
			"MAIL 550 5.4.5 Daily user sending limit exceeded",
			"MAIL 550 5.1.1 User unknown",
			"RCPT 550 5.4.5 Daily SMTP relay limit exceeded for user",
			"RCPT 450 4.1.1 <ana@oak.example>: Recipient address rejected: unverified address",
			"RCPT 550 4.1.1 User unknown",
			"RCPT 554 5.7.1 <ana@oak.example>: Relay access denied",
			"RCPT 504 5.5.2 <kith>: Helo command rejected: need fully-qualified hostname",
			"RCPT 550 5.1.0 <kith@oak.example>: Sender address rejected: User unknown",
			"RCPT 553 5.1.8 Domain of sender address does not exist",
			"RCPT 550 5.2.1 The user you are trying to contact is receiving mail at a rate that prevents delivery",
			"RCPT 552 5.2.2 Over quota",
			"RCPT 550 relay not permitted",
			"RCPT 550 Sender verify failed: no such user",
			"RCPT 550 Refused",
			"DATA 550 5.4.5 Daily user sending limit exceeded",
			"DATA 554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException",
			"DATA 554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException",
			"DATA 550 5.2.252 Sender throttled due to continuous send as denied errors",
			"DATA 550 5.1.8 Access denied, bad outbound sender",
			"DATA 432 4.3.2 Concurrent connections limit exceeded",
			"DATA 554 Message rejected: Email address is not verified",
			"DATA 454 Throttling failure: Daily message quota exceeded",
			"DATA 550 5.7.26 This mail is unauthenticated",
		},
	} {
		for _, line := range replies {
			command, reply, _ := strings.Cut(line, " ")
			server.Answer(func(step mailtest.Step) string {
				if step.Command == command {
					return reply
				}
				return ""
			})
			wantFailure(t, line, s.Send(t.Context(), hello), permanent)
		}
	}
}

func TestSMTPUTF8IsUsedJustWhenAnAddressNeedsIt(t *testing.T) {
	modern, old := mailtest.New(t, mailtest.Options{}), mailtest.New(t, mailtest.Options{ASCIIOnly: true})
	accented := mail.Message{To: "jürgen@oak.example", Subject: "Grüße", Text: "Grüße"}
	if got := deliver(t, modern, accented); !got.UTF8 || !strings.Contains(got.Header.Get("To"), accented.To) {
		t.Errorf("an address that needs it went as %+v", got)
	}
	wantFailure(t, "a recipient who needs it", sender(t, old, old.URL()).Send(t.Context(), accented), true)
	from, err := mail.NewSMTP(mail.Config{URL: old.URL(), From: "büro@oak.example"})
	if err != nil {
		t.Fatal(err)
	}
	wantFailure(t, "a sender who needs it", from.Send(t.Context(), hello), false)
	if len(old.Messages()) > 0 {
		t.Fatalf("sent without SMTPUTF8: %+v", old.Messages())
	}

	accented.To = "dee@bücher.example"
	for _, server := range []*mailtest.Server{modern, old} {
		if err := sender(t, server, server.URL()).Send(t.Context(), accented); err != nil {
			t.Fatal(err)
		}
		if got := server.Wait("dee@xn--bcher-kva.example"); got.UTF8 || got.Header.Get("To") != "<dee@xn--bcher-kva.example>" {
			t.Errorf("an address that does not need it went as %+v", got)
		}
	}
}
