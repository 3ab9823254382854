// Package phrase words values for the sentences that people read.
package phrase

import (
	"fmt"
	"time"
)

const day = 24 * time.Hour

// Span words a length of time exactly, to the second: "90 days", "1 day and 12 hours".
func Span(d time.Duration) string {
	units := []struct {
		length time.Duration
		noun   string
	}{{day, "day"}, {time.Hour, "hour"}, {time.Minute, "minute"}, {time.Second, "second"}}
	text := ""
	for _, unit := range units {
		n := d / unit.length
		if n == 0 {
			continue
		}
		d -= n * unit.length
		switch {
		case text == "":
		case d < time.Second:
			text += " and "
		default:
			text += ", "
		}
		text += fmt.Sprintf("%d %s", int64(n), unit.noun)
		if n != 1 {
			text += "s"
		}
	}
	if text == "" {
		return "0 seconds"
	}
	return text
}

// Wait words how long to wait. It rounds up, so that whoever waits that long has waited enough.
func Wait(d time.Duration) string {
	unit := time.Second
	if d > time.Minute {
		unit = time.Minute
	}
	return Span((d + unit - 1).Truncate(unit))
}
