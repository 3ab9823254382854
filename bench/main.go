// Command bench measures how fast each system says what a user may do in a
// community, on the same facts and in one run:
//
//	make build && go run ./bench --scale 1 --openfga PATH --spicedb PATH
//
// It needs PostgreSQL's server programs, pgbench and wrk. The results go to
// standard output as Markdown, and the time of each phase to standard error.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/kith-server/kith/bench/kith"
	"github.com/kith-server/kith/bench/postgres"
	"github.com/kith-server/kith/bench/trial"
	"github.com/kith-server/kith/bench/workload"
)

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run() error {
	f, err := parseFlags()
	if err != nil {
		return err
	}
	w, err := workload.New(f.scale)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()

	t := &trial.Trial{Workload: w, Sample: w.Sample(f.sample), Options: f.load, Progress: os.Stderr}
	var writeRate float64
	err = t.Phase("pgbench", func() error {
		return postgres.With(ctx, func(url string) (err error) {
			writeRate, err = postgres.WriteRate(ctx, url, f.load.Window)
			return err
		})
	})
	if err != nil {
		return err
	}
	folder, err := os.MkdirTemp("", "kith-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	var figures []kith.Figure
	rows, err := measure(ctx, t, systems(f, folder), func(system trial.System) (err error) {
		if ours, ok := system.(*kith.System); ok && f.targets && ours.OnPostgreSQL() {
			figures, err = ours.Targets(ctx, t, writeRate, f.profile)
		}
		return err
	})

	fmt.Printf("Scale %v: %d users, %d hubs, %d challenges. `wrk -t1 -c32` for %v on %d cores, after checking %d answers.\n\n",
		f.scale, len(w.Users), len(w.Hubs), w.Challenges(), f.load.Window, runtime.NumCPU(), len(t.Sample))
	if f.peerStaleness > 0 {
		fmt.Printf("The peers' cached answers may be %v old.\n\n", f.peerStaleness)
	}
	fmt.Println(trial.Table(rows))
	if len(figures) > 0 {
		fmt.Println(kith.Table(figures))
	}
	fmt.Printf("`pgbench -c1` commits %.0f durable transactions of three inserts a second.\n", writeRate)
	return err
}

// measure goes on after a system fails, so that the others' figures are not lost.
// Then sees each system while its database is still there.
func measure(ctx context.Context, t *trial.Trial, systems []newSystem, then func(trial.System) error) (rows []trial.Row, err error) {
	for _, create := range systems {
		err = errors.Join(err, postgres.With(ctx, func(url string) error {
			system := create(url)
			measured, err := t.Run(ctx, system)
			rows = append(rows, measured...)
			if err != nil {
				return err
			}
			return then(system)
		}))
		if ctx.Err() != nil {
			break
		}
	}
	return rows, err
}
