package phrase

import (
	"testing"
	"time"
)

func TestASpanIsExact(t *testing.T) {
	for d, want := range map[time.Duration]string{
		0:                                 "0 seconds",
		time.Second:                       "1 second",
		90 * day:                          "90 days",
		36 * time.Hour:                    "1 day and 12 hours",
		day + time.Minute + 2*time.Second: "1 day, 1 minute and 2 seconds",
	} {
		if got := Span(d); got != want {
			t.Errorf("Span(%v) = %q, want %q", d, got, want)
		}
	}
}

func TestAWaitIsNeverTooShort(t *testing.T) {
	for d, want := range map[time.Duration]string{
		time.Millisecond:  "1 second",
		59 * time.Second:  "59 seconds",
		time.Minute:       "1 minute",
		179 * time.Second: "3 minutes",
		121 * time.Second: "3 minutes",
		time.Hour:         "1 hour",
	} {
		if got := Wait(d); got != want {
			t.Errorf("Wait(%v) = %q, want %q", d, got, want)
		}
	}
}
