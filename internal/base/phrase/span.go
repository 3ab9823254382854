// Package phrase words values for the sentences that people read.
package phrase

import (
	"cmp"
	"time"
)

const day = 24 * time.Hour

// Span words a length of time exactly, to the second: "90 days", "1 day and 12 hours".
func Span(d time.Duration) string {
	units := []struct {
		length time.Duration
		noun   string
	}{{day, "day"}, {time.Hour, "hour"}, {time.Minute, "minute"}, {time.Second, "second"}}
	var parts []string
	for _, unit := range units {
		if n := int(d / unit.length); n != 0 {
			parts = append(parts, Count(n, unit.noun, unit.noun+"s"))
		}
		d %= unit.length
	}
	return cmp.Or(List(parts, "and"), "0 seconds")
}

// Wait words how long to wait. It rounds up, so that whoever waits that long has waited enough.
func Wait(d time.Duration) string {
	unit := time.Second
	if d > time.Minute {
		unit = time.Minute
	}
	return Span((d + unit - 1).Truncate(unit))
}
