package webhooks

import (
	"errors"
	"math/rand/v2"
	"net/http"
	"strconv"
	"time"
)

// backOff is the wait after each failed attempt. One more failure is final. It spans
// several days, as Standard Webhooks recommends, and so outlasts a weekend.
var backOff = []time.Duration{
	time.Second, 10 * time.Second, time.Minute, 5 * time.Minute, 30 * time.Minute,
	2 * time.Hour, 5 * time.Hour, 10 * time.Hour, 24 * time.Hour, 24 * time.Hour, 24 * time.Hour,
}

const (
	// maxRetryAfter is the longest wait that a receiver can ask for.
	maxRetryAfter = 24 * time.Hour
	// overloadHold is the wait for a receiver that is overloaded and does not say for how long.
	overloadHold = 5 * time.Second
	// maxHeldPause is the most that a held delivery's age makes it wait.
	maxHeldPause = time.Hour
)

// waitWhileHeld grows with a delivery's age. Otherwise a whole backlog would wake,
// and be saved, after each of the short holds of a receiver that stays down.
func waitWhileHeld(held, age time.Duration) time.Duration { return max(held, min(age/2, maxHeldPause)) }

// withJitter lengthens a wait by up to a fifth, so that deliveries which failed
// together do not all come back together.
func withJitter(wait time.Duration) time.Duration { return wait + rand.N(wait/5+1) }

// holdAskedBy returns how long a receiver that has refused a delivery wants to be sent no other.
func holdAskedBy(response *http.Response, now time.Time) time.Duration {
	if wait, given := retryAfter(response.Header.Get("Retry-After"), now); given {
		return wait
	}
	switch response.StatusCode {
	case http.StatusTooManyRequests, http.StatusBadGateway, http.StatusGatewayTimeout:
		return overloadHold
	}
	return 0
}

// retryAfter reads the header, which is a number of seconds or a date.
func retryAfter(header string, now time.Time) (wait time.Duration, given bool) {
	// A number that is out of range comes back as the largest there is.
	if seconds, err := strconv.ParseUint(header, 10, 32); err == nil || errors.Is(err, strconv.ErrRange) {
		return min(time.Duration(seconds)*time.Second, maxRetryAfter), true
	}
	if date, err := http.ParseTime(header); err == nil {
		return min(max(date.Sub(now), 0), maxRetryAfter), true
	}
	return 0, false
}
