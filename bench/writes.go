package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"
	"strings"
	"time"

	"github.com/kith-server/kith/bench/load"
	"github.com/kith-server/kith/bench/postgres"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
)

// A writeRow is what one case measured.
type writeRow struct {
	name string
	load.Result
	// added is how much longer the proxy made a round trip while all was idle,
	// and held is how long it kept a reply on average.
	added, held time.Duration
	remark      string
}

// measureWrites goes on after a case fails, so that the others' figures are not lost.
func measureWrites(ctx context.Context, f flags) (err error) {
	cases := f.writeCases()
	if len(cases) == 0 {
		return errors.New("--write-cases matches no case")
	}
	t := &trial.Trial{Progress: os.Stderr}
	var rows []writeRow
	for _, c := range cases {
		err = errors.Join(err, t.Phase(c.name, func() error {
			row, err := c.run(ctx)
			if err == nil {
				row.name = c.name
				rows = append(rows, row)
			}
			return err
		}))
		if ctx.Err() != nil {
			break
		}
	}
	fmt.Printf("## Writes\n\n%d users and %d hubs. %d clients for %v on %d cores. Commits are durable, and what was stored is counted.\n\n",
		workload.SpreadJoins.Users, workload.SpreadJoins.Hubs, clients, f.writeWindow, runtime.NumCPU())
	fmt.Println(writeTable(rows))
	if figures := writeRatios(rows); len(figures) > 0 {
		fmt.Println(trial.FigureTable(figures))
	}
	return err
}

func (c writeCase) run(ctx context.Context) (row writeRow, err error) {
	measure := func(database string) (err error) {
		if c.site == far {
			row, err = c.runFar(ctx, database)
		} else {
			row, err = c.measure(ctx, c.name, database)
		}
		return err
	}
	if c.site == inSQLite {
		err = withSQLite(measure)
	} else {
		err = postgres.With(ctx, measure)
	}
	return row, err
}

func (c writeCase) runFar(ctx context.Context, nearURL string) (writeRow, error) {
	farURL, proxy, err := postgres.Far(nearURL)
	if err != nil {
		return writeRow{}, err
	}
	defer proxy.Close()
	direct, directErr := postgres.RoundTrip(ctx, nearURL)
	proxied, proxiedErr := postgres.RoundTrip(ctx, farURL)
	if err := errors.Join(directErr, proxiedErr); err != nil {
		return writeRow{}, err
	}
	row, err := c.measure(ctx, c.name, farURL)
	row.added, row.held = proxied-direct, proxy.MeanHold()
	return row, err
}

func writeTable(rows []writeRow) string {
	ms := func(d time.Duration) float64 { return d.Seconds() * 1000 }
	var table strings.Builder
	table.WriteString("| Case | Writes/s | p50 / p90 / p99, ms | Refused | Proxy's delay, idle / in use, ms | |\n|---|--:|--:|--:|--:|---|\n")
	for _, r := range rows {
		var latencies, delay string
		if r.Answers > 0 {
			latencies = fmt.Sprintf("%.1f / %.1f / %.1f", ms(r.P50), ms(r.P90), ms(r.P99))
		}
		if r.held > 0 {
			delay = fmt.Sprintf("%.2f / %.2f", ms(r.added), ms(r.held))
		}
		fmt.Fprintf(&table, "| %s | %.0f | %s | %d | %s | %s |\n", r.name, r.Rate, latencies, r.Failed, delay, r.remark)
	}
	return table.String()
}

// writeRatios leaves out a target if either of its sides was not measured.
func writeRatios(rows []writeRow) (figures []trial.Figure) {
	rates := map[string]float64{}
	for _, row := range rows {
		rates[row.name] = row.Rate
	}
	for _, t := range writeTargets {
		var best float64
		for _, name := range t.against {
			best = max(best, rates[name])
		}
		if rate, measured := rates[t.of]; measured && best > 0 {
			figures = append(figures, trial.Ratio(t.measure, t.target, rate, best))
		}
	}
	return figures
}
