package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/kith-server/kith/bench/kith"
	"github.com/kith-server/kith/bench/peers"
	"github.com/kith-server/kith/bench/postgres"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
)

// measureReads goes on after a system fails, so that the others' figures are not lost.
func measureReads(ctx context.Context, f flags) error {
	w, err := workload.New(f.scale)
	if err != nil {
		return err
	}
	t := &trial.Trial{Workload: w, Sample: w.Sample(f.sample), Options: f.load, Progress: os.Stderr}
	var rows []trial.Row
	measure := func(system trial.System) error {
		measured, err := t.Run(ctx, system)
		rows = append(rows, measured...)
		return err
	}

	var figures []trial.Figure
	err = postgres.With(ctx, func(url string) (err error) {
		ours := f.kithOn(url)
		if err := measure(&ours); err != nil || !f.targets {
			return err
		}
		figures, err = ours.Targets(ctx, t, f.profile)
		return err
	})
	if f.sqlite {
		err = errors.Join(err, withSQLite(func(file string) error { return measure(new(f.kithOn(file))) }))
	}
	if f.openFGA != "" {
		err = errors.Join(err, postgres.With(ctx, func(url string) error { return measure(f.openFGAOn(url)) }))
	}
	if f.spiceDB != "" {
		err = errors.Join(err, postgres.With(ctx, func(url string) error { return measure(f.spiceDBOn(url)) }))
	}

	fmt.Printf("## Reads\n\nScale %v: %d users, %d hubs, %d challenges. `wrk -t1 -c32` for %v on %d cores, after checking %d answers.\n\n",
		f.scale, len(w.Users), len(w.Hubs), w.Challenges(), f.load.Window, runtime.NumCPU(), len(t.Sample))
	if f.peerStaleness > 0 {
		fmt.Printf("The peers' cached answers may be %v old.\n\n", f.peerStaleness)
	}
	fmt.Println(trial.Table(rows))
	if figures = append(readRatios(rows), figures...); len(figures) > 0 {
		fmt.Printf("Kith on PostgreSQL:\n\n%s\n", trial.FigureTable(figures))
	}
	return err
}

// readRatios holds Kith on PostgreSQL to the best that any peer reached, at any setting.
func readRatios(rows []trial.Row) []trial.Figure {
	var ours trial.Row
	var spread, hot float64
	for _, row := range rows {
		switch {
		case row.System != kith.Name:
			spread, hot = max(spread, row.Spread.Rate), max(hot, row.Hot.Rate)
		case row.Setting == kith.OnPostgreSQL:
			ours = row
		}
	}
	if ours.System == "" || spread == 0 {
		return nil
	}
	return []trial.Figure{
		trial.Ratio("Spread set, against the faster peer's best", "30", ours.Spread.Rate, spread),
		trial.Ratio("Hot set, against the faster peer's best", "5", ours.Hot.Rate, hot),
	}
}

func (f flags) kithOn(database string) kith.System {
	return kith.System{Binary: f.kith, Database: database, CacheMB: f.cacheMB}
}

func (f flags) openFGAOn(url string) *peers.OpenFGA {
	return &peers.OpenFGA{Config: peers.Config{Binary: f.openFGA, DatabaseURL: url, Staleness: f.peerStaleness}}
}

func (f flags) spiceDBOn(url string) *peers.SpiceDB {
	return &peers.SpiceDB{Config: peers.Config{Binary: f.spiceDB, DatabaseURL: url, Staleness: f.peerStaleness}}
}
