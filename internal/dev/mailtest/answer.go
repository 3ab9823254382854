package mailtest

import (
	"strconv"
	"strings"

	"github.com/emersion/go-smtp"
)

// A Step is a point of the conversation at which the server has to answer.
type Step struct {
	// Command is EHLO, MAIL, RCPT, or DATA for the end of the message.
	Command string
	// Argument is the client's name, the sender or the recipient.
	Argument string
	// Message is set for DATA.
	Message Message
}

// Answer lets a test speak for the server. The function returns a refusal as it
// goes over the wire, such as "550 5.1.1 No such user", or "" to carry on. It may
// take its time, and runs on each connection's own goroutine.
func (s *Server) Answer(answer func(Step) string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.answer = answer
}

func (s *Server) reply(step Step) error {
	s.mu.Lock()
	answer := s.answer
	s.mu.Unlock()
	if answer == nil {
		return nil
	}
	digits, text, refused := strings.Cut(answer(step), " ")
	if !refused {
		return nil
	}
	code, err := strconv.Atoi(digits)
	if err != nil {
		return err
	}
	return &smtp.SMTPError{Code: code, EnhancedCode: smtp.NoEnhancedCode, Message: text}
}
