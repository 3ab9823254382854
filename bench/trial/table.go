package trial

import (
	"fmt"
	"strings"
	"time"

	"github.com/kith-server/kith/bench/load"
)

// Table renders rows as Markdown, with a note for each warm-up that was cut short.
func Table(rows []Row) string {
	var table, notes strings.Builder
	table.WriteString("| System | Always fresh | Spread, requests/s | p50 / p90 / p99, ms | Hot, requests/s | p50 / p90 / p99, ms | Failed |\n")
	table.WriteString("|---|---|--:|--:|--:|--:|--:|\n")
	for _, r := range rows {
		name, fresh := r.System+", "+r.Setting, "no"
		if r.Fresh {
			fresh = "yes"
		}
		fmt.Fprintf(&table, "| %s | %s | %s | %s | %d |\n",
			name, fresh, cells(r.Spread), cells(r.Hot), r.Spread.Failed+r.Hot.Failed)
		notes.WriteString(warmUpNote(name, "spread", r.Spread.WarmUp))
		notes.WriteString(warmUpNote(name, "hot", r.Hot.WarmUp))
	}
	if notes.Len() > 0 {
		table.WriteString("\n" + notes.String())
	}
	return table.String()
}

func cells(r load.Result) string {
	ms := func(d time.Duration) float64 { return d.Seconds() * 1000 }
	return fmt.Sprintf("%.0f | %.1f / %.1f / %.1f", r.Rate, ms(r.P50), ms(r.P90), ms(r.P99))
}

func warmUpNote(name, set string, w load.WarmUp) string {
	if w.Complete() {
		return ""
	}
	return fmt.Sprintf("- %s: the %s warm-up was cut short at %d of %d questions, after %.0f s; the window went on from there.\n",
		name, set, w.Sent, w.Total, w.Took.Seconds())
}
