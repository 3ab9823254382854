// Package fault has the one error type whose text may be shown to a caller.
// Any other error is masked as INTERNAL before it leaves the server.
package fault

import (
	"errors"
	"fmt"
	"time"

	"github.com/kith-server/kith/internal/base/phrase"
)

// A Code is what clients find in extensions.code.
type Code string

// The codes. They are part of the API: add to them, and rename none.
const (
	Unauthenticated  Code = "UNAUTHENTICATED"
	Forbidden        Code = "FORBIDDEN"
	NotFound         Code = "NOT_FOUND"
	BadUserInput     Code = "BAD_USER_INPUT"
	AlreadyExists    Code = "ALREADY_EXISTS"
	AlreadyMember    Code = "ALREADY_MEMBER"
	NotAMember       Code = "NOT_A_MEMBER"
	RulesNotAccepted Code = "RULES_NOT_ACCEPTED"
	RequestClosed    Code = "REQUEST_CLOSED"
	LastOwner        Code = "LAST_OWNER"
	LinkUnusable     Code = "LINK_UNUSABLE"
	Conflict         Code = "CONFLICT"
	LimitExceeded    Code = "LIMIT_EXCEEDED"
	RateLimited      Code = "RATE_LIMITED"
	Unavailable      Code = "UNAVAILABLE"
	Internal         Code = "INTERNAL"
)

// An Error is a refusal, with a sentence that says what to do about it.
type Error struct {
	Code    Code
	Message string
	// Details join the code in the error's extensions.
	Details map[string]any
	// Cause, if set, is for the log alone.
	Cause error
}

func (e *Error) Error() string { return e.Message }

// New returns a coded error.
func New(code Code, format string, args ...any) *Error {
	return &Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

// With adds a detail, and returns the same error.
func (e *Error) With(key string, value any) *Error {
	if e.Details == nil {
		e.Details = map[string]any{}
	}
	e.Details[key] = value
	return e
}

// TooSoon returns RATE_LIMITED. It adds how long to wait to the sentence, and gives that as retryAfter in whole seconds.
func TooSoon(wait time.Duration, format string, args ...any) *Error {
	seconds := int((wait + time.Second - 1) / time.Second)
	return New(RateLimited, "%s Try again in %s.", fmt.Sprintf(format, args...), phrase.Wait(wait)).With("retryAfter", seconds)
}

// Input returns BAD_USER_INPUT for the named field.
func Input(field, format string, args ...any) *Error {
	return New(BadUserInput, format, args...).With("field", field)
}

// Limit returns LIMIT_EXCEEDED for the named field.
func Limit(field, format string, args ...any) *Error {
	return New(LimitExceeded, format, args...).With("field", field)
}

// Missing returns NOT_FOUND. It reads the same whether the thing is absent or
// hidden, so that it gives nothing away.
func Missing(thing string) *Error {
	return New(NotFound, "There is no such %s. Check the ID, and that you have access to it.", thing)
}

// As returns the coded error in err's chain, or nil.
func As(err error) *Error {
	coded, _ := errors.AsType[*Error](err)
	return coded
}

// Refusal is As for an error that only answers the caller. It is nil for one that has a Cause.
func Refusal(err error) *Error {
	if coded := As(err); coded != nil && coded.Cause == nil {
		return coded
	}
	return nil
}

// Is reports whether err carries the code.
func Is(err error, code Code) bool {
	coded := As(err)
	return coded != nil && coded.Code == code
}

// Optional turns NOT_FOUND into a zero value, as a look-up reports it.
func Optional[T any](value T, err error) (T, error) {
	if Is(err, NotFound) {
		var none T
		return none, nil
	}
	return value, err
}
