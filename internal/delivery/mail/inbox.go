package mail

import (
	"context"
	"slices"
	"sync"
	"time"
)

// Inbox is a [Sender] that keeps the latest messages in memory, for the demo.
// It is safe for concurrent use.
type Inbox struct {
	size int

	mu       sync.Mutex
	messages []Received
}

// Received is a message in an [Inbox].
type Received struct {
	Message
	At time.Time
}

// NewInbox returns an inbox that forgets all but the latest size messages.
func NewInbox(size int) *Inbox { return &Inbox{size: max(size, 1)} }

// Send keeps the message, unless one to the same person with the same
// MessageID is there. It refuses the malformed messages that [SMTP.Send] does.
func (in *Inbox) Send(_ context.Context, m Message) error {
	m, err := m.checked()
	if err != nil {
		return err
	}
	in.mu.Lock()
	defer in.mu.Unlock()
	if m.MessageID != "" && slices.ContainsFunc(in.messages, func(r Received) bool { return r.MessageID == m.MessageID && r.To == m.To }) {
		return nil
	}
	if len(in.messages) == in.size {
		in.messages = in.messages[1:]
	}
	in.messages = append(in.messages, Received{m, time.Now()})
	return nil
}

// Messages returns what the inbox holds, newest first.
func (in *Inbox) Messages() []Received {
	in.mu.Lock()
	defer in.mu.Unlock()
	messages := slices.Clone(in.messages)
	slices.Reverse(messages)
	return messages
}
