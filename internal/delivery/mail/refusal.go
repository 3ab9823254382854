package mail

import (
	"errors"
	"fmt"
	"net/textproto"
	"regexp"
	"strings"
)

var (
	// enhancedCode finds the status code of RFC 3463 that begins a reply's text.
	enhancedCode = regexp.MustCompile(`^[245]\.\d{1,3}\.\d{1,3}\b`)
	// quotedAddress finds the addresses that a reply repeats, whose words mean nothing.
	quotedAddress = regexp.MustCompile(`\S+@\S+`)

	// These read the words of a reply, since not every server gives a status code.
	blamesSender  = regexp.MustCompile(`\b(sender|rate|quota)\b`)
	noSuchMailbox = regexp.MustCompile(`no such (user|mailbox|recipient)|(unknown|invalid) (user|mailbox|recipient|rcpt)|` +
		`(user|mailbox|recipient) (unknown|not found|does not exist)|unroute?able address`)
	tooLarge = regexp.MustCompile(`message (is )?too (long|large|big)`)
)

// markIfPermanent wraps the server's answer to RCPT or DATA in [ErrPermanent] if it blames
// this recipient or this message. The reply code alone cannot tell: relays also
// answer 550 or 554, at any step, to a spent quota or a wrong setting, which
// would cost every mail in the queue. So whatever is not known here is kept.
func markIfPermanent(err error) error {
	const authenticationRequired = 530
	reply, ok := errors.AsType[*textproto.Error](err)
	if !ok || reply.Code < 500 || reply.Code == authenticationRequired || !blamesThisMail(reply.Msg) {
		return err
	}
	return fmt.Errorf("%w: %w", ErrPermanent, err)
}

func blamesThisMail(reply string) bool {
	words := quotedAddress.ReplaceAllString(strings.ToLower(reply), "")
	if blamesSender.MatchString(words) {
		return false
	}
	switch status := enhancedCode.FindString(reply); status {
	case "5.1.1", "5.1.2", "5.1.3", "5.1.4", "5.1.6", "5.1.10", "5.2.1":
		// The address is wrong, or its mailbox is closed. A full one, 5.2.2, is
		// not here, since Microsoft 365 says that of the sender's.
		return true
	case "5.2.3", "5.3.4": // The message is too large.
		return true
	case "", "5.0.0":
		return noSuchMailbox.MatchString(words) || tooLarge.MatchString(words)
	default:
		return strings.HasPrefix(status, "5.6.") // The content cannot be carried.
	}
}
