package trial

import (
	"fmt"
	"strings"
)

// A Figure is one measure of Kith, beside what it is held to.
type Figure struct{ Measure, Result, Target string }

// Ratio is the figure that compares two rates.
func Ratio(measure, target string, rate, against float64) Figure {
	return Figure{measure, fmt.Sprintf("%.2f (%.0f and %.0f a second)", rate/against, rate, against), target}
}

// FigureTable renders figures as Markdown.
func FigureTable(figures []Figure) string {
	var table strings.Builder
	table.WriteString("| Measure | Result | Target |\n|---|---|---|\n")
	for _, f := range figures {
		fmt.Fprintf(&table, "| %s | %s | %s |\n", f.Measure, f.Result, f.Target)
	}
	return table.String()
}
