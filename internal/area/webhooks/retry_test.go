package webhooks

import (
	"net/http"
	"testing"
	"time"
)

func TestTheHoldThatAReceiverAsksForIsReadAndBounded(t *testing.T) {
	now := time.Date(2030, time.January, 7, 12, 0, 0, 0, time.UTC)
	for _, c := range []struct {
		status int
		header string
		want   time.Duration
	}{
		{429, "120", 2 * time.Minute},
		{503, "Mon, 07 Jan 2030 13:00:00 GMT", time.Hour},
		{503, "Mon, 07 Jan 2030 11:00:00 GMT", 0},
		{503, "Fri, 31 Dec 9999 23:59:59 GMT", maxRetryAfter},
		{429, "99999999999999999999999", maxRetryAfter},
		{429, "0", 0},
		{429, "-5", overloadHold},
		{429, "soon", overloadHold},
		{502, "", overloadHold},
		{504, "", overloadHold},
		{500, "", 0},
	} {
		response := &http.Response{StatusCode: c.status, Header: http.Header{"Retry-After": {c.header}}}
		if got := holdAskedBy(response, now); got != c.want {
			t.Errorf("%d with Retry-After %q holds for %s, want %s", c.status, c.header, got, c.want)
		}
	}
}

func TestJitterVariesAWaitAndNeverShortensIt(t *testing.T) {
	seen := map[time.Duration]bool{}
	for range 100 {
		wait := withJitter(10 * time.Second)
		seen[wait] = true
		if wait < 10*time.Second || wait > 12*time.Second {
			t.Fatalf("10 s became %s", wait)
		}
	}
	if len(seen) < 50 {
		t.Errorf("100 waits had only %d lengths", len(seen))
	}
}

func TestRetriesOutlastAWeekendAndEndWhileTheLogIsKept(t *testing.T) {
	var span time.Duration
	for _, wait := range backOff {
		span += wait
	}
	if longest := span + span/5; span < 72*time.Hour || longest > 7*24*time.Hour {
		t.Errorf("retries span from %s to %s", span, longest)
	}
}

func TestADeliveryThatIsHeldAgainAndAgainWakesSeldom(t *testing.T) {
	turns := 0
	for age := time.Duration(0); age < 24*time.Hour; age += waitWhileHeld(overloadHold, age) {
		turns++
	}
	if turns < 24 || turns > 50 {
		t.Errorf("it woke %d times in a day", turns)
	}
	if wait := waitWhileHeld(maxRetryAfter, time.Minute); wait != maxRetryAfter {
		t.Errorf("a hold of a day became %s", wait)
	}
}
