// Package mail composes messages and sends them over SMTP, or keeps them in an
// inbox in memory.
//
// [Compose] makes a [Message], and a [Sender] takes it. The areas do not send directly:
// they go through package outbox, which waits for the commit and retries.
package mail

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"unicode"

	"github.com/kith-server/kith/internal/base/address"
)

// Sender is an [*SMTP] or an [*Inbox].
type Sender interface {
	Send(ctx context.Context, m Message) error
}

// ErrPermanent marks a failure that trying again will not cure: the message is
// malformed, or the server refused it or its recipient for good. Every other
// error from Send is worth a retry.
var ErrPermanent = errors.New("undeliverable")

// Message is one mail to one person.
type Message struct {
	// To is one plain address.
	To string
	// Subject may be any text. It is sent as one line, cut short if very long.
	Subject string
	Text    string
	// HTML is an optional alternative to Text.
	HTML string
	// UnsubscribeURL, if set, must unsubscribe on a POST (RFC 8058). Mailbox
	// providers honour only https.
	UnsubscribeURL string
	// MessageID, if set, should be the same on every attempt, so that mailboxes
	// drop repeats. It has no brackets, and gets the sender's domain if it has no @.
	MessageID string
}

// maxHeaderValue keeps a header that cannot be folded within SMTP's 998 bytes a line.
const maxHeaderValue = 900

// checked returns the message with nothing in it that could break out of a header.
func (m Message) checked() (Message, error) {
	key, err := address.Normalize(m.To)
	if err != nil {
		return m, fmt.Errorf("%w: the recipient is not an address: %w", ErrPermanent, err)
	}
	// Only the receiving server may decide that the case of a mailbox does not matter.
	local, _ := address.Split(strings.TrimSpace(m.To))
	_, domain := address.Split(key)
	m.To = local + "@" + domain

	m.Subject = oneLine(m.Subject)
	if len(m.Subject) > 250 {
		m.Subject = strings.ToValidUTF8(m.Subject[:250], "") + "…"
	}
	// Mail programs would decode this as an encoded word, line breaks included.
	m.Subject = strings.ReplaceAll(m.Subject, "=?", "= ?")

	if m.UnsubscribeURL != "" && (!isWebURL(m.UnsubscribeURL) || !fitsBrackets(m.UnsubscribeURL)) {
		return m, fmt.Errorf("%w: the unsubscribe link is not a plain http or https URL", ErrPermanent)
	}
	if !fitsBrackets(m.MessageID) {
		return m, fmt.Errorf("%w: the message ID is too long or not plain ASCII", ErrPermanent)
	}
	return m, nil
}

func oneLine(s string) string {
	return strings.Join(strings.FieldsFunc(strings.ToValidUTF8(s, "\ufffd"), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r)
	}), " ")
}

func fitsBrackets(s string) bool {
	return len(s) <= maxHeaderValue && !strings.ContainsFunc(s, func(r rune) bool {
		return r <= ' ' || r > '~' || r == '<' || r == '>'
	})
}

func isWebURL(s string) bool {
	u, err := url.Parse(s)
	return err == nil && u.Host != "" && (u.Scheme == "https" || u.Scheme == "http")
}
